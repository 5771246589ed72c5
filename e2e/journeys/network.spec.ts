// Runs in both hosts, since each has a network stack of its own: Chromium's in Electron, and Node's for a browser.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { seriousFindings } from '../support/accessibility.ts';
import { companyNetwork, proxyVariables } from '../support/company-network.ts';
import { write } from '../support/files.ts';
import { ACCOUNT, mockSite } from '../support/lazysite-server.ts';
import { listen } from '../support/listeners.ts';
import { mockCatalog } from '../support/mock-catalog.ts';
import { expect, test as base } from '../support/studio.ts';

const ROWS = JSON.stringify({ themes: [{ id: 'quay' }] });
const [USER, PASSWORD] = ACCOUNT.split(':');

/** A sign-in sends its secret only where it has found a list of themes. */
const behindList = (answer) => (request, response) =>
  request.url.includes('/api/v1/themes?') ? response.end(ROWS) : answer(response);

/** By the first part of the path. */
const ANSWERS = {
  tagged: ({ headers }, response) =>
    headers['if-none-match'] === '"one"'
      ? response.writeHead(304).end()
      : response
          .writeHead(200, { ETag: '"one"', 'Cache-Control': 'max-age=600', 'Set-Cookie': 'seen=1; Path=/' })
          .end(ROWS),
  moved: behindList((response) =>
    response.writeHead(307, { Location: '/elsewhere', 'Set-Cookie': 'seen=1' }).end(),
  ),
  locked: behindList((response) => response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="x"' }).end()),
  packed: (_, response) => response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(gzipSync(ROWS)),
  huge: (_, response) =>
    response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(gzipSync(Buffer.alloc(9e6))),
  short: (_, response) =>
    response.writeHead(200, { 'Content-Length': 99 }).write('{', () => response.destroy()),
  hop: (_, response) => response.writeHead(302, { Location: '/hop' }).end(),
  inward: ({ socket }, response) =>
    response.writeHead(302, { Location: `http://127.0.0.1:${socket.localPort}/elsewhere` }).end(),
  sheet: (_, response) => response.writeHead(200, { 'Content-Type': 'text/css' }).end('h1 { opacity: 0.5 }'),
};

const test = base.extend({
  async company({ scratch }, provide, { project }) {
    const isDesktop = project.name !== 'chromium';
    base.skip(
      isDesktop && (process.platform !== 'linux' || spawnSync('certutil').error !== undefined),
      'Only on Linux, with certutil, can a test have a proxy and an authority of its own.',
    );
    const seen = [];
    const server = await listen((request, response) => {
      seen.push({ ...request.headers, url: request.url });
      (ANSWERS[request.url.split('/')[1]] ?? (() => response.writeHead(404).end()))(request, response);
    });
    const [catalog, site] = [await mockCatalog({}, 'https://catalog.test'), await mockSite()];
    const hosts = { 'web.test': server.url, 'catalog.test': catalog.url, 'site.test': site.url };
    const network = await companyNetwork(scratch, hosts);
    const env = {
      ...proxyVariables({
        HTTPS_PROXY: `http://${network.address}`,
        HTTP_PROXY: `http://${network.address}`,
      }),
      // A desktop's own proxy settings would come first. The last entry asks Chromium to send loopback there too.
      ...(isDesktop
        ? {
            HOME: network.trustingHome(),
            XDG_CURRENT_DESKTOP: '',
            DESKTOP_SESSION: '',
            NO_PROXY: '<-loopback>',
          }
        : {}),
      NODE_EXTRA_CA_CERTS: isDesktop ? undefined : network.caFile,
    };
    await provide({ network, server, seen, site, env, isDesktop });
    await Promise.all([network, server, catalog, site].map((each) => each.close()));
  },
});

/** Calls the main process as the window does, and gives the value or the failure's message. */
const callerOf =
  ({ page }) =>
  (method, params) =>
    page.evaluate(
      async ([name, given]) => {
        const reply = await (window.studio?.request(name, given) ??
          fetch(`api/${name}`, { method: 'POST', body: JSON.stringify(given) }).then((each) => each.json()));
        return reply.ok ? reply.value : reply.failure.message;
      },
      [method, params],
    );

test('behind a proxy and a company’s authority, requests keep their rules and failures name their cause', async ({
  launch,
  company,
  theme,
}) => {
  const { network, server, seen, site, env, isDesktop } = company;
  const studio = await launch(undefined, { env });
  await expect(studio.button('Browse a catalog…')).toBeVisible();
  const call = callerOf(studio);
  const browse = (catalog) => call('browseCatalog', { catalog, format: 'i99dash', offset: 0 });
  const signIn = (catalog) => call('signInToCatalog', { catalog, credential: { token: 'tok3n' } });
  const download = (bundleUrl) =>
    call('openListed', { catalog: 'https://web.test', bundleUrl, bundleSha256: '0' });
  const page = { rows: [{ id: 'quay' }], hasMore: false };

  await test.step('loopback takes no proxy', async () => {
    expect(await browse(`${server.url}/packed`)).toEqual(page);
    expect(await browse('local')).toMatchObject({ rows: [] });
    expect(network.asked).toEqual([]);
  });

  await test.step('only the studio’s own cache answers, and no cookie is kept', async () => {
    for (let round = 0; round < 2; round++) expect(await browse('https://web.test/tagged')).toEqual(page);
    expect(seen.slice(-2).map((each) => each['if-none-match'])).toEqual([undefined, '"one"']);
  });

  await test.step('a secret follows no redirect, and a server’s challenge is its refusal', async () => {
    expect(await signIn('https://web.test/moved')).toContain('redirects elsewhere (HTTP 307)');
    expect(await signIn('https://web.test/locked')).toContain('did not accept the token (HTTP 401)');
    const account = { user: USER, password: PASSWORD };
    for (let round = 0; round < 2; round++)
      expect(await call('signInToSite', { url: 'https://web.test/moved', ...account })).toContain(
        '(HTTP 307)',
      );
    expect(seen.filter(({ url, cookie }) => url === '/elsewhere' || cookie)).toEqual([]);
  });

  await test.step('a download follows five redirects, none of them inward, and sends no password', async () => {
    for (const path of ['hop', 'inward'])
      expect(await download(`http://web.test/${path}`)).toContain('an address that the studio will not ask');
    expect(seen.filter(({ url }) => url === '/hop')).toHaveLength(6);
    expect(await download('https://ana:s3cret@web.test/hop')).toBe(
      'Cannot reach the catalog at https://web.test: its address holds a user name or a password, which the studio does not send.',
    );
  });

  await test.step('a reply is limited once it is decompressed, and one that is cut short fails', async () => {
    expect(await browse('https://web.test/huge')).toContain('its answer is over the limit of 8');
    expect(await browse('https://web.test/short')).toContain('the connection was cut');
  });

  await test.step('a theme is published to a catalog', async () => {
    const { handle } = await call('openTheme', { path: theme.folder });
    expect(await signIn('https://catalog.test')).toMatchObject({ destination: 'https://catalog.test' });
    expect(await call('publish', { theme: handle, catalog: 'https://catalog.test' })).toMatchObject({
      status: 'auto-approved',
    });
  });

  await test.step('a site’s cookie is read from its redirect, and a POST whose reply is lost is sent once', async () => {
    for (const url of ['https://site.test', site.url]) {
      const account = { url, user: USER, password: PASSWORD };
      expect(await call('signInToSite', { ...account, password: 'no' })).toContain(
        'did not accept that name',
      );
      expect(await call('signInToSite', account)).toMatchObject({ destination: url });
      site.interfere = () => undefined;
      expect(await call('activateOnSite', { url, name: 'plain' })).not.toEqual(expect.any(String));
      site.calls.length = 0;
      site.interfere = (action) => (action === 'theme-activate' ? 'drop' : undefined);
      expect(await call('activateOnSite', { url, name: 'plain' })).toContain('the connection was cut');
      expect(site.calls.filter((action) => action === 'theme-activate')).toHaveLength(1);
    }
  });

  await test.step('certificates and the proxy are named as causes', async () => {
    for (const [host, cause] of [
      [
        'stranger',
        `its certificate is from an authority that is not trusted here. If it is your company’s, ${isDesktop ? 'add' : 'set'}`,
      ],
      ['expired', 'its certificate has expired'],
      ['misnamed', 'its certificate is for another name'],
      ['forbidden', 'the proxy refused the connection'],
    ])
      expect(await browse(`https://${host}.test`)).toContain(
        `Cannot reach the catalog at https://${host}.test through the proxy at ${network.address}: ${cause}`,
      );
    await network.close();
    expect(await browse('https://web.test/tagged')).toMatchObject({
      ...page,
      offline: expect.stringContaining('the proxy is down or out of reach'),
    });
  });
});

test('the window asks for the proxy’s password, and a page’s remote stylesheet uses it too @desktop', async ({
  launch,
  company,
  scratch,
}) => {
  const { network, env } = company;
  network.account = 'ana:s3cret';
  const folder = join(scratch, 'layouts/dock/themes/remote');
  write(join(folder, 'theme.json'), { name: 'remote', layouts: ['dock'], config: {} });
  write(
    join(folder, 'assets/main.css'),
    '@import "https://web.test/sheet"; @import "https://expired.test/a";',
  );
  write(
    join(folder, '../../layout.tt'),
    '<!doctype html><link rel="stylesheet" href="[% theme_assets %]/main.css"><h1>Page</h1>',
  );
  const studio = await launch(folder, { env, isBreachExpected: true });
  const { page, dialog } = studio;
  await expect(page.getByRole('button', { name: /^\d+ not loaded/ })).toBeVisible();
  const browse = (path) =>
    callerOf(studio)('browseCatalog', { catalog: `https://web.test/${path}`, format: 'i99dash', offset: 0 });
  const answer = async (password) => {
    await dialog.getByLabel('User').fill('ana');
    await dialog.getByLabel('Password').fill(password);
    await studio.press('Enter');
  };

  const cancelled = browse('packed');
  await expect(dialog).toContainText(`proxy at ${network.address} asks for a user name and password`);
  await answer('wrong');
  await expect(dialog).toContainText('did not accept that user name and password');
  await expect(dialog.getByLabel('Password')).toBeFocused();
  expect(await seriousFindings(page)).toEqual([]);
  await studio.press('Escape');
  expect(await cancelled).toBe(
    `Cannot reach the catalog at https://web.test through the proxy at ${network.address}: the proxy did not accept the user name and password.`,
  );

  // For a moment, Cancel stands for the requests that follow.
  let waiting;
  await expect(async () => {
    waiting = Promise.all([browse('packed'), browse('tagged')]);
    await expect(page.getByRole('dialog')).toHaveCount(1, { timeout: 800 });
  }).toPass();
  await answer('s3cret');
  expect((await waiting).map(({ rows }) => rows)).toEqual([[{ id: 'quay' }], [{ id: 'quay' }]]);

  await page.getByRole('button', { name: /^\d+ not loaded/ }).click();
  await page.getByLabel('Let this theme load from the network').check();
  await expect(page.frameLocator('iframe[title="Home on Desktop"]').locator('h1')).toHaveCSS(
    'opacity',
    '0.5',
  );
  await expect(page.getByText(/expired.test for the preview .*: its certificate has expired/)).toBeVisible();
});
