import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { ROOT } from '../../e2e/support/cli.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { FORMATS } from '../../shared/formats/registry';
import { published } from '../../shared/history';
import { ID_NOTE } from '../../shared/theme/id-note';
import { installTheme } from '../publishing/install';
import { createAtHome } from '../publishing/new-theme';
import { loadStarter } from '../workspace/copy';
import { AssetStore } from '../workspace/asset-store';
import { History } from '../workspace/history';
import { findHome } from '../workspace/locations';
import { loadTheme } from '../workspace/theme';
import { showOrSetId } from './id';
import { publish } from './publish-commands';
import { create, pack } from './theme-commands';

function studio({ onTestFinished }) {
  const root = scratchFolder();
  vi.stubEnv('THEME_STUDIO_HOME', join(root, 'home'));
  onTestFinished(() => vi.unstubAllEnvs());
  const replaceIn = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  return {
    root,
    send: async (path, options) => (await publish(path, { to: 'local', ...options })).json,
    idOf: async (path, id, options = {}) => (await showOrSetId(path, id, options)).json.id,
    /** A device theme with a stock theme's ids, and by default with no name, as that has none. */
    device(folder, name) {
      const path = join(root, folder);
      cpSync(join(ROOT, 'resources/starters/brookesia/tidepool'), path, { recursive: true });
      replaceIn(join(path, 'light.json'), '"name": "Tidepool",', name ? `"name": "${name}",` : '');
      return path;
    },
    chat(folder, name) {
      mkdirSync(join(root, folder), { recursive: true });
      writeFileSync(
        join(root, folder, 'a.theme.css'),
        `/**\n * @name ${name}\n * @author Ana\n * @description Dim\n */\na {}`,
      );
      return join(root, folder);
    },
    recolor: (path) => replaceIn(join(path, 'color/light.json'), /#[0-9a-f]{6}/i, '#123456'),
    replaceIn,
  };
}

test.for(FORMATS)(
  'new $id themes get ids that differ, whatever their folders are called',
  async (entry, context) => {
    const { root, idOf } = studio(context);
    const ids = [];
    for (const folder of ['Ночь', '夜', 'a/low-tide', 'b/low-tide', 'Low Tide']) {
      ids.push((await create(entry.id, join(root, folder), {})).json.id);
      expect(await idOf(join(root, folder))).toBe(ids.at(-1));
    }
    expect(ids[2]).toMatch(/low.tide$/);
    for (const name of ['Ночь', 'low-tide']) {
      const { format, files } = await createAtHome(await loadStarter(entry), findHome(), name, name);
      ids.push(format.identify(files).id);
    }
    expect(new Set(ids).size).toBe(7);
    expect(await idOf(join(root, '夜'), 'night')).toBe('night');
    expect(await idOf(join(root, '夜'))).toBe('night');
    expect(await idOf(join(root, '夜'), undefined, { new: true })).toMatch(/^night.[0-9a-f]{8}$/);
  },
);

test('device themes with no name replace neither each other nor, once moved and named, their own id', async (context) => {
  const { root, device, send, replaceIn } = studio(context);
  const [one, two] = [device('one/themes'), device('two/themes')];
  const planned = await send(one, { dryRun: true });
  expect(existsSync(join(one, ID_NOTE))).toBe(false);
  const [first, second] = [await send(one), await send(two)];
  expect([first.id, first.version, second.version]).toEqual([planned.id, '1', '1']);
  expect(second.id).not.toBe(first.id);
  const moved = join(root, 'moved');
  renameSync(one, moved);
  replaceIn(join(moved, 'light.json'), '"id": "light",', '"id": "light", "name": "Kelp",');
  expect(await send(moved)).toMatchObject({ id: first.id, version: '2' });
});

test('a bundle is named by the id that its folder would publish, and is published under it', async (context) => {
  const { root, device, send, idOf } = studio(context);
  const [one, two] = [device('one'), device('two')];
  const { file, leftOut } = (await pack(one, { out: root })).json;
  expect([(await pack(two, { out: root })).json.file === file, leftOut]).toEqual([false, []]);
  expect((await send(file)).id).toBe(await idOf(one));
});

test('chat themes of one name share neither a listing nor an address in a repo', async (context) => {
  const { root, chat, send } = studio(context);
  const themes = [chat('one', 'Ночь'), chat('two', 'Ночь'), chat('three', 'День')];
  const ids = [];
  for (const theme of themes) {
    ids.push((await send(theme, { to: join(root, 'repo') })).id);
    expect(await send(theme)).toMatchObject({ id: ids.at(-1), version: '1' });
  }
  expect(readdirSync(join(root, 'repo')).sort()).toEqual([...ids, 'repo.json'].sort());
});

test('a copy that is plainly another theme does not take its original’s place unasked', async (context) => {
  const { root, device, send, idOf, replaceIn } = studio(context);
  const [original, copy] = [device('original', 'Kelp'), join(root, 'copy')];
  await send(original);
  cpSync(original, copy, { recursive: true });
  replaceIn(join(copy, 'light.json'), 'Kelp', 'Coral');
  await expect(send(copy)).rejects.toMatchObject({ code: 'publish/id-taken' });
  expect(await send(copy, { replace: true })).toMatchObject({ id: 'kelp', version: '2' });
  const id = await idOf(copy, undefined, { new: true });
  expect(await send(copy)).toMatchObject({ id, version: '1' });
});

test('what release 0.1 published keeps its id, by the history or by the settings', async (context) => {
  const { device, chat, idOf, send } = studio(context);
  const [stock, night, other] = [device('stock'), chat('night', 'Ночь'), device('other')];
  const home = findHome();
  await new History(home.history, new AssetStore(home.assets)).record(
    await loadTheme(stock),
    published('', 'local'),
  );
  const settings = readFileSync(join(ROOT, 'e2e/stored/1/settings.json'), 'utf8');
  writeFileSync(
    home.settings,
    settings
      .replaceAll('"/themes/quay"', JSON.stringify(night))
      .replace('"local": "quay"', '"local": "themes"'),
  );
  expect([(await send(stock)).id, (await send(night)).id]).toEqual(['light-dark', 'themes']);
  expect(await idOf(other)).toMatch(/^light-dark-/);
  rmSync(home.ids, { recursive: true });
  rmSync(home.history, { recursive: true });
  expect(await idOf(stock)).toBe('light-dark');
});

test('a fresh checkout finds the id that release 0.1 gave its name in the catalog', async (context) => {
  const { device, send, idOf, recolor } = studio(context);
  const { url: to, own } = await startCatalog(await sqliteStorage());
  vi.stubEnv('THEME_STUDIO_TOKEN', own);
  const earlier = device('earlier', 'Ночь');
  await idOf(earlier, 'theme');
  await send(earlier, { to });
  vi.stubEnv('THEME_STUDIO_HOME', scratchFolder());
  expect((await send(device('other', 'День'), { to })).id).toMatch(/^theme-/);
  const checkout = device('checkout', 'Ночь');
  recolor(checkout);
  expect(await send(checkout, { to })).toMatchObject({ id: 'theme', version: '2' });
});

test('a note that holds no id stops the publish and stays as it is', async (context) => {
  const { device, send, idOf } = studio(context);
  const [theme, note] = [device('theme'), '{"version": 1, "id": "No Id"}'];
  mkdirSync(join(theme, '.theme-studio'));
  writeFileSync(join(theme, ID_NOTE), note);
  await expect(send(theme)).rejects.toMatchObject({ code: 'theme/errors' });
  await expect(idOf(theme)).rejects.toThrow('id.json:1:22: "No Id" cannot be an id');
  expect(readFileSync(join(theme, ID_NOTE), 'utf8')).toBe(note);
});

test('a dry run tells a folder that does not look like the target', async (context) => {
  const { root, device, chat } = studio(context);
  const papers = join(root, 'papers');
  mkdirSync(papers);
  writeFileSync(join(papers, 'taxes.json'), '{}');
  const isAsked = async (theme, folder) =>
    (await installTheme(await loadTheme(theme), folder, true)).mismatch !== undefined;
  const [kelp, dusk, league] = [
    device('kelp'),
    chat('dusk', 'Dusk'),
    join(ROOT, 'resources/starters/rlt/chequered'),
  ];
  device('firmware/themes');
  mkdirSync(join(root, 'app/user'), { recursive: true });
  for (const theme of [kelp, dusk, league]) expect(await isAsked(theme, papers)).toBe(true);
  for (const [theme, folder] of [
    [kelp, 'firmware'],
    [dusk, 'new-repo'],
    [league, 'app'],
  ])
    expect(await isAsked(theme, join(root, folder))).toBe(false);
});
