import { readFile } from 'node:fs/promises';
import * as v from 'valibot';
import { DEFAULT_SETTINGS, SettingsSchema } from '../../shared/settings';
import type { BrandContext } from '../brand/context';
import { parseReply } from '../publishing/http';
import { AssetStore } from '../workspace/asset-store';
import { History } from '../workspace/history';
import { findHome } from '../workspace/locations';

/** It reads the window's locks and destinations. Trouble with the settings is for the window to report. */
export async function commandContext(home = findHome()): Promise<BrandContext> {
  const settings = parseReply(await readFile(home.settings).catch(() => new Uint8Array()));
  const { preferences } = v.is(SettingsSchema, settings) ? settings : DEFAULT_SETTINGS;
  const assets = new AssetStore(home.assets);
  return {
    home,
    assets,
    history: new History(home.history, assets),
    preferences: () => preferences,
    warn: (message) => void process.stderr.write(`${message}\n`),
  };
}
