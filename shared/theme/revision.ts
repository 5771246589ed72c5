import CRC32 from 'crc-32';

/** A text's revision is of its bytes, so a checkout that only touches it is no change, and one that keeps its date is. */
export function revisionOf(bytes: Uint8Array): string {
  return `${bytes.length}-${(CRC32.buf(bytes) >>> 0).toString(16)}`;
}

/** The revision of a file that is not on the disk. */
export const NO_FILE = '';
