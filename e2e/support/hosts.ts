import { _electron, chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ROOT, serveCli } from './cli.ts';

const VIEWPORT = { width: 1560, height: 930 };

/** Chromium refuses to start as root with its sandbox on. */
export const ELECTRON_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

export async function launchElectron({ home, path, env }) {
  const app = await _electron.launch({
    executablePath: process.env.ELECTRON_PATH,
    args: [...ELECTRON_FLAGS, ROOT, ...(path ? [path] : [])],
    env: { ...process.env, ...env, THEME_STUDIO_HOME: home },
    colorScheme: null,
  });
  const child = app.process();
  const page = await app.firstWindow();
  // On Windows the child is a shell around Electron.
  const pid = await app.evaluate(() => process.pid);
  return {
    app,
    page,
    resize: (width, height) =>
      app.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
        [width, height],
      ),
    async kill() {
      const ended = once(child, 'exit');
      process.kill(pid, 'SIGKILL');
      await ended;
    },
    async stop() {
      if (child.exitCode !== null || child.signalCode !== null) return;
      // Destroying the window skips the question about unsaved edits.
      await app
        .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.destroy())
        .catch(() => undefined);
      await app.close();
    },
  };
}

/** Its fuses keep a debugger out of the main process, so only the page is driven. */
export async function launchPackaged({ home, path, env }) {
  const child = spawn(
    process.env.PACKAGED_APP,
    [...ELECTRON_FLAGS, '--remote-debugging-port=0', ...(path ? [path] : [])],
    {
      env: { ...process.env, ...env, THEME_STUDIO_HOME: home },
    },
  );
  const ended = once(child, 'exit');
  let address;
  for await (const line of createInterface(child.stderr)) if ((address = /ws:\S+/.exec(line)?.[0])) break;
  child.stderr.resume();
  const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts();
  return {
    page: context.pages()[0] ?? (await context.waitForEvent('page')),
    async stop() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}

export async function launchChromium({ home, path, env }) {
  const server = await serveCli(['serve', ...(path ? [path] : []), '--port', '0'], {
    ...env,
    THEME_STUDIO_HOME: home,
  });
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_PATH,
    env: { ...process.env, ...JSON.parse(process.env.CHROMIUM_ENV ?? '{}') },
    // No name resolves, so the browser can reach nothing but the server's own address.
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await (await browser.newContext({ viewport: VIEWPORT })).newPage();
  await page.goto(server.url);
  return {
    server,
    page,
    resize: (width, height) => page.setViewportSize({ width, height }),
    async kill() {
      await server.kill();
      await browser.close();
    },
    async stop() {
      await browser.close();
      await server.stop();
    },
  };
}
