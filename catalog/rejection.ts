const STATUSES = {
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  NOT_YOUR_THEME: 403,
  UPLOAD_URL_INVALID: 403,
  NOT_FOUND: 404,
  VERSION_EXISTS: 409,
  TOO_LARGE: 413,
  INVALID_REQUEST: 422,
  INVALID_BUNDLE: 422,
  INTERNAL: 500,
} as const;

/** A request that the catalog turns down. Its code and message go into the protocol's envelope. */
export class Rejection extends Error {
  readonly status: (typeof STATUSES)[keyof typeof STATUSES];

  constructor(
    readonly code: keyof typeof STATUSES,
    message: string,
  ) {
    super(message);
    this.status = STATUSES[code];
  }
}
