// Each limit, and each way out of a theme, through the real command with a small heap.
import { zipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, runCli } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { manifest as carManifest, scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { chain, hugePng, PAST_LIMITS } from '../../e2e/support/past-limits.ts';
import * as rlt from '../../e2e/support/rlt.ts';
import { readArchive } from '../packaging/archive-store';

const MANIFESTS = {
  i99dash: 'theme.json',
  rlt: 'theme_description.json',
  brookesia: 'light.json',
  lazysite: 'theme.json',
  cumcord: 'cumcord_theme.json',
};
const SECRET = 'kept-outside-the-theme';

async function run(...args) {
  const env = { NODE_OPTIONS: '--max-old-space-size=256', THEME_STUDIO_HOME: scratchFolder() };
  const { code, stdout, stderr } = await runCli(args, env);
  expect(stdout + stderr).not.toMatch(/\n\s+at |unexpected went wrong/);
  return { code, said: stdout + stderr };
}

async function refuses(args, words) {
  const { code, said } = await run(...args);
  expect(said).toContain(words);
  expect([1, 2]).toContain(code);
}

async function starter(format) {
  const folder = join(scratchFolder(), 'my theme سمة');
  await run('new', format, folder);
  return folder;
}

const rendering = (folder, ...more) => ['render', folder, '--out', scratchFolder(), ...more];

test.each(Object.entries(PAST_LIMITS))(
  '%s is refused, and the limit named',
  async (_, [words, writeInto]) => {
    await refuses(writeInto(join(scratchFolder(), 'theme')), words);
  },
);

describe.each(Object.entries(MANIFESTS))('%s', (format, manifest) => {
  const withKey = (folder, member) =>
    write(join(folder, manifest), readFileSync(join(folder, manifest), 'utf8').replace('{', `{${member},`));

  test('a file of 3 GB, and one 100,000 levels deep, are refused by name', async () => {
    const folder = await starter(format);
    withKey(folder, `"a": ${'['.repeat(100_000)}${']'.repeat(100_000)}`);
    await refuses(['check', folder, '--format', format], '128');
    truncateSync(join(folder, manifest), 3 * 2 ** 30);
    await refuses(['check', folder, '--format', format], '8 MB');
  });

  test('__proto__ is just a key', async () => {
    const folder = await starter(format);
    withKey(folder, '"unheard": { "id": "x" }');
    const ordinary = await run('check', folder);
    write(
      join(folder, manifest),
      readFileSync(join(folder, manifest), 'utf8').replace('unheard', '__proto__'),
    );
    const { code, said } = await run('check', folder);
    expect([code, said.split('\n').length]).toEqual([ordinary.code, ordinary.said.split('\n').length]);
  });

  test('nothing that a link leads out to is packed or shown', async () => {
    const [folder, outside, out] = [await starter(format), scratchFolder(), scratchFolder()];
    const secret = write(join(outside, 'secret.css'), `"${SECRET}"`);
    for (const name of ['linked.css', 'linked.json', 'linked.png']) symlinkSync(secret, join(folder, name));
    symlinkSync(outside, join(folder, format === 'lazysite' ? 'assets/more' : 'logotypes'));
    const said = [(await run('pack', folder, '--out', out)).said, (await run('resolve', folder)).said];
    const bundles = await Promise.all(
      readdirSync(out).map((name) => readArchive(readFileSync(join(out, name)), name)),
    );
    const packed = bundles.flatMap(({ files }) =>
      files.map(({ content }) => Buffer.from(content).toString()),
    );
    expect([...said, ...packed].join()).not.toContain(SECRET);
  });

  test('an archive as people make them gives the folder’s own bundle', async () => {
    const folder = await starter(format);
    const pack = async (path) =>
      JSON.parse((await run('pack', path, '--out', scratchFolder(), '--json')).said).sha256;
    const entries = readdirSync(folder, { recursive: true })
      .filter((path) => /\.\w+$/.test(path))
      .flatMap((path) => [
        [`سمة جديدة\\${path.replaceAll('/', '\\')}`, readFileSync(join(folder, path))],
        [`__MACOSX/سمة جديدة/._${path}`, Buffer.from([0, 5, 22, 7])],
      ]);
    const zip = write(
      join(scratchFolder(), 'Thème (1).zip'),
      zipSync(Object.fromEntries(entries), { level: 0 }),
    );
    expect(await pack(zip)).toBe(await pack(folder));
  });
});

test.skipIf(process.platform === 'win32')(
  'a reader that closes a long output early, as head does, causes no crash',
  () => {
    const colors = chain(5000, (index) => [`unknown${index}`, '#000000']);
    const folder = themeFolder(carManifest({ '/spec/colors': colors }));
    const shell = `"$0" "$1" check "$2" | head -n 1`;
    const { stdout, stderr } = spawnSync('sh', ['-c', shell, process.execPath, BIN, folder], {
      encoding: 'utf8',
    });
    expect([stdout.includes('error'), stderr]).toEqual([true, '']);
  },
);

describe('an archive', () => {
  const zipOf = (entries) => write(join(scratchFolder(), 'a.zip'), zipSync(entries, { level: 0 }));

  test.each(['../out.json', '/tmp/out.json', 'C:\\out.json', 'a\\..\\..\\out.json'])(
    'that holds %s is refused',
    async (path) => {
      const zip = zipOf({ 'theme.json': Buffer.from('{}'), [path]: Buffer.from('{}') });
      await refuses(['check', zip], 'leads out of the theme');
      expect(existsSync(join(zip, '../../out.json'))).toBe(false);
    },
  );
});

test('league graphics are drawn without a picture of 900 megapixels', async () => {
  const league = rlt.writeTheme(
    scratchFolder(),
    { BlockType: 'image', Source: 'huge.png' },
    { 'images/huge.png': hugePng() },
  );
  expect((await run('check', league)).said).toContain('128 megapixels, and is not drawn');
  expect((await run(...rendering(league))).code).toBe(0);
});

describe('variables that double each other do no harm', () => {
  test('in league graphics', async () => {
    const doubling = chain(40, (index) => [`V${index}`, `{V${index + 1}}{V${index + 1}}x`]);
    const folder = rlt.writeTheme(scratchFolder(), rlt.text('{V0}'), {
      'globals/global_vars.json': doubling,
    });
    for (const args of [rendering(folder), ['resolve', folder], ['check', folder]])
      expect((await run(...args)).said.length).toBeLessThan(20_000_000);
  });

  test('in a web page', async () => {
    const folder = await starter('lazysite');
    const doubling = Array.from(
      { length: 40 },
      (_, index) => `--v${index}: var(--v${index + 1}) var(--v${index + 1});`,
    );
    write(
      join(folder, 'assets/main.css'),
      `@import "main.css"; :root { ${doubling.join('')} --v40: red; color: var(--v0) }`,
    );
    expect((await run('audit', folder)).code).toBeLessThan(2);
  });
});
