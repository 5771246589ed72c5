// Making a theme from a starter, under an id that no other theme on this computer has.
import { realpath } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { encodeText } from '../../shared/document/encoding';
import { titleOf } from '../../shared/palette/origin';
import { withEdits } from '../../shared/theme/edit';
import { derivedId, separateId } from '../../shared/theme/id';
import { idFromName } from '../../shared/theme/id-spelling';
import { repainted } from '../packaging/repainted';
import { copyToEmptyFolder, copyToNewFolder, type Replacements } from '../workspace/copy';
import type { FolderStore } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import { loadFolder, type Theme } from '../workspace/theme';
import { idsInSettings } from './earlier-publishes';
import { idsOf, readRecords, writeRecord } from './id-records';
import { withId } from './published-id';

/** The folders that have each id. */
type Holders = readonly { folder: string; ids: readonly string[] }[];

/** In a new or empty folder, and by default named after that. */
export async function createIn(
  folder: string,
  starter: Theme,
  home: Home,
  given?: { id: string; name: string },
): Promise<Theme<FolderStore>> {
  const folderName = basename(resolve(folder));
  const real = await realpath(folder).catch(() => resolve(folder));
  const identity = given ?? { id: idFromName(folderName), name: titleOf(folderName) || 'My Theme' };
  const named = await withName(starter, identity);
  await copyToEmptyFolder(named, folder, adopted(named, identity, real, await holdersOf(starter, home)));
  return recorded(await loadFolder(folder, starter.format), home);
}

/**
 * Among the studio's own themes. Without `name`, the theme keeps the starter's.
 * @param label Names the folder.
 * @param wantedId By default the folder's name, with any number that it gets.
 */
export async function createAtHome(
  starter: Theme,
  home: Home,
  label: string,
  name?: string,
  wantedId?: string,
): Promise<Theme<FolderStore>> {
  const holders = await holdersOf(starter, home);
  const named = await withName(starter, { id: idFromName(label), name });
  const folder = await copyToNewFolder(named, home.themes, idFromName(label), (id) =>
    adopted(named, { id: wantedId ?? id, name }, join(home.themes, id), holders),
  );
  return recorded(await loadFolder(folder, starter.format), home);
}

/** The starter's pictures show its name and its colours, so they are painted again. */
function withName(starter: Theme, identity: { id: string; name?: string }): Promise<Theme> {
  const { format, files } = starter;
  return repainted({
    ...starter,
    files: withEdits(files, [{ file: format.manifest, changes: format.adopt(identity) }]),
  });
}

export async function holdersOf({ format }: Theme, home: Home): Promise<Holders> {
  const records = await readRecords(home, format.id);
  return [
    ...records.map((record) => ({ folder: record.folder, ids: idsOf(record) })),
    ...Array.from(await idsInSettings(home), ([folder, ids]) => ({ folder, ids: Object.values(ids) })),
  ];
}

/** The starter's texts as they stand, under the designer's own id and name. */
export function adopted(
  starter: Theme,
  identity: { id: string; name?: string },
  folder: string,
  holders: Holders,
): Replacements {
  const { format } = starter;
  const files = withEdits(starter.files, [{ file: format.manifest, changes: format.adopt(identity) }]);
  const { id: stated = identity.id } = format.identify(files);
  const wanted = derivedId(format, files) ? identity.id : stated;
  const isTaken = holders.some((holder) => holder.folder !== folder && holder.ids.includes(wanted));
  const id = isTaken ? separateId(format, wanted, folder) : wanted;
  const own = id === stated ? files : withId({ ...starter, files }, id).files;
  return new Map(
    [...own.values()].flatMap((file) => (file.kind === 'text' ? [[file.path, encodeText(file)]] : [])),
  );
}

/** What an earlier theme in this folder published is not this one's. Without the record, Publish still asks. */
export async function recorded(theme: Theme<FolderStore>, home: Home): Promise<Theme<FolderStore>> {
  const { format, files, store } = theme;
  const record = { folder: store.root, format: format.id, madeAs: format.identify(files).id, sent: [] };
  await writeRecord(home, record).catch(() => undefined);
  return theme;
}
