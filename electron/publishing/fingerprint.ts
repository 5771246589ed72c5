import { versionedFiles } from '../../shared/history';
import { sha256 } from '../../shared/node/sha256';
import { NOTES_FOLDER } from '../../shared/theme/files';
import type { Theme } from '../workspace/theme';

/** Tells whether a theme has changed, at far less cost than packing it. The studio's notes and the files' dates do not count. */
export async function fingerprintOf({ format, store, files }: Theme): Promise<string> {
  const lines: string[] = [];
  for (const file of versionedFiles(format, files)) {
    if (!file.path.startsWith(NOTES_FOLDER))
      lines.push(`${file.path} ${sha256(file.kind === 'text' ? file.text : await store.read(file.path))}`);
  }
  return sha256(lines.sort().join('\n'));
}
