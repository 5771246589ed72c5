// A program that runs one of the window's writers, so that a test can limit the size of the files that it writes.
// Its arguments are the writer's name, the folder to write in, and a theme whose files are the content.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AssetStore } from '../../electron/workspace/asset-store';
import { copyToNewFolder } from '../../electron/workspace/copy';
import { Drafts } from '../../electron/workspace/drafts';
import { History } from '../../electron/workspace/history';
import { replaceFiles } from '../../electron/workspace/journal';
import { findHome } from '../../electron/workspace/locations';
import { Secrets } from '../../electron/workspace/secrets';
import { SettingsFile } from '../../electron/workspace/settings-file';
import { loadFolder } from '../../electron/workspace/theme';

const [name, place, source] = process.argv.slice(2);
const [home, theme] = [findHome(place), await loadFolder(source)];
const { text, encoding } = theme.files.get('theme.json');
const assets = new AssetStore(home.assets);
const cipher = { encrypt: async (plain) => Buffer.from(plain) };

const writers = {
  copy: () => copyToNewFolder(theme, join(place, 'copies'), 'copy'),
  drafts: () =>
    new Drafts(home.drafts, assets, () => false).keep('/quay', 'page', [
      { path: 'theme.json', revision: '', content: { text, encoding } },
    ]),
  history: () => new History(home.history, assets).record(theme, { kind: 'save', detail: '' }),
  secrets: () => new Secrets(home.secrets, cipher).set('https://catalog.example', { token: text }),
  settings: async () =>
    (await SettingsFile.open(home.settings)).update({
      recents: [{ path: '/quay', name: text, format: 'i99dash' }],
    }),
  save() {
    const change = (path) => {
      const target = join(place, 'theme', path);
      return { target, before: readFileSync(target), after: readFileSync(join(source, path)) };
    };
    return replaceFiles(join(place, 'theme'), ['icon.svg', 'theme.json'].map(change), findHome().journals);
  },
};

await writers[name]().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
