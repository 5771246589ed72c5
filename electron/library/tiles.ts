// The pictures that Home has painted, each under a hash of all that it was painted from.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { keepNewest } from '../../shared/node/keep-newest';
import { sha256 } from '../../shared/node/sha256';
import { writeAtomically } from '../../shared/node/write';
import { WINDOW_FILES, type Home } from '../workspace/locations';
import type { Theme } from '../workspace/theme';

const MOST_TILES = 1000;

async function tilePath(home: Home, { format, files }: Theme): Promise<string> {
  // The window's page names its code by hash, so another build of the studio paints afresh.
  const build = await readFile(join(WINDOW_FILES, 'index.html'), 'utf8');
  const revisions = Array.from(files.values(), (file) => [
    file.path,
    file.kind !== 'blocked' && file.revision,
  ]);
  return join(home.tiles, `${sha256(JSON.stringify([build, format.id, revisions]))}.png`);
}

export function readTile(home: Home, theme: Theme): Promise<Uint8Array<ArrayBuffer> | undefined> {
  return tilePath(home, theme)
    .then((path) => readFile(path))
    .catch(() => undefined);
}

export async function keepTile(home: Home, theme: Theme, png: Uint8Array): Promise<void> {
  await writeAtomically(await tilePath(home, theme), png);
  await keepNewest(home.tiles, MOST_TILES);
}
