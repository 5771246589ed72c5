import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { loadTheme } from '../workspace/theme';
import { addressNoteOf } from './lasting-address';
import { startLocalCatalog } from './local-catalog';
import { publishTheme } from './publish';

async function start(folder) {
  const { client, stop } = await startLocalCatalog(folder);
  let stopped;
  const stopOnce = () => (stopped ??= stop());
  onTestFinished(stopOnce);
  const publish = async () =>
    publishTheme(await loadTheme(themeFolder()), { marks: scratchFolder(), connect: async () => client });
  return { url: client.url, stop: stopOnce, publish };
}

const textAt = (url) =>
  fetch(url, { headers: { Connection: 'close' } }).then((reply) => reply.text(), String);

test('a link works after a restart, and its page says that it is for this machine', async () => {
  const folder = scratchFolder();
  const first = await start(folder);
  const { links } = await first.publish();
  await first.stop();
  expect((await start(folder)).url).toBe(first.url);
  expect(await textAt(links.pageUrl)).toMatch(/work on this machine only[^]*Quay/);
});

test('while another program has the port a second stands in, and afterwards the links of both work', async () => {
  const folder = scratchFolder();
  const first = await start(folder);
  await first.stop();
  const stranger = createServer().listen(new URL(first.url).port, '127.0.0.1');
  await once(stranger, 'listening');
  const second = await start(folder);
  const { links } = await second.publish();
  await second.stop();
  const third = await start(folder);
  expect([third.url === first.url, third.url]).toEqual([false, new URL(links.pageUrl).origin]);
  await third.stop();

  await once(stranger.close(), 'close');
  expect((await start(folder)).url).toBe(first.url);
  for (const url of [first.url, links.pageUrl]) expect(await textAt(url)).toContain('Quay');
});

test('two at once give the same links, and the one that stays takes the address over', async () => {
  const folder = scratchFolder();
  const [command, window] = [await start(folder), await start(folder)];
  const { links } = await window.publish();
  expect(links.pageUrl).toBe(`${command.url}/themes/quay`);
  expect(await textAt(links.pageUrl)).toContain('Quay');
  await command.stop();
  await expect.poll(() => textAt(links.pageUrl), { timeout: 10_000 }).toContain('Quay');
  await window.stop();
  expect((await start(folder)).url).toBe(command.url);
});

test('an address note of version 1 keeps its port, and a damaged one is set aside', async () => {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'e2e/stored/address/1.json'), addressNoteOf(folder));
  await (await start(folder)).stop();
  expect(JSON.parse(readFileSync(addressNoteOf(folder), 'utf8')).ports[0]).toBe(24_199);
  writeFileSync(addressNoteOf(folder), '{"version": 1, "ports": ["');
  expect(await textAt((await start(folder)).url)).toContain('Nothing is published');
  expect(readdirSync(folder).join()).toContain('address.json.damaged-');
});
