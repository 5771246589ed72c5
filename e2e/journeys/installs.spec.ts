// The studio as users get it: packaged, from npm's tarball, and from a git URL.
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import Ajv from 'ajv';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { ROOT } from '../support/cli.ts';
import { write } from '../support/files.ts';
import { expect, test } from '../support/studio.ts';

const [OFF, ON] = ['0', '1'].map((digit) => digit.charCodeAt(0));

const run = async (cwd, [command, ...args], env = {}) =>
  (await promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env } })).stdout;
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

function copyProject(to, without) {
  const left = ['.git', 'node_modules', 'release', 'test-results', ...without];
  cpSync(ROOT, to, { recursive: true, filter: (path) => !left.some((name) => path === join(ROOT, name)) });
  return to;
}

const SOURCES = {
  async 'a tarball'(scratch) {
    const project = copyProject(join(scratch, 'project'), []);
    return join(project, (await run(project, ['npm', 'pack', '--silent', '--ignore-scripts'])).trim());
  },
  async 'a git URL'(scratch) {
    const project = copyProject(join(scratch, 'project'), ['dist']);
    const git = ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
    for (const args of [['init'], ['add', '--all'], ['commit', '--message=All']])
      await run(project, [...git, ...args]);
    return `git+${pathToFileURL(project)}`;
  },
};

test.skip(!process.env.PACKAGED_APP, 'PACKAGED_APP is not set.');

test('the packaged app’s fuses are hardened', async () => {
  expect(await getCurrentFuseWire(process.env.PACKAGED_APP)).toMatchObject({
    [FuseV1Options.RunAsNode]: OFF,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: OFF,
    [FuseV1Options.EnableNodeCliInspectArguments]: OFF,
    [FuseV1Options.EnableCookieEncryption]: OFF,
    [FuseV1Options.OnlyLoadAppFromAsar]: ON,
  });
});

test('the packaged app holds the native code of its own system alone', () => {
  test.skip(process.platform !== 'linux', 'The paths are those of Linux.');
  const unpacked = join(dirname(process.env.PACKAGED_APP), 'resources/app.asar.unpacked');
  const files = readdirSync(unpacked, { recursive: true });
  expect(files.filter((path) => path.endsWith('.node')).sort()).toEqual([
    expect.stringContaining(`canvas-linux-${process.arch}-gnu/`),
    expect.stringContaining(`sqlite/prebuilds/linux-${process.arch}/`),
  ]);
  expect(files).toContain('resources/icon.png');
});

// From git, npm installs every development package and builds, which takes too long for each run.
const sources = Object.entries(SOURCES).slice(0, process.env.ALL_HOSTS ? undefined : 1);

for (const [name, make] of sources) {
  test(`installed from ${name}, the command makes, checks, renders, publishes and opens a theme`, async ({
    scratch,
    home,
  }) => {
    test.setTimeout(400_000);
    const user = join(scratch, 'user');
    // The project has an Electron of its own, of another major.
    write(join(user, 'own/package.json'), { name: 'electron', version: '30.0.0' });
    write(join(user, 'package.json'), { private: true, devDependencies: { electron: 'file:own' } });
    await run(user, ['npm', 'install', '--prefer-offline', '--no-audit', await make(scratch)]);
    expect(readJson(user, 'node_modules/electron/package.json').version).toBe('30.0.0');
    const [command, env] = [join(user, 'node_modules/.bin/theme-studio'), { THEME_STUDIO_HOME: home }];
    const studio = async (...args) => JSON.parse(await run(user, [command, ...args, '--json'], env));

    const { path } = await studio('new', 'i99dash', 'quay');
    expect((await studio('check', 'quay')).themes[0].diagnostics).toEqual([]);
    expect((await studio('render', 'quay', '--out', 'pictures', '--view', 'home')).images).toHaveLength(4);
    expect(await studio('publish', 'quay')).toMatchObject({ id: 'quay', status: 'auto-approved' });
    const schema = readJson(user, 'node_modules/theme-studio/dist/schemas/i99dash/theme.schema.json');
    const isValid = new Ajv({ strict: false, validateFormats: false }).compile(schema);
    expect([isValid(readJson(path, 'theme.json')), isValid({})]).toEqual([true, false]);

    // Only a window that has started asks for the theme, which puts it among the recent ones.
    const window = spawn(command, ['quay'], { cwd: user, env: { ...process.env, ...env }, stdio: 'ignore' });
    const ended = once(window, 'exit');
    const recents = () =>
      existsSync(join(home, 'settings.json')) ? readJson(home, 'settings.json').recents : [];
    try {
      await expect.poll(() => recents().map((recent) => basename(recent.path))).toEqual(['quay']);
    } finally {
      window.kill();
      await ended;
    }
  });
}
