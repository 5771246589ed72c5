import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, runCli } from '../support/cli.ts';
import { ELECTRON_FLAGS } from '../support/hosts.ts';
import { expect, test } from '../support/studio.ts';

const clickMenu = (app, id) =>
  app.evaluate(({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(), id);
const closeWindow = (app) => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

test('the page has the bridge and nothing more, and cannot leave', async ({ studio: { app, page } }) => {
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(await page.evaluate(() => [typeof require, typeof process, Object.keys(window.studio)])).toEqual([
    'undefined',
    'undefined',
    ['request', 'listen', 'pathOf'],
  ]);
  expect(await page.evaluate(() => window.studio.request('openTheme', { path: 7 }))).toMatchObject({
    failure: { code: 'bridge/bad-request' },
  });

  expect(await page.evaluate(() => window.open('studio://app/other.html'))).toBeNull();

  const wasDenied = await app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    webContents.executeJavaScript('location.href = "studio://app/other.html"');
    return new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
  });
  expect(wasDenied).toBe(true);
});

test('the menu reaches the document, and closing with unsaved edits asks', async ({ studio, theme }) => {
  await studio.replaceText('1.0.0', '2.0.0');
  await clickMenu(studio.app, 'undo');
  await expect(studio.heading).toContainText('1.0.0 · saved');
  await clickMenu(studio.app, 'redo');
  await expect(studio.heading).toContainText('2.0.0 · edited');

  await closeWindow(studio.app);
  await studio.button('Cancel').click();
  await closeWindow(studio.app);
  const closed = studio.app.waitForEvent('close');
  await studio.dialog.getByRole('button', { name: 'Save', exact: true }).waitFor();
  await studio.page.keyboard.down('Enter');
  await closed;
  expect(theme.json().version).toBe('2.0.0');
});

test('the window’s size and its panes are remembered', async ({ studio, launch, theme }) => {
  const widthOf = async ({ controls }) => Math.round((await controls.boundingBox()).width);
  const sizeOf = ({ app }) => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());
  await studio.resize(1300, 800);
  await expect.poll(() => studio.page.evaluate(() => innerWidth)).toBe(1300);
  await studio.page.getByRole('separator', { name: 'Resize the controls' }).press('ArrowRight');
  await expect.poll(() => widthOf(studio)).toBeGreaterThan(300);
  const before = [await sizeOf(studio), await widthOf(studio)];
  await studio.app.close();

  const again = await launch(theme.folder);
  await again.ready();
  expect([await sizeOf(again), await widthOf(again)]).toEqual(before);
});

test('a dialog opens where the last choice was made, also after a restart', async ({
  studio,
  launch,
  theme,
  scratch,
}) => {
  const nextStart = async (window) => {
    await window.app.evaluate(({ dialog }) => {
      globalThis.start = new Promise((resolve) => {
        dialog.showOpenDialog = async (_window, { defaultPath }) => (resolve(defaultPath), { filePaths: [] });
      });
    });
    await clickMenu(window.app, 'open');
    return window.app.evaluate(() => globalThis.start);
  };
  const copies = join(scratch, 'work/copies');
  mkdirSync(copies, { recursive: true });
  await studio.choosePath(copies, () => studio.press('Mod+Shift+s'));
  await expect.poll(() => readdirSync(copies)).toContainEqual(expect.stringMatching(/^\w/));
  expect(await nextStart(studio)).toBe(copies);
  await studio.app.close();

  rmSync(copies, { recursive: true });
  const again = await launch(theme.folder);
  await again.ready();
  expect(await nextStart(again)).toBe(join(scratch, 'work'));
});

test('quitting after a publish stops the catalog cleanly', async ({ studio }) => {
  await studio.button('Publish').click();
  await expect(studio.dialog).toContainText('Live.');
  const child = studio.app.process();
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  await studio.app.close();
  expect(complaints).not.toContain('Unhandled');
  expect(child.exitCode).toBe(0);
});

test('a path that cannot be opened at the start is named, over the welcome page', async ({
  launch,
  scratch,
}) => {
  const missing = join(scratch, 'no such theme');
  const { page } = await launch(missing);
  await expect(page.getByRole('alert').filter({ hasText: missing })).toBeVisible();
  await expect(page.locator('.welcome .starter').first()).toBeVisible();
});

test('a second start hands its theme to the first window', async ({ studio, scratch, home }) => {
  await runCli(['new', 'i99dash', join(scratch, 'second-theme')]);
  const options = { cwd: scratch, env: { ...process.env, THEME_STUDIO_HOME: home } };
  await promisify(execFile)(process.env.ELECTRON_PATH, [...ELECTRON_FLAGS, ROOT, 'second-theme'], options);
  await expect(studio.heading).toContainText('Second Theme');
  expect(studio.app.windows()).toHaveLength(1);
});
