import { StudioError } from '../shared/errors';

const STATUSES = {
  BAD_REQUEST: 400,
  PUBLIC_URL_UNKNOWN: 400,
  UNAUTHORIZED: 401,
  SSH_CHALLENGE_INVALID: 401,
  SSH_SIGNATURE_INVALID: 401,
  NOT_YOUR_THEME: 403,
  UPLOAD_URL_INVALID: 403,
  NOT_FOUND: 404,
  VERSION_EXISTS: 409,
  KEY_EXISTS: 409,
  TOO_LARGE: 413,
  INVALID_REQUEST: 422,
  INVALID_BUNDLE: 422,
  // Not 409, which the protocol's clients take to mean that the version exists.
  VERSION_LOWER: 422,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
  STORAGE_FULL: 507,
} as const;

/** A request that the catalog turns down. Its reason and message go into the protocol's envelope. */
export class Rejection extends StudioError {
  readonly status: (typeof STATUSES)[keyof typeof STATUSES];

  constructor(
    readonly reason: keyof typeof STATUSES,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super('catalog/refused', message);
    this.status = STATUSES[reason];
  }
}
