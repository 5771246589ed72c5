import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { publish } from './publish-commands';
import { checkFlags } from './publish-flags';

test.each([
  ['folder', { to: '127.0.0.1:4199' }, 'start its address with https://'],
  ['folder', { to: 'localhost:4199/themes' }, 'start its address with https://'],
  ['folder', { to: 'themes.example.com', key: 'id_ed25519' }, 'start its address with https://'],
  ['folder', { to: '.', beta: true }, 'a folder has no beta track'],
  ['site', { to: 'https://www.example.com', beta: true }, 'a site has no beta track'],
])('publishing to a %s with %j is refused', (kind, options, message) => {
  expect(() => checkFlags(kind, options)).toThrow(message);
});

test.each(['example.github.io', 'C:\\themes', 'C:/2026'])('%s may be a new folder', (to) => {
  expect(checkFlags('folder', { to })).toEqual([]);
});

test('a beta writes nothing into a folder, and notes that a folder drops are named', async () => {
  const [own, to] = [scratchFolder(), scratchFolder()];
  vi.stubEnv('THEME_STUDIO_HOME', scratchFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  write(join(own, 'dusk.theme.css'), '/**\n * @name Dusk\n */\na {}');
  await expect(publish(own, { to, beta: true })).rejects.toThrow('no beta track');
  expect(readdirSync(to)).toEqual([]);
  expect((await publish(own, { to, notes: 'Dimmer' })).complaints).toContain(
    'A folder has no use for --notes.',
  );
});
