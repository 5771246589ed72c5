// Real documents over the real main process and real folders. Only the questions are answered by the test.
import { chmodSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { write } from '../../e2e/support/files.ts';
import { manifest, scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { startWorkspace as start } from '../../e2e/support/workspace.ts';
import { setReferences } from '../document/disk';
import { editFile, editFiles, stepHistory } from '../document/edit';
import { call } from '../platform/bridge';
import { useNotices } from '../platform/notices/notices';
import { closeTheme, prepareToQuit, save, saveCopy } from './saving';

const bridge = vi.hoisted(() => (globalThis.window = { studio: {} }).studio);

const named = (name) => themeFolder(manifest({ '/name/en': name }));
const setVersion = (doc, value) => editFile(doc, 'theme.json', [{ kind: 'set', pointer: '/version', value }]);
const versionOf = (doc) => JSON.parse(doc.files.get('theme.json').text).version;
const savedVersion = (folder) => JSON.parse(readFileSync(join(folder, 'theme.json'), 'utf8')).version;
const tabs = ({ state }) => state.documents.map((doc) => (doc === state.active ? `[${doc.name}]` : doc.name));

test('each open theme has its own edits, undo and selection', async () => {
  const { workspace } = await start();
  const [a, b] = [await workspace.openPath(named('A')), await workspace.openPath(named('B'))];
  setVersion(a, '2.0.0');
  setVersion(b, '3.0.0');
  a.selection.select({ origin: 'preview', source: { file: 'theme.json', pointer: '/id' } });
  stepHistory(a, 'undo');
  expect([tabs(workspace), versionOf(a), versionOf(b)]).toEqual([['A', '[B]'], '1.0.0', '3.0.0']);
  expect(b.selection.state.selection).toBeUndefined();
});

test('a theme that is asked for again, even at once or by its manifest, has one tab', async () => {
  const { workspace } = await start();
  const folder = named('A');
  await Promise.all([workspace.openPath(folder), workspace.openPath(folder)]);
  await workspace.openPath(named('B'));
  await workspace.openPath(join(folder, 'theme.json'));
  expect(tabs(workspace)).toEqual(['[A]', 'B']);
});

test('what is typed while another theme opens is kept, and keeps its tab in front', async () => {
  const { workspace } = await start();
  const a = await workspace.openPath(named('A'));
  const opening = workspace.openPath(named('B'));
  setVersion(a, '2.0.0');
  await opening;
  expect([tabs(workspace), versionOf(a)]).toEqual([['[A]', 'B'], '2.0.0']);
});

test('tabs come back in order with their edits, and one that has gone is named', async () => {
  const { workspace, home, stop } = await start();
  const folders = ['A', 'B', 'C', 'D'].map(named);
  for (const folder of folders) await workspace.openPath(folder);
  const [a, , c] = workspace.state.documents;
  workspace.activate(c);
  setVersion(a, '2.0.0');
  await a.draft.backUp();
  await stop();
  renameSync(folders[1], `${folders[1]}-moved`);

  const { workspace: later } = await start(home);
  expect([tabs(later), versionOf(later.state.documents[0])]).toEqual([['A', '[C]', 'D'], '2.0.0']);
  expect(useNotices.getState().notices.map(({ message }) => message)).toContainEqual(
    expect.stringContaining(folders[1]),
  );
});

test('closing an edited theme asks, and turns to its neighbour', async () => {
  const answers = [undefined, 'save'];
  const { workspace } = await start(undefined, { askToSave: async () => answers.shift() });
  const a = await workspace.openPath(named('A'));
  await workspace.openPath(named('B'));
  setVersion(a, '2.0.0');
  await closeTheme(workspace, a);
  expect(tabs(workspace)).toEqual(['[A]', 'B']);
  await closeTheme(workspace, a);
  expect([tabs(workspace), savedVersion(a.folder)]).toEqual([['[B]'], '2.0.0']);
});

test('a closed theme is let go, here and in the main process', async () => {
  const { workspace } = await start();
  const [handle, closed] = await workspace.openPath(named('A')).then(async (doc) => {
    await closeTheme(workspace, doc);
    return [doc.handle, new WeakRef(doc)];
  });
  await expect(call('readFile', { theme: handle, path: 'theme.json' })).rejects.toMatchObject({
    code: 'theme/closed',
  });
  setFlagsFromString('--expose-gc');
  await expect.poll(() => (runInNewContext('gc')(), closed.deref() === undefined)).toBe(true);
});

test('a quit that is cancelled at the second theme still has the first one’s draft', async () => {
  const answers = ['discard', undefined];
  const { workspace, home, stop } = await start(undefined, { askToSave: async () => answers.shift() });
  for (const name of 'AB') {
    const doc = await workspace.openPath(named(name));
    setVersion(doc, '2.0.0');
    await doc.draft.backUp();
  }
  expect(await prepareToQuit(workspace)).toBe(false);
  await stop();
  expect((await start(home)).workspace.state.documents.map(versionOf)).toEqual(['2.0.0', '2.0.0']);
});

test('a save never overwrites another program’s change unasked', async () => {
  const settleConflicts = vi.fn(async () => undefined);
  const { workspace } = await start(undefined, { settleConflicts });
  const doc = await workspace.openPath(named('A'));
  setVersion(doc, '2.0.0');
  writeFileSync(join(doc.folder, 'theme.json'), JSON.stringify(manifest({ '/version': '7.0.0' })));
  expect(await save(workspace, doc)).toBeUndefined();
  expect([settleConflicts.mock.calls.length, savedVersion(doc.folder)]).toEqual([1, '7.0.0']);
});

test('a save that cannot be written goes into a copy, in the same tab', async () => {
  const { workspace } = await start(undefined, { offerCopy: async () => 'copy' });
  const doc = await workspace.openPath(named('A'));
  await workspace.openPath(named('B'));
  setVersion(doc, '2.0.0');
  chmodSync(join(doc.folder, 'theme.json'), 0o444);
  const copy = await save(workspace, doc);
  expect([tabs(workspace), savedVersion(doc.folder), savedVersion(copy.folder)]).toEqual([
    ['A', '[B]'],
    '1.0.0',
    '2.0.0',
  ]);
});

test('what is typed while a copy is saved is in the copy’s tab', async () => {
  const { workspace } = await start();
  const doc = await workspace.openPath(named('A'));
  const { request } = bridge;
  bridge.request = (method, params) => {
    if (method === 'saveCopy') setVersion(doc, '2.0.0');
    return request(method, params);
  };
  const copy = await saveCopy(workspace, doc, scratchFolder());
  expect([versionOf(copy), copy.isEdited]).toEqual(['2.0.0', true]);
});

test.each(['found above it', 'chosen'])('a copy of a web theme keeps the layout that was %s', async (how) => {
  const { workspace } = await start();
  const layout = join(scratchFolder(), 'layouts/pier');
  const folder = how === 'chosen' ? scratchFolder() : join(layout, 'themes/quay');
  write(join(layout, 'layout.tt'), '<main>[% content %]</main>');
  write(join(folder, 'theme.json'), { name: 'quay', version: '1', layouts: ['pier'], config: {} });
  if (how === 'chosen') setReferences(folder, [layout]);
  const copy = await saveCopy(workspace, await workspace.openPath(folder), scratchFolder(), 'separate');
  expect([...copy.files.keys()]).toContainEqual(expect.stringMatching(/pier\/layout\.tt$/));
});

test('edits worked out before another program’s change are refused, not misplaced', async () => {
  const doc = await (await start()).workspace.openPath(named('A'));
  const basis = doc.files;
  writeFileSync(join(doc.folder, 'theme.json'), JSON.stringify(manifest()));
  await doc.disk.reread();
  const edits = [{ file: 'theme.json', edits: [{ offset: 4, length: 4, content: '"key"' }] }];
  expect([editFiles(doc, edits, { basis }), doc.isEdited]).toEqual([false, false]);
});
