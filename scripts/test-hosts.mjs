// Finds, or installs, the browser and the Electron that tests and benchmarks drive.
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { ROOT, run } from './run.mjs';

/** A headless Chromium for Linux, with its libraries, that comes through npm and so needs neither root nor another host. */
const PACKAGED_CHROMIUM = '@sparticuz/chromium@158.0.1';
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
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  return run(['npx', 'playwright', 'install', 'chromium'])
    ? { CHROMIUM_PATH: chromium.executablePath() }
    : undefined;
}

/** @returns {NodeJS.ProcessEnv | undefined} */
function unpackChromium() {
  const binary = join(CACHE, 'chromium');
  if (!existsSync(binary)) {
    console.error('Installing a Chromium for the tests…');
    mkdirSync(CACHE, { recursive: true });
    if (
      !run([
        'npm',
        'install',
        '--prefix',
        CACHE,
        '--no-save',
        '--ignore-scripts',
        '--loglevel=error',
        PACKAGED_CHROMIUM,
      ])
    )
      return undefined;
    /** @type {(name: string) => Buffer} */
    const unpacked = (name) =>
      brotliDecompressSync(readFileSync(join(CACHE, 'node_modules/@sparticuz/chromium/bin', `${name}.br`)));
    for (const archive of ['al2023.tar', 'swiftshader.tar', 'fonts.tar'])
      spawnSync('tar', ['-x', '-C', CACHE], { input: unpacked(archive) });
    writeFileSync(
      join(CACHE, 'fonts.conf'),
      `<fontconfig><dir>${CACHE}/fonts</dir><cachedir>${CACHE}/font-cache</cachedir></fontconfig>`,
    );
    writeFileSync(binary, unpacked('chromium'), { mode: 0o755 });
  }
  return {
    CHROMIUM_PATH: binary,
    CHROMIUM_ENV: JSON.stringify({ LD_LIBRARY_PATH: join(CACHE, 'lib'), FONTCONFIG_PATH: CACHE }),
  };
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
