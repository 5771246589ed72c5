// `/health` is public, and an S3 error's body repeats the key's id and what was signed. So only its code is passed on.
import { systemCode } from '../../shared/node/file-errors';
import { quote } from '../../shared/wording';
import type { S3Settings } from '../settings';

/** A failure of the store, in words that hold no secret. */
export class StoreError extends Error {
  /** @param code S3's own, where it gave one. */
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

export const NOT_A_STORE = 'Check that S3_ENDPOINT is the address of an S3 store, without the bucket.';

export async function refusalOf(response: Response, settings: S3Settings): Promise<StoreError> {
  const body = await response.text().catch(() => '');
  const code = /<Code>(\w{1,64})</.exec(body)?.[1];
  const region = /<Region>([\w-]{1,32})</.exec(body)?.[1] ?? response.headers.get('X-Amz-Bucket-Region');
  const answer = code ? `${code} (HTTP ${response.status})` : `HTTP ${response.status}`;
  const advice = code || response.status >= 500 ? adviceFor(code, region, settings) : NOT_A_STORE;
  return new StoreError(`The S3 store answered ${answer}. ${advice}`.trim(), code);
}

export function unreachable(error: unknown): StoreError {
  const cause = error instanceof Error ? (systemCode(error.cause) ?? error.name) : 'no answer';
  return new StoreError(`The S3 store cannot be reached (${cause}). Check S3_ENDPOINT.`);
}

function adviceFor(
  code: string | undefined,
  itsRegion: string | null,
  { bucket, region }: S3Settings,
): string {
  switch (code) {
    case 'NoSuchBucket':
    case 'InvalidBucketName':
      return `S3_BUCKET is ${quote(bucket)}, and the store has no such bucket.`;
    case 'AuthorizationHeaderMalformed':
    case 'IllegalLocationConstraintException':
    case 'InvalidRegion':
    case 'InvalidRegionName':
    case 'PermanentRedirect':
    case 'TemporaryRedirect':
      return itsRegion && itsRegion !== region
        ? `S3_REGION is ${quote(region)}, and the bucket is in ${quote(itsRegion)}.`
        : `Check S3_REGION, which is ${quote(region)}, and S3_ENDPOINT.`;
    case 'InvalidAccessKeyId':
      return 'Check S3_ACCESS_KEY_ID. A temporary key also needs AWS_SESSION_TOKEN.';
    case 'SignatureDoesNotMatch':
      return 'Check S3_SECRET_ACCESS_KEY.';
    case 'ExpiredToken':
    case 'InvalidToken':
    case 'InvalidTokenId':
      return 'AWS_SESSION_TOKEN is missing, wrong or has expired.';
    case 'AccessDenied':
      return `The key must be allowed to list the bucket ${quote(bucket)}, and to get, put and delete its objects.`;
    case 'RequestTimeTooSkewed':
      return 'Set this machine’s clock.';
    default:
      return '';
  }
}
