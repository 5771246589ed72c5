// What release 0.1 left of its publishes: the window's ids in the settings, and every publish in the history.
import { readFile } from 'node:fs/promises';
import * as v from 'valibot';
import type { Format } from '../../shared/formats/contract/format';
import { destinationIn } from '../../shared/history';
import { SettingsSchema } from '../../shared/settings';
import { indexFiles } from '../../shared/theme/files';
import { AssetStore } from '../workspace/asset-store';
import { History } from '../workspace/history';
import type { Home } from '../workspace/locations';
import { parseReply } from './http';
import type { Sent } from './id-records';

/** By a theme's folder, its id at each destination. Trouble with the settings is for the window to report. */
export async function idsInSettings(home: Home): Promise<Map<string, Record<string, string>>> {
  const settings = parseReply(await readFile(home.settings).catch(() => new Uint8Array()));
  const { destinations = {} } = v.is(SettingsSchema, settings) ? settings.preferences : {};
  return new Map(Object.entries(destinations).map(([folder, { ids }]) => [folder, ids]));
}

/** The last id at each destination, the newest first. */
export async function earlierPublishes(
  home: Home,
  format: Format,
  folder: string,
  opened?: string,
): Promise<Sent[]> {
  const assets = new AssetStore(home.assets);
  const history = new History(home.history, assets);
  const ids = new Map<string, string>();
  for (const version of (await history.list(folder)).versions) {
    const destination = destinationIn(version);
    if (destination === undefined || ids.has(destination)) continue;
    const snapshot = await history.read(folder, version.time).catch(() => undefined);
    const texts = snapshot?.files.flatMap(({ path, content }) =>
      content && 'text' in content ? assets.fileOf(format, path, content) : [],
    );
    const files = texts && indexFiles(await Promise.all(texts));
    const id =
      files &&
      (format.ids.kind === 'noted' ? format.ids.derive(files, opened).plain : format.identify(files).id);
    if (id !== undefined) ids.set(destination, id);
  }
  for (const [destination, id] of Object.entries((await idsInSettings(home)).get(folder) ?? {}))
    if (!ids.has(destination)) ids.set(destination, id);
  return Array.from(ids, ([destination, id]) => ({ destination, id }));
}
