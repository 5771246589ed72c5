import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from '../support/studio.ts';

const KILLS = 20;
const MOST_LOST_MS = 1000;

/** Half of the kills follow a save within milliseconds. The rest follow over a second of typing with none. */
const rounds = fc.sample(fc.record({ keys: fc.integer({ min: 6, max: 14 }), wait: fc.nat(25) }), {
  seed: 8,
  numRuns: KILLS,
});

test(`${KILLS} kills while typing and saving break no file, and lose at most the last second`, async ({
  launch,
  theme,
}) => {
  test.setTimeout(KILLS * 20_000);
  const files = readdirSync(theme.folder);
  /** The text after each key, and when it was typed. */
  let typed = [{ text: theme.text(), at: 0 }];
  let killedAt = Infinity;

  for (const [index, round] of [...rounds, undefined].entries()) {
    const studio = await launch(theme.folder);
    await expect(studio.line('{')).toBeVisible();
    await studio.focusEditor();
    await studio.press('Mod+s');
    await expect(studio.heading).toContainText('saved');
    const kept = typed.findIndex(({ text }) => text === theme.text());
    expect(kept, `start ${index}`).toBeGreaterThanOrEqual(
      typed.findLastIndex(({ at }) => at < killedAt - MOST_LOST_MS),
    );
    expect(readdirSync(theme.folder)).toEqual(files);
    if (!round) break;

    typed = [{ text: theme.text(), at: 0 }];
    const type = async (key) => {
      await studio.page.keyboard.type(key);
      typed.push({ text: typed.at(-1).text + key, at: Date.now() });
    };
    const save = () => studio.press('Mod+s');
    await studio.press('Mod+End');
    for (const key of '//') await type(key);
    for (let key = 0; key < round.keys; key++) {
      await type(String(key % 10));
      if (key % 4 === 3) await save();
    }
    const until = Date.now() + (index % 2 === 0 ? 0 : MOST_LOST_MS * 1.4);
    while (Date.now() < until) await Promise.all([type('7'), sleep(40)]);
    if (index % 2 === 0) await save();
    await sleep(round.wait);
    killedAt = Date.now();
    await studio.kill();
    expect(
      typed.map(({ text }) => text),
      `kill ${index}`,
    ).toContain(theme.text());
  }
});

test('a window that dies comes back with its edits', async ({ studio }) => {
  await studio.replaceText('1.0.0', '2.0.0');
  await sleep(MOST_LOST_MS);
  // Playwright's page ends with its process, so the main process is asked what the new one shows.
  const shown = () =>
    studio.app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      return webContents.isLoading() ? '' : webContents.executeJavaScript('document.body.textContent');
    });
  const crash = () =>
    studio.app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      return new Promise((resolve) => webContents.once('did-finish-load', () => resolve()));
    });
  await crash();
  await expect.poll(shown).toMatch(/2\.0\.0 · edited.*The window stopped unexpectedly/s);
  await crash();
  await expect.poll(shown).toMatch(/Harbour Night.*Unsaved edits.*The window stopped again/s);
});
