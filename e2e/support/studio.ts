import { test as base, expect } from '@playwright/test';
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './cli.ts';
import { launchChromium, launchElectron, launchPackaged } from './hosts.ts';

const HOSTS = {
  electron: { start: launchElectron, needs: 'ELECTRON_PATH' },
  chromium: { start: launchChromium },
  packaged: { start: launchPackaged, needs: 'PACKAGED_APP' },
};

function paste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.activeElement.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
}

/** Drives the window as a designer would: by what is shown, with real keys and clicks. */
function driver(host) {
  const { page } = host;
  const controls = page.getByRole('region', { name: 'Controls' });
  const editor = page.locator('.monaco-editor').first();
  const screen = (name = 'Home on Centre screen') => page.getByRole('img', { name, exact: true });
  const line = (text) => editor.locator('.view-line', { hasText: text }).first();
  const button = (name) => page.getByRole('button', { name, exact: true });

  return {
    ...host,
    controls,
    editor,
    screen,
    line,
    button,
    problems: page.getByRole('region', { name: 'Problems' }),
    dialog: page.getByRole('dialog').last(),
    status: page.locator('.status-bar'),
    heading: page.locator('.theme-facts'),
    selectedControl: controls.locator('.control[data-selected]'),
    press: (keys) => page.keyboard.press(keys.replace('Mod', 'ControlOrMeta')),
    tab: (name) => page.getByRole('tab', { name, exact: true }).click(),

    async ready() {
      await expect(line('{')).toBeVisible();
      await expect(page.locator('.stage canvas').first()).toBeVisible();
    },

    async focusEditor() {
      await editor.click({ position: { x: 120, y: 18 } });
    },

    /** Selects the first occurrence of `text` in the editor, through its find box. */
    async selectText(text) {
      await this.focusEditor();
      await this.press('Mod+f');
      await editor.getByRole('textbox', { name: 'Find', exact: true }).fill(text);
      await expect(editor.locator('.matchesCount')).toContainText('1 of');
      await this.press('Escape');
    },

    async replaceText(text, replacement) {
      await this.selectText(text);
      const shown = () => editor.locator('.view-lines').textContent();
      const before = await shown();
      // Pasted, since typing would set off the editor's closing quotes and brackets.
      await (replacement ? page.evaluate(paste, replacement) : this.press('Delete'));
      await expect.poll(shown).not.toBe(before);
    },

    /** How many of a screen's pixels are exactly this `#RRGGBB`. */
    pixelsOf: (hex, name) =>
      screen(name).evaluate(
        (canvas, wanted) => {
          const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          let found = 0;
          for (let index = 0; index < data.length; index += 4) {
            if ((data[index] << 16) + (data[index + 1] << 8) + data[index + 2] === wanted) found++;
          }
          return found;
        },
        parseInt(hex.slice(1), 16),
      ),

    /** Answers the path dialog that `open` brings up. A native one cannot be driven, so it is replaced. */
    async choosePath(path, open) {
      await host.app?.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ filePaths: [chosen] });
      }, path);
      await open();
      if (host.app) return;
      await page.getByLabel('Path', { exact: true }).fill(path);
      await this.press('Enter');
    },

    async fromPublishMenu(item) {
      await button('Destination').click();
      await page.getByRole('menu').getByText(item).click();
    },

    async clickAt(locator, across, down) {
      const { x, y, width, height } = await locator.boundingBox();
      await page.mouse.click(x + width * across, y + height * down);
    },

    async drag(locator, from, to) {
      const { x, y, width, height } = await locator.boundingBox();
      await page.mouse.move(x + width * from[0], y + height * from[1]);
      await page.mouse.down();
      await page.mouse.move(x + width * to[0], y + height * to[1], { steps: 8 });
      await page.mouse.up();
    },

    drop(locator, name, type, bytes) {
      return this.dropAll(locator, [{ name, type, bytes }]);
    },

    async dropAll(locator, files) {
      const dataTransfer = await page.evaluateHandle(
        (encoded) => {
          const transfer = new DataTransfer();
          for (const { name, type, base64 } of encoded) {
            const content = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
            transfer.items.add(new File([content], name, { type }));
          }
          return transfer;
        },
        files.map(({ name, type, bytes }) => ({ name, type, base64: Buffer.from(bytes).toString('base64') })),
      );
      await locator.dispatchEvent('drop', { dataTransfer });
    },
  };
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to learn what a fixture needs
  async scratch({}, provide) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'theme-studio-')));
    await provide(folder);
    for (const name of readdirSync(folder)) chmodSync(join(folder, name), 0o755);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  home: ({ scratch }, provide) => provide(join(scratch, 'home')),

  /** A copy of the first starter. */
  async theme({ scratch }, provide) {
    const folder = join(scratch, 'my theme سمة');
    cpSync(join(ROOT, 'resources/starters/i99dash/harbour-night'), folder, { recursive: true });
    const file = join(folder, 'theme.json');
    await provide({
      folder,
      file,
      text: () => readFileSync(file, 'utf8'),
      json: () => JSON.parse(readFileSync(file, 'utf8')),
    });
  },

  /** Starts the studio in this project's host. An uncaught error or a breach of the CSP fails the test. */
  async launch({ home }, provide, { project }) {
    const { start, needs } = HOSTS[project.name];
    base.skip(needs !== undefined && !process.env[needs], `${needs} is not set.`);
    const hosts = [];
    const faults = [];
    await provide(async (path, { isBreachExpected = false, env = {} } = {}) => {
      const host = await start({ home, path, env });
      hosts.push(host);
      host.page.setDefaultTimeout(15_000);
      host.page.on('pageerror', (error) => faults.push(error.stack || String(error.message)));
      host.page.on(
        'console',
        (message) =>
          !isBreachExpected && /Content Security Policy/.test(message.text()) && faults.push(message.text()),
      );
      return driver(host);
    });
    for (const host of hosts) await host.stop();
    expect(faults).toEqual([]);
  },

  /** The studio with `theme` open. */
  async studio({ launch, theme }, provide) {
    const studio = await launch(theme.folder);
    await studio.ready();
    await provide(studio);
  },
});

export { expect };
