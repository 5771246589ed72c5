import { parseUrl } from '../shared/document/url';
import { StudioError } from '../shared/errors';

export interface S3Settings {
  /** With no trailing slash. */
  endpoint: string;
  bucket: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
  /** For a temporary key. */
  sessionToken?: string;
}

export interface CatalogSettings {
  /** Holds the database and the bundles, where nothing else does. */
  folder: string;
  databaseUrl?: string;
  s3?: S3Settings;
  /** The address that clients use, where it is not the one that requests arrive at. */
  publicUrl?: string;
  /** The address for a publish's links, where the one that requests arrive at ends with this process. */
  lastingUrl?: string;
  /** Takes a client's address and scheme from the last entries of `X-Forwarded-For` and `X-Forwarded-Proto`. */
  trustsProxy?: boolean;
  needsReview?: boolean;
  /** Signed-in requests a minute for each publisher. An address gets a tenth as many sign-in requests. */
  rateLimit?: number;
}

type Environment = Readonly<Record<string, string | undefined>>;

export function readSettings(folder: string, environment: Environment): CatalogSettings {
  const read = (...names: string[]): string | undefined =>
    names.map((name) => environment[name]).find(Boolean);
  const isOn = (name: string): boolean => /^(1|true|yes|on)$/i.test(read(name) ?? '');
  const address = (name: string, protocol: RegExp, example: string): string | undefined => {
    const text = read(name);
    if (text === undefined || protocol.test(parseUrl(text)?.protocol ?? '')) return text?.replace(/\/+$/, '');
    throw unusable(`${name} must look like ${example}.`);
  };
  const s3 = (): S3Settings | undefined => {
    const [bucket, endpoint] = [
      read('S3_BUCKET'),
      address('S3_ENDPOINT', /^https?:$/, 'https://s3.example.com'),
    ];
    if (!bucket && !endpoint) return undefined;
    const region = read('S3_REGION', 'AWS_REGION') ?? 'us-east-1';
    const accessKeyId = read('S3_ACCESS_KEY_ID', 'AWS_ACCESS_KEY_ID');
    const secretAccessKey = read('S3_SECRET_ACCESS_KEY', 'AWS_SECRET_ACCESS_KEY');
    if (!bucket || !endpoint || !accessKeyId || !secretAccessKey)
      throw unusable('An S3 store needs S3_ENDPOINT, S3_BUCKET, S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY.');
    // A token belongs to one key, and a machine may have an AWS key of its own beside the catalog's.
    const isAwsKey = (read('AWS_ACCESS_KEY_ID') ?? accessKeyId) === accessKeyId;
    const sessionToken = read('S3_SESSION_TOKEN', ...(isAwsKey ? ['AWS_SESSION_TOKEN'] : []));
    return { endpoint, bucket, region, accessKeyId, secretAccessKey, sessionToken };
  };
  const rateLimit = read('CATALOG_RATE_LIMIT');
  if (rateLimit !== undefined && !/^[1-9]\d{0,8}$/.test(rateLimit))
    throw unusable('CATALOG_RATE_LIMIT must be a whole number of requests a minute.');
  return {
    folder,
    databaseUrl: address('DATABASE_URL', /^postgres(ql)?:$/, 'postgres://user:password@host/database'),
    s3: s3(),
    publicUrl: address('CATALOG_URL', /^https?:$/, 'https://themes.example.com'),
    trustsProxy: isOn('CATALOG_TRUST_PROXY'),
    needsReview: isOn('CATALOG_REVIEW'),
    rateLimit: rateLimit === undefined ? undefined : Number(rateLimit),
  };
}

function unusable(message: string): StudioError {
  return new StudioError('usage/settings', message);
}
