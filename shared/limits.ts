export const KB = 1024;
export const MB = 1024 * KB;

/** Past one of these the studio refuses, naming the limit, rather than run out of time or memory. */
export const LIMITS = {
  textBytes: 8 * MB,
  jsonDepth: 128,
  files: 20_000,
  unpackedBytes: 1024 * MB,
  picturePixels: 128_000_000,
  viewNodes: 200_000,
  /** Of a token file, in all its modes. */
  tokenValues: 200_000,
  tokenModes: 500,
  /** Of references and includes. */
  nesting: 64,
} as const;
