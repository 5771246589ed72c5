import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { browserColors } from '../support/browser-colors.ts';
import { CASCADE_CASES, CASE_BODY } from '../support/cascade-cases.ts';
import { write } from '../support/files.ts';
import { listen } from '../support/listeners.ts';
import { expect, test } from '../support/studio.ts';

test('the preview and Problems say what is not loaded or not shown, and offer no fix for it', async ({
  launch,
  scratch,
}) => {
  const host = await listen((_request, response) => {
    response.setHeader('Content-Type', 'text/css').end('.theme-dark { --background-primary: #102030 }');
  });
  write(
    join(scratch, 'slate/slate.theme.css'),
    `/**\n * @name Slate\n */\n@import url("${host.url}/main.css");\n@import "parts/more.css";\n.visual-refresh { --background-base-lower: #111 }\n`,
  );
  const studio = await launch(join(scratch, 'slate'), { isBreachExpected: true });
  const { page } = studio;
  const notes = page.getByRole('status', { name: 'What the preview lacks' });
  await expect(notes).toContainText('for a later Discord client');
  await expect(notes).toContainText('1 stylesheet not loaded');
  await expect(notes).toContainText('parts/more.css');
  await expect(page.getByText('the audit never uses the network')).toBeVisible();
  await expect(page.getByRole('button', { name: /for a later Discord client/ })).toHaveCount(1);
  await expect(page.getByRole('button', { name: /^Show a fix/ })).toHaveCount(0);
  await expect(studio.button('CSS')).toHaveAttribute('aria-pressed', 'true');
  expect(await seriousFindings(page)).toEqual([]);
  expect(host.requests).toEqual([]);

  await studio.button('Load from the network').press('Enter');
  await expect(page.frameLocator('iframe[title="Dark on Desktop"]').locator('.chat-2ZfjoI')).toHaveCSS(
    'background-color',
    'rgb(16, 32, 48)',
  );
  await expect(notes).not.toContainText('not loaded');
  await host.close();

  // The cases that hold the audit's own cascade, in a real one. Electron 25 lacks some of their CSS.
  if (test.info().project.name !== 'chromium') return;
  await page.goto('about:blank');
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const [name, css] of CASCADE_CASES) {
    await page.setContent(`<!doctype html><style>${css}</style>${CASE_BODY}`);
    expect(await page.evaluate(browserColors, ['#p']), name).toEqual([
      { ink: [119, 119, 119], ground: [255, 255, 255] },
    ]);
  }
});
