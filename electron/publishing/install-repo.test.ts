// Installing chat themes into a repo that has a list already.
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { mergeList } from '../../shared/formats/cumcord/merge-list';
import { indexFiles } from '../../shared/theme/files';
import { publish } from '../cli/publish-commands';

const sheet = (name) => `/**\n * @name ${name}\n * @author Ana\n * @description Dim\n */\na {}`;
const listOf = (name, themes) => ({ meta: { name, description: 'Dim', maintainer: 'Ana' }, themes });

function setUp() {
  const root = scratchFolder();
  vi.stubEnv('THEME_STUDIO_HOME', join(root, 'home'));
  onTestFinished(() => vi.unstubAllEnvs());
  const [own, site] = [join(root, 'own'), join(root, 'site')];
  return {
    own,
    site,
    repo(folder, name, themes) {
      for (const path of themes) write(join(folder, path), sheet(path));
      write(join(folder, 'repo.json'), listOf(name, themes));
    },
    install: async (options, from = own) => (await publish(from, { to: site, ...options })).json.warning,
    listed: () => JSON.parse(readFileSync(join(site, 'repo.json'), 'utf8')),
  };
}

test('a repo’s new name, order, and removed or renamed entries reach the folder, and others’ entries stay', async () => {
  const { own, site, repo, install, listed } = setUp();
  repo(own, 'Dusk', ['a/a.css', 'b/b.css', 'c/c.css']);
  await install();
  repo(own, 'Dawn', ['c/c.css', 'renamed/a.css']);
  expect([await install(), listed()]).toEqual([undefined, listOf('Dawn', ['c/c.css', 'renamed/a.css'])]);

  repo(site, 'Dawn', ['theirs/t.css', 'c/c.css', 'renamed/a.css']);
  repo(own, 'Noon', ['c/c.css']);
  expect(await install()).toContain('keeps 1 theme that yours does not list ("theirs/t.css")');
  expect(listed()).toEqual(listOf('Noon', ['theirs/t.css', 'c/c.css']));
});

test('another’s repo keeps its name and says so, until it is replaced', async () => {
  const { own, site, repo, install, listed } = setUp();
  repo(site, 'Team', ['theirs/t.css']);
  repo(own, 'Dusk', ['a/a.css']);
  expect(await install()).toMatch(/keeps its own name \("Team"\) and 1 theme .*--replace/);
  expect(listed()).toEqual(listOf('Team', ['theirs/t.css', 'a/a.css']));
  expect([await install({ replace: true }), listed()]).toEqual([undefined, listOf('Dusk', ['a/a.css'])]);
});

test.each([[['a']], [['a', 'b']]])(
  'a renamed theme among the stylesheets %j is listed once',
  async (stems) => {
    const { own, install, listed } = setUp();
    for (const stem of stems) write(join(own, `${stem}.theme.css`), sheet(`Dusk ${stem}`));
    await install();
    write(join(own, 'a.theme.css'), sheet('Dawn'));
    renameSync(join(own, 'a.theme.css'), join(own, 'a2.theme.css'));
    await install();
    expect([listed().meta.name, listed().themes.length]).toEqual(['Dawn', stems.length]);
  },
);

test('a lone theme with a new id says once that the former is still listed, and can take its place', async () => {
  const { own, site, install, listed } = setUp();
  write(join(own, 'a.theme.css'), sheet('Dusk'));
  await install();
  write(join(own, '.theme-studio/id.json'), { version: 1, id: 'dawn' });
  expect(await install()).toMatch(/former id, as "dusk\/dusk.theme.css".*--replace/);
  expect([await install(), listed().themes.length]).toEqual([undefined, 2]);
  await install({ replace: true });
  expect(listed().themes).toEqual(['dawn/dawn.theme.css']);
  expect(readFileSync(join(site, 'dusk/dusk.theme.css'), 'utf8')).toBe(sheet('Dusk'));
});

test('a repo with a new id still carries its edits into the folder', async () => {
  const { own, repo, install, listed } = setUp();
  repo(own, 'Dusk', ['a/a.css', 'b/b.css']);
  await install();
  write(join(own, '.theme-studio/id.json'), { version: 1, id: 'dawn' });
  repo(own, 'Dawn', ['a/a.css']);
  expect([await install(), listed()]).toEqual([undefined, listOf('Dawn', ['a/a.css'])]);
});

test('a merge lists all of ours in order, keeps all of theirs, drops what we dropped, and is then at rest', () => {
  const entries = fc.shuffledSubarray([...'abcdefg'].map((stem) => `${stem}/${stem}.css`));
  const text = (themes) => JSON.stringify(listOf('Dusk', themes), null, 2);
  const files = (content) =>
    indexFiles([{ kind: 'text', path: 'repo.json', text: content, encoding: 'utf-8' }]);
  const merge = (ours, theirs, before) => {
    const source = files(text(ours));
    const { contents } = mergeList(source, files(text(theirs)), { source, earlier: text(before) });
    return JSON.parse(Buffer.from(contents.get('repo.json')).toString()).themes;
  };
  fc.assert(
    fc.property(entries, entries, entries, (ours, theirs, before) => {
      const merged = merge(ours, theirs, before);
      expect(merged.filter((each) => ours.includes(each))).toEqual(ours);
      expect(merged.filter((each) => !ours.includes(each))).toEqual(
        theirs.filter((each) => !ours.includes(each) && !before.includes(each)),
      );
      expect(merge(ours, merged, ours)).toEqual(merged);
    }),
  );
});
