import AxeBuilder from '@axe-core/playwright';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT, runCli } from '../support/cli.ts';
import { write } from '../support/files.ts';
import { listen } from '../support/listeners.ts';
import { expect, test } from '../support/studio.ts';

const HOSTILE = `</title></style><script>document.title="Ran"</script><img src=x onerror="document.title='Ran'"> & \${1}`;

test('a designer shares a web theme, and its page is safe to open, on a phone too', async ({
  launch,
  scratch,
}) => {
  const web = await listen((_request, response) => response.end());
  const folder = join(scratch, 'site');
  cpSync(join(ROOT, 'resources/starters/lazysite/northlight'), folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, 'theme.json'), 'utf8'));
  write(join(folder, 'theme.json'), JSON.stringify({ ...manifest, description: HOSTILE }));
  write(
    join(folder, 'layout.tt'),
    `<!doctype html><link rel="stylesheet" href="${web.url}/a.css"><img src="${web.url}/a.png">
    <h1>Still</h1><script>document.querySelector('h1').textContent = 'Ran'</script><p style="height: 300vh">`,
  );
  const file = join(scratch, 'northlight-review.html');
  writeFileSync(file, 'Mine');
  const studio = await launch(folder, { isBreachExpected: true });
  const { page, dialog, button } = studio;

  await studio.choosePath(scratch, () => button('Share').click());
  await expect(dialog).toContainText('exists already');
  await button('Replace').click();
  await expect(dialog).toContainText('The review page is ready');
  await expect(dialog).toContainText('does without its 2 files from the web');
  await expect(button('Open the page')).toBeFocused();
  expect(await seriousFindings(page, 'iframe')).toEqual([]);
  await button('Done').click();

  const client = await page.context().newPage();
  const [requests, complaints] = [[], []];
  client.on('request', (request) => !request.url().startsWith('data:') && requests.push(request.url()));
  client.on('console', (message) => complaints.push(message.text()));
  await client.goto(pathToFileURL(file).href);
  await expect(client).toHaveTitle('northlight · Design review');
  await expect(client.getByRole('banner')).toContainText(HOSTILE);
  await expect(client.getByText('This theme loads 2 files from 127.0.0.1')).toBeVisible();
  await expect(client.frameLocator('main iframe >> nth=0').locator('h1')).toHaveText('Still');
  await client.locator('main iframe').first().hover();
  await client.mouse.wheel(0, 300);
  await expect(client.frameLocator('main iframe >> nth=0').locator('h1')).not.toBeInViewport();
  const phone = client.frameLocator('main iframe >> nth=1');
  await client.frameLocator('main iframe >> nth=0').locator('html').focus();
  await client.keyboard.press('Tab');
  await expect(phone.locator('html:focus-visible')).toHaveCount(1);
  await client.keyboard.press('End');
  await expect(phone.locator('h1')).not.toBeInViewport();
  await client.setViewportSize({ width: 390, height: 844 });
  expect(await client.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  // Axe cannot run inside a frame that allows no script.
  expect(
    (await new AxeBuilder({ page: client }).setLegacyMode().options({ iframes: false }).analyze()).violations,
  ).toEqual([]);
  expect([requests, complaints]).toEqual([[pathToFileURL(file).href], []]);

  // The policy holds by itself, whatever gets into the page.
  await client.evaluate(
    (src) => new Promise((onerror) => Object.assign(new Image(), { onerror, src })),
    `${web.url}/b.png`,
  );
  expect(web.requests).toEqual([]);
  await web.close();

  const chat = join(scratch, 'chat');
  cpSync(join(ROOT, 'resources/starters/cumcord/afterglow'), chat, { recursive: true });
  write(
    join(chat, 'cumcord_theme.json'),
    JSON.stringify({ name: HOSTILE, description: HOSTILE, author: HOSTILE }),
  );
  const out = join(scratch, 'chat.html');
  const { json } = await runCli(['review', chat, '--out', out, '--json'], {
    THEME_STUDIO_HOME: join(scratch, 'home'),
  });
  expect([json().file, existsSync(out)]).toEqual([out, true]);
  await client.goto(pathToFileURL(out).href);
  await expect(client.getByRole('heading', { level: 1 })).toHaveText(HOSTILE);
  await expect(client).toHaveTitle(`${HOSTILE} · Design review`);
  expect(await client.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
