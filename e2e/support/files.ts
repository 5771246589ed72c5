// Themes in memory and on disk.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { applyEdits } from '../../shared/document/text';
import { sha256 } from '../../shared/node/sha256';
import { indexFiles } from '../../shared/theme/files';
import { changeText } from '../../shared/theme/places';

const textFile = (path, content) => ({
  kind: 'text',
  path,
  bytes: 1,
  encoding: 'utf-8',
  text: typeof content === 'string' ? content : JSON.stringify(content, null, 2),
});

export const filesOf = (contents) =>
  indexFiles(Object.entries(contents).map(([path, content]) => textFile(path, content)));

export function edited(files, edits) {
  const result = new Map(files);
  for (const { file, text, changes, edits: ranges } of edits) {
    const before = result.get(file)?.text;
    result.set(
      file,
      textFile(file, text ?? (changes ? changeText(file, before, changes) : applyEdits(before, ranges))),
    );
  }
  return result;
}

export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
  );
  return path;
}

/** Everything under a folder, hidden or empty too: each file's hash by its path, and `folder` for a folder. */
export function treeOf(folder) {
  const held = (path) => (statSync(path).isDirectory() ? 'folder' : sha256(readFileSync(path)));
  return Object.fromEntries(
    readdirSync(folder, { recursive: true }).map((path) => [path, held(join(folder, path))]),
  );
}
