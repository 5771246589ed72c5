// A real brand over the real main process, with its members open in tabs.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test, vi } from 'vitest';
import { startWorkspace } from '../../e2e/support/workspace.ts';
import { colorsFromSeed, withSeed } from '../../shared/brand/brand';
import { inStep } from '../../shared/brand/member';
import { membershipOf } from '../document/brand/membership';
import { editFile } from '../document/edit';
import { makeTwin } from '../features/colors/twin';
import { call } from '../platform/bridge';
import { applyBrand, resetOverrides, stepBrand } from './brands';
import { closeBrand, save } from './saving';

vi.hoisted(() => (globalThis.window = { studio: {} }));

const ORANGE = '#FF7A1A';
const BLUE = '#33CCFF';

async function siteBrand(prompts = {}) {
  const started = await startWorkspace(undefined, prompts);
  const wish = { name: 'Kestrel', colors: colorsFromSeed(ORANGE), formats: ['lazysite'] };
  const brand = await started.workspace.openBrand(() => call('createBrand', wish));
  return { ...started, brand, member: brand.state.members[0].folder };
}

const saved = (folder) => readFileSync(join(folder, 'theme.json'), 'utf8');
const shown = (doc) => doc.files.get('theme.json').text;
const recolor = (brand, typed) => brand.preview((old) => withSeed(old, typed));

test('a member’s tab follows Apply and Undo, and its unsaved edits stay unsaved', async () => {
  const { workspace, brand, member } = await siteBrand();
  const tab = await workspace.openPath(member);
  editFile(tab, 'theme.json', [{ kind: 'set', pointer: '/description', value: 'Not saved yet' }]);
  recolor(brand, BLUE);
  expect(saved(member)).not.toContain(BLUE);

  await applyBrand(workspace, brand);
  expect([brand.isEdited, tab.isEdited, tab.buffers.state.conflicts]).toEqual([false, true, []]);
  expect(JSON.parse(shown(tab))).toEqual({ ...JSON.parse(saved(member)), description: 'Not saved yet' });
  expect(saved(member)).toContain(BLUE);
  expect(saved(member)).not.toContain('Not saved yet');

  await stepBrand(workspace, brand, 'undo');
  expect(saved(member)).not.toContain(BLUE);
  expect(JSON.parse(shown(tab))).toEqual({ ...JSON.parse(saved(member)), description: 'Not saved yet' });
  await stepBrand(workspace, brand, 'redo');
  await save(workspace, tab);
  expect(saved(member)).toMatch(/Not saved yet[^]*#33CCFF/);
});

test('the board resets an override that is not saved yet', async () => {
  const { workspace, brand, member } = await siteBrand();
  const tab = await workspace.openPath(member);
  const offset = shown(tab).indexOf(ORANGE);
  tab.buffers.edit([{ file: 'theme.json', edits: [{ offset, length: BLUE.length, content: BLUE }] }]);
  const [own] = brand.state.members;
  const keys = inStep(tab.design, tab.files, brand.state.brand, own).overrides.map(({ key }) => key);
  expect(keys).toHaveLength(1);
  await resetOverrides(workspace, brand, own, keys);
  expect([shown(tab), tab.isEdited]).toEqual([saved(member), false]);
});

test('a half-typed member keeps its text when the brand is applied', async () => {
  const { workspace, brand, member } = await siteBrand();
  const tab = await workspace.openPath(member);
  tab.buffers.edit([{ file: 'theme.json', edits: [{ offset: 1, length: 0, content: '"half' }] }]);
  const typed = shown(tab);
  recolor(brand, BLUE);
  await applyBrand(workspace, brand);
  expect([shown(tab), tab.buffers.state.conflicts]).toEqual([typed, ['theme.json']]);
});

test('Undo gives up a preview and Redo brings it back; closing asks, and frees the members', async () => {
  const answers = [undefined, 'apply'];
  const { workspace, brand, member } = await siteBrand({ askToApply: async () => answers.shift() });
  recolor(brand, BLUE);
  await stepBrand(workspace, brand, 'undo');
  expect(brand.isEdited).toBe(false);
  await stepBrand(workspace, brand, 'redo');
  await closeBrand(workspace, brand);
  expect([workspace.shown, brand.state.draft.colors.dark.accent.value]).toEqual([brand, BLUE]);

  await closeBrand(workspace, brand);
  expect([workspace.tabs, saved(member).includes(BLUE)]).toEqual([[], true]);
  const { handle: theme } = brand.state.members[0].theme;
  await expect(call('readFile', { theme, path: 'theme.json' })).rejects.toThrow('no longer open');
});

test('a brand’s tab comes back at the next start', async () => {
  const { workspace, brand, member, home, stop } = await siteBrand();
  await workspace.openPath(member);
  await workspace.openPath(join(brand.folder, 'brand.json'));
  await stop();
  const { tabs, shown } = (await startWorkspace(home)).workspace;
  expect([tabs.map(({ folder }) => folder), shown.name]).toEqual([[brand.folder, member], 'Kestrel']);
});

test('a member’s twin joins the brand with the other palette, and a copy of a member does not', async () => {
  const { workspace, brand, member } = await siteBrand();
  const [tab, before] = [await workspace.openPath(member), saved(member)];
  await makeTwin(workspace, tab);
  const twin = workspace.state.active;
  expect(brand.state.members.map(({ brightness }) => brightness).sort()).toEqual(['dark', 'light']);
  expect([saved(member), twin.folder]).toEqual([before, brand.state.members[1].folder]);
  expect(twin.name).not.toBe(tab.name);
  expect(saved(twin.folder)).toContain(ORANGE);
  expect(await membershipOf(twin)).toMatchObject({ folder: brand.folder });

  const copy = join(brand.folder, 'copy');
  cpSync(member, copy, { recursive: true });
  expect(await membershipOf(await workspace.openPath(copy))).toBeUndefined();
});

test('a brand that is dropped in a browser is copied, and cannot write outside its folder', async () => {
  const { brand } = await siteBrand();
  const files = readdirSync(brand.folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ path: relative(brand.folder, path), bytes: readFileSync(path) }));
  const copy = await call('importBrand', { name: 'Kestrel', files });
  expect([copy.folder, copy.members[0].failure]).toEqual([`${brand.folder}-2`, undefined]);
  const outside = { path: '../x', bytes: new Uint8Array(1) };
  await expect(call('importBrand', { name: 'x', files: [outside] })).rejects.toThrow(
    'leads out of the brand',
  );
});
