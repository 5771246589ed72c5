import { createHash } from 'node:crypto';

/** Names what the studio stores about the theme in a folder. */
export function folderKey(folder: string): string {
  return createHash('sha256').update(folder).digest('hex').slice(0, 32);
}
