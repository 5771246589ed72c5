import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { findHome } from '../workspace/locations';
import { serveStudio } from './server';

async function start() {
  const server = await serveStudio({ home: findHome(join(scratchFolder(), 'home')), port: 0 });
  onTestFinished(server.close);
  const { hostname, port, origin, pathname } = new URL(server.url);
  const send = async (path, { method = 'GET', headers = {}, body } = {}) => {
    const [response] = await once(request({ hostname, port, path, method, headers }).end(body), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  const call = async (method, params) =>
    JSON.parse(
      (
        await send(`${pathname}api/${method}`, {
          method: 'POST',
          headers: { Origin: origin },
          body: JSON.stringify(params),
        })
      ).body,
    );
  return { hostname, base: pathname, send, call };
}

test('serves the window on loopback, under a policy with no eval and no other origin', async () => {
  const { hostname, base, send } = await start();
  const { status, headers } = await send(base);
  expect([hostname, status]).toEqual(['127.0.0.1', 200]);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
});

test('refuses a request without the secret, for another host, or from another origin', async () => {
  const { base, send } = await start();
  const refused = [
    await send('/'),
    await send(`/${'x'.repeat(32)}/`),
    await send(base, { headers: { Host: 'rebound.example' } }),
    await send(`${base}api/start`, {
      method: 'POST',
      body: '{}',
      headers: { Origin: 'https://site.example' },
    }),
    await send(`${base}api/start`, { method: 'POST', body: '{}' }),
  ];
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
});

test('serves nothing outside the built window', async () => {
  const { base, send } = await start();
  for (const path of [
    '..%2f..%2feslint.config.js',
    '..%5c..%5cresources%5cicon.svg',
    '../../resources/icon.svg',
  ]) {
    expect((await send(base + path)).status).toBeGreaterThanOrEqual(403);
  }
});

test('checks every request, and keeps a theme’s handle to its own folder', async () => {
  const { call } = await start();
  const { value: theme } = await call('openTheme', { path: themeFolder() });
  const [starter] = (await call('listStarters', {})).value;
  const edit = { text: '', encoding: 'utf-8' };
  const failures = [
    await call('constructor', {}),
    await call('openTheme', { path: 7 }),
    await call('readFile', { theme: 'guess', path: 'theme.json' }),
    await call('readFile', { theme: theme.handle, path: '../theme.json' }),
    await call('saveFiles', {
      theme: theme.handle,
      unsaved: [{ path: 'run.sh', revision: '', content: edit }],
    }),
    await call('saveFiles', { theme: starter.handle, unsaved: [] }),
    await call('saveCopy', { theme: theme.handle, contents: [{ path: '../out.json', content: edit }] }),
  ];
  expect(failures.map(({ failure }) => failure.code)).toEqual([
    'bridge/bad-request',
    'bridge/bad-request',
    'theme/closed',
    'file/outside',
    'file/not-text',
    'file/read-only',
    'file/outside',
  ]);
});

test('a second theme from one starter gets its own folder and id', async () => {
  const { call } = await start();
  const create = async () => (await call('createTheme', { format: 'i99dash', starter: 'paper-ink' })).value;
  const ids = [await create(), await create()].map(
    ({ files }) => JSON.parse(files.find(({ path }) => path === 'theme.json').text).id,
  );
  expect(ids).toEqual(['paper-ink', 'paper-ink-2']);
});
