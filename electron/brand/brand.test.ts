// Brands on disk, through the window's requests and the command line.
import { cpSync, existsSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logoOf, newBrand, QUICK_FORMATS } from '../../e2e/support/brands.ts';
import { ROOT, runCli } from '../../e2e/support/cli.ts';
import { treeOf, write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { startStudio } from '../../e2e/support/requests.ts';
import { withSeed } from '../../shared/brand/brand';
import { commandContext } from '../cli/brand-context';
import { settleJournals } from '../workspace/journal';
import { findHome } from '../workspace/locations';
import { loadTheme } from '../workspace/theme';
import { applyBrand } from './apply';
import { brandIn } from './assets';
import { loadBrand } from './load';

const read = (...path) => readFileSync(join(...path), 'utf8');
const edit = (path, from, to) => write(path, read(path).replace(from, to));

async function setUp() {
  const scratch = scratchFolder();
  const made = await newBrand(scratch, { formats: QUICK_FORMATS });
  const events = [];
  const call = await startStudio(made.context.home, (event) => events.push(event));
  const opened = await call('openBrand', { path: made.folder });
  const on = (method, params = {}) => call(method, { brand: opened.handle, ...params });
  const recolor = (seed) => on('applyBrand', { to: withSeed(opened.brand, seed) });
  return { ...made, scratch, events, call, opened, on, recolor };
}

const statuses = (results) =>
  results.map(({ status, version, failure }) => failure?.code ?? `${status} ${version}`);

test('a change of colour and logo is one undo step', async () => {
  const { folder, call, opened, on } = await setUp();
  const before = treeOf(folder);
  const { asset: logo, colors } = await call('storeBrandAsset', {
    kind: 'logo',
    name: 'Mark.SVG',
    bytes: logoOf('#0A84FF'),
  });
  expect(colors[0]).toBe('#0A84FF');
  const applied = await on('applyBrand', { to: { ...withSeed(opened.brand, colors[0]), logo } });
  expect(applied).toMatchObject({ undo: 'Change the brand', brand: { logo: { path: 'logo.svg' } } });
  expect(applied.members.map(({ theme }) => theme.handle)).toEqual(
    opened.members.map(({ theme }) => theme.handle),
  );
  const after = treeOf(folder);
  expect(after).toHaveProperty([join('site/assets/brand-logo.png')]);

  expect(await on('undoBrand')).toMatchObject({ undo: undefined, redo: 'Change the brand' });
  expect(treeOf(folder)).toEqual(before);
  await on('redoBrand');
  expect(treeOf(folder)).toEqual(after);
});

test('a brand that is given in place of a theme is called a brand', async () => {
  const { folder } = await setUp();
  await expect(loadTheme(folder)).rejects.toThrow('is a brand, and this takes one theme');
});

test('a moved, missing or broken member is named and harms no other', async () => {
  const { folder, context, brand } = await setUp();
  const blue = withSeed(brand, '#0A84FF');
  const copy = () => {
    const to = join(scratchFolder(), 'quay');
    cpSync(folder, to, { recursive: true });
    return to;
  };
  const sound = copy();
  await applyBrand(await loadBrand(sound), context, blue);
  const MANIFESTS = { device: 'light.json', site: 'theme.json', chat: 'cumcord_theme.json' };
  const harms = [
    (at) => renameSync(at, `${at}-moved`),
    (at) => renameSync(at, `${at}-moved`) ?? write(join(at, 'notes.txt'), 'Gone'),
    (at, name) => write(join(at, MANIFESTS[name]), '{"name": '),
    (at) => write(join(at, '.theme-studio/brand.json'), { version: 1, places: 3 }),
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(MANIFESTS)),
      fc.constantFrom(...harms),
      async (name, harm) => {
        const own = copy();
        harm(join(own, name), name);
        const left = () => existsSync(join(own, name)) && treeOf(join(own, name));
        const before = left();
        const { members } = await applyBrand(await loadBrand(own), context, blue);
        expect(members.filter(({ failure }) => failure).map(({ path }) => path)).toEqual([name]);
        expect(left()).toEqual(before);
        for (const { path } of members.filter(({ failure }) => !failure))
          expect(treeOf(join(own, path))).toEqual(treeOf(join(sound, path)));
      },
    ),
    { numRuns: 6 },
  );
});

test('a theme outside the folder is written only once it has been added', async () => {
  const { folder, scratch, on, recolor } = await setUp();
  const outside = join(scratch, 'mine');
  cpSync(join(ROOT, 'resources/starters/brookesia/tidepool'), outside, { recursive: true });
  symlinkSync(outside, join(folder, 'linked'), 'junction');
  edit(
    join(folder, 'brand.json'),
    '"themes": [',
    '"themes": [{"path": "../mine"}, /* a link */ {"path": "linked"},',
  );
  const before = treeOf(outside);
  const { members } = await recolor('#0A84FF');
  expect(members.map(({ failure }) => failure?.code).slice(0, 3)).toEqual([
    'brand/member-outside',
    'brand/member-outside',
    undefined,
  ]);
  expect(treeOf(outside)).toEqual(before);

  await on('removeBrandMember', { member: 'linked' });
  await on('addBrandMember', { path: outside });
  expect(read(outside, 'color/light.json')).toContain('"fill": "#0A84FF"');
  await expect(on('addBrandMember', { path: outside })).rejects.toMatchObject({ code: 'brand/member-twice' });
  await on('undoBrand');
  expect(treeOf(outside)).toEqual(before);
});

test('Publish all sends what has changed, goes on past a failure, and repeats nothing', async () => {
  const { folder, scratch, events, on, recolor } = await setUp();
  const manifest = join(folder, 'site/theme.json');
  expect(statuses(await on('publishBrand'))).toEqual(['published 1', 'published 1.0.0', 'published 1']);
  const steps = events.filter(({ type, step }) => type === 'brandPublish' && step).map(({ step }) => step);
  expect(steps.slice(0, 3)).toEqual(['check', 'check', 'check']);
  await recolor('#0A84FF');
  expect(statuses(await on('planBrandPublish'))).toEqual(['changed 2', 'changed 1.0.1', 'changed 2']);

  const destinations = { site: join(scratch, 'nowhere') };
  expect(statuses(await on('publishBrand', { destinations }))).toEqual([
    'published 2',
    'usage/destination',
    'published 2',
  ]);
  expect(read(manifest)).toContain('"1.0.0"');
  expect(statuses(await on('publishBrand'))).toEqual(['unchanged 2', 'published 1.0.1', 'unchanged 2']);
  expect(read(manifest)).toContain('"1.0.1"');

  // As after a kill between the catalog's answer and the folder's new version.
  edit(manifest, '"1.0.1"', '"1.0.0"');
  expect(statuses(await on('publishBrand'))[1]).toBe('unchanged 1.0.1');
  await on('undoBrand');
  expect(read(manifest)).toMatch(/"1\.0\.1"[^]*#FFB347/);
});

test('a member goes to the folder that it remembers', async () => {
  const { opened, scratch, call, on } = await setUp();
  const [chat, repo] = [opened.members[2].folder, join(scratch, 'repo')];
  await call('setPreferences', {
    destinations: { [chat]: { current: 'own', ids: {} } },
    installFolders: { [chat]: repo },
  });
  expect((await on('publishBrand'))[2]).toMatchObject({ status: 'published', destination: repo });
  expect(read(repo, 'quay-chat/quay-chat.theme.css')).toContain('#FFB347');
  expect((await on('planBrandPublish'))[2].status).toBe('unchanged');
});

test('a stored brand of version 1 opens with its override, and takes a new colour', async () => {
  const folder = join(scratchFolder(), 'quay');
  cpSync(join(ROOT, 'e2e/stored/brands/1'), folder, { recursive: true });
  const [loaded, context] = [await loadBrand(folder), await commandContext(findHome(scratchFolder()))];
  const { members } = await applyBrand(
    loaded,
    context,
    withSeed(await brandIn(loaded, context.assets), '#0A84FF'),
  );
  expect(members).toMatchObject([{ path: 'chat', overrides: 1, isChanged: true }]);
  expect(read(folder, 'chat/quay-chat.theme.css')).toMatch(
    /--brand-experiment: #0A84FF;[^]*--glow: #123457;/,
  );
});

test('the commands take a brand, and a kill half-way leaves every member old or every member new', async () => {
  const [scratch, env] = [scratchFolder(), { THEME_STUDIO_HOME: scratchFolder() }];
  const folder = join(scratch, 'quay');
  const made = await runCli(
    [
      'brand',
      'new',
      folder,
      '--name',
      'Quay',
      '--seed',
      '#FFB347',
      '--formats',
      'brookesia,cumcord',
      '--json',
    ],
    env,
  );
  expect(made.json()).toEqual({
    path: folder,
    themes: [
      { path: join(folder, 'device'), format: 'brookesia', id: 'quay-device' },
      { path: join(folder, 'chat'), format: 'cumcord', id: 'quay-chat' },
    ],
  });
  const NODE_OPTIONS = `--require ${JSON.stringify(join(ROOT, 'e2e/support/signal-at.cjs'))}`;
  const applied = async (nth) => {
    const [UNDER, THEME_STUDIO_HOME] = [join(scratchFolder(), 'quay'), scratchFolder()];
    cpSync(folder, UNDER, { recursive: true });
    const kill = { NODE_OPTIONS, UNDER, THEME_STUDIO_HOME, SIGNAL: 'SIGKILL', NTH: String(nth) };
    const { stderr } = await runCli(['brand', 'apply', UNDER, '--seed', '#0A84FF'], kill);
    await settleJournals(join(THEME_STUDIO_HOME, 'journals'));
    return { tree: treeOf(UNDER), changes: Number(/changes: (\d+)/.exec(stderr)?.[1]) };
  };
  const [old, { tree: fresh, changes }] = [treeOf(folder), await applied(0)];
  // The first half of the changes stage the files, and the second renames them.
  const [staging, renaming] = fc.sample(fc.integer({ min: 2, max: changes / 2 }), 2);
  const [early, late, checked] = await Promise.all([
    applied(staging),
    applied(changes / 2 + renaming),
    runCli(['check', folder, '--json'], env),
  ]);
  expect([early.tree, late.tree]).toEqual([old, fresh]);
  expect(checked.json().themes).toMatchObject([
    { format: 'brookesia', diagnostics: [] },
    { format: 'cumcord', diagnostics: [] },
  ]);
});
