// Finds, or installs, the browser and the Electron that tests and benchmarks drive.
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, run } from './run.mjs';

const CACHE = join(ROOT, 'node_modules/.cache/chromium');

/**
 * @param {string[]} names
 * @returns {string | undefined}
 */
function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** @returns {NodeJS.ProcessEnv | undefined} What the tests need in their environment to start Chromium. */
export function provideChromium() {
  const found = [
    process.env.CHROMIUM_PATH,
    onPath(['chromium', 'google-chrome']),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
  if (found) return { CHROMIUM_PATH: found };
  const debians = onPath(['apt-get']) && unpackChromium();
  if (debians) return debians;
  return run(['npx', 'playwright', 'install', 'chromium'])
    ? { CHROMIUM_PATH: chromium.executablePath() }
    : undefined;
}

/**
 * Unpacks Debian's Chromium, and the libraries that the system lacks, inside the project. That needs no root.
 * @returns {NodeJS.ProcessEnv | undefined}
 */
function unpackChromium() {
  const [work, root] = [join(CACHE, 'work'), join(CACHE, 'root')];
  if (!existsSync(root)) {
    console.error('Installing a Chromium for the tests…');
    for (const folder of ['lists/partial', 'archives/partial'])
      mkdirSync(join(work, folder), { recursive: true });
    const settings = [`Dir::State::lists=${work}/lists`, `Dir::Cache=${work}`, 'Debug::NoLocking=1'];
    const apt = ['apt-get', '-qq', ...settings.flatMap((setting) => ['-o', setting])];
    const download = ['install', '--download-only', '--no-install-recommends', 'chromium'];
    if (!run([...apt, 'update']) || !run([...apt, ...download])) return undefined;
    for (const name of readdirSync(join(work, 'archives')).filter((each) => each.endsWith('.deb')))
      if (!run(['dpkg-deb', '--extract', join(work, 'archives', name), join(work, 'root')])) return undefined;
    mkdirSync(join(work, 'root'), { recursive: true });
    renameSync(join(work, 'root'), root);
    rmSync(work, { recursive: true });
    const fonts = `<dir>/usr/share/fonts</dir><dir>${root}/usr/share/fonts</dir><cachedir>${root}/font-cache</cachedir>`;
    writeFileSync(join(root, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
  }
  const binary = join(root, 'usr/lib/chromium/chromium');
  if (!existsSync(binary)) return undefined;
  const system = `${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}-linux-gnu`;
  const libraries = [`usr/lib/${system}`, `usr/lib/${system}/pulseaudio`, `lib/${system}`];
  const LD_LIBRARY_PATH = libraries.map((folder) => join(root, folder)).join(delimiter);
  return { CHROMIUM_PATH: binary, CHROMIUM_ENV: JSON.stringify({ LD_LIBRARY_PATH, FONTCONFIG_PATH: root }) };
}

/**
 * @returns {{ env: NodeJS.ProcessEnv, prefix: string[] } | { obstacle: string }}
 * `prefix` goes before the command that needs a display.
 */
export function provideElectron() {
  const isLinux = process.platform === 'linux';
  // A virtual display is preferred even on a desktop, where test windows would take the keyboard.
  const xvfb = isLinux ? onPath(['xvfb-run']) : undefined;
  if (isLinux && !xvfb && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return { obstacle: 'there is no display and no xvfb-run' };
  const { stdout } = spawnSync(process.execPath, ['--print', 'require("electron")'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const binary = stdout.trim().split('\n').at(-1) ?? '';
  if (!existsSync(binary)) return { obstacle: 'its binary is not installed and could not be downloaded' };
  return {
    env: { ELECTRON_PATH: binary },
    prefix: xvfb ? [xvfb, '-a', '-s', '-screen 0 1920x1080x24 -noreset'] : [],
  };
}
