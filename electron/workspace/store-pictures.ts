// Remembers which pictures the studio made, so that it replaces those and never a designer's own.
import * as v from 'valibot';
import type { Params, Result } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { sha256 } from '../../shared/node/sha256';
import { loadStarter } from './copy';
import type { FolderStore } from './folder-store';
import { addFile } from './save';
import { readStored, storedFormat } from '../../shared/node/stored';
import type { Theme } from './theme';
import { writeAtomically } from '../../shared/node/write';

/** Inside the theme, so that it travels with the pictures. No bundle takes it. */
const RECORD = '.theme-studio/pictures.json';
const MadeSchema = v.record(v.string(), v.object({ sha256: v.string(), stamp: v.string() }));
const FORMAT = storedFormat(1, { pictures: MadeSchema });

/** Those that are still as they were made. */
async function madeIn(store: FolderStore): Promise<v.InferOutput<typeof MadeSchema>> {
  const made: v.InferOutput<typeof MadeSchema> = {};
  for (const [path, record] of Object.entries(
    (await readStored(await store.locate(RECORD), FORMAT)).value?.pictures ?? {},
  )) {
    const bytes = await store.read(path).catch(() => undefined);
    if (bytes && sha256(bytes) === record.sha256) made[path] = record;
  }
  return made;
}

export async function stampsOf({ store }: Theme<FolderStore>): Promise<Result<'readPictureStamps'>> {
  return Object.fromEntries(Object.entries(await madeIn(store)).map(([path, { stamp }]) => [path, stamp]));
}

async function isFromStarter({ format, store }: Theme<FolderStore>, path: string): Promise<boolean> {
  const own = await store.read(path);
  for (const name of [...format.starters, format.blankStarter ?? []].flat()) {
    const theirs = await (await loadStarter(format, name)).store.read(path).catch(() => undefined);
    if (theirs && Buffer.compare(own, theirs) === 0) return true;
  }
  return false;
}

export async function writeStorePicture(
  theme: Theme<FolderStore>,
  { stem, current, bytes, stamp }: Omit<Params<'writeStorePicture'>, 'theme'>,
): Promise<Result<'writeStorePicture'>> {
  const { format, files, store } = theme;
  const slot = (await format.loadDesign())
    .storePictures?.(files)
    .find((each) => each.slot.stem === stem)?.slot;
  if (!slot)
    throw new StudioError('picture/no-slot', `The saved theme has no place for ${stem}. Save it first.`);
  const made = await madeIn(store);
  const isDesigners =
    current !== undefined &&
    !Object.hasOwn(made, current) &&
    (await store.describe(current)) &&
    !(await isFromStarter(theme, current));
  if (isDesigners) return null;

  const { content, extension } = await (
    await import('../packaging/fit-picture')
  ).fitPicture(bytes, stem, slot);
  let path = `${stem}.${extension}`;
  if (Object.hasOwn(made, path)) await writeAtomically(await store.locate(path), content);
  else path = await addFile(store, path, content);
  const pictures = { ...made, [path]: { sha256: sha256(content), stamp } };
  await writeAtomically(
    await store.locate(RECORD),
    `${JSON.stringify({ version: FORMAT.version, pictures }, null, 2)}\n`,
  );
  return slot.referencePrefix + path;
}
