// What can be told of the installers without building them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import config from '../../electron-builder.config.mjs';
import { COMMANDS } from '../../shared/bridge/commands';

const TARGETS = ['linux', 'darwin', 'win32'].flatMap((system) => [`${system}-x64`, `${system}-arm64`]);
const PREBUILDS = join(ROOT, 'node_modules/@photostructure/sqlite/prebuilds');

test('both native packages have a binary for each target', () => {
  const locked = Object.keys(JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).packages);
  const canvases = locked.map((path) => /canvas-(\w+-\w+)(-gnu|-msvc)?$/.exec(path)?.[1]);
  expect(canvases).toEqual(expect.arrayContaining(TARGETS));
  expect(readdirSync(PREBUILDS)).toEqual(expect.arrayContaining(TARGETS));
});

test.each(['win32-x64', 'win32-arm64'])('SQLite for %s names no Visual C++ runtime', (target) => {
  const [name] = readdirSync(join(PREBUILDS, target));
  const libraries = readFileSync(join(PREBUILDS, target, name), 'latin1').match(/\b[\w-]+\.dll\b/gi);
  expect(libraries).toContain('KERNEL32.dll');
  expect(libraries.filter((library) => /^(vcruntime|msvcp)/i.test(library))).toEqual([]);
});

test('packaging stops for a target whose canvas is not installed', () => {
  const electronPlatformName = process.platform === 'win32' ? 'darwin' : 'win32';
  const arm64 = 3;
  expect(() => config.beforePack({ electronPlatformName, arch: arm64 })).toThrow(
    new RegExp(`npm install .* @napi-rs/canvas-${electronPlatformName}-arm64`),
  );
});

test('Linux gets a deb, the AppImage’s entry passes no flag, and macOS must be 13', () => {
  expect(config).toMatchObject({
    linux: { target: expect.arrayContaining(['deb']) },
    appImage: { executableArgs: [] },
    mac: { minimumSystemVersion: '13.0' },
  });
});

test('no command has keys that an input method or a desktop takes first', () => {
  // IBus, Fcitx, GNOME, Xfce and macOS, in that order.
  const taken = /^Mod\+(Shift\+U|Space|[.;5]|Alt\+.*|F\d+|Escape|[HMQ`])$/;
  expect(Object.values(COMMANDS).filter(({ shortcut = '' }) => taken.test(shortcut))).toEqual([]);
});
