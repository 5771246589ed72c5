import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { settleJournals } from './journal';

test('journals of version 1 are settled, and only once when two programs start together', async () => {
  const root = scratchFolder();
  cpSync(join(ROOT, 'e2e/stored/journals/1'), root, { recursive: true });
  const journals = join(root, 'journals');
  for (const path of readdirSync(journals).map((name) => join(journals, name)))
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll('/sample', root.replaceAll('\\', '/')));

  const notices = await Promise.all([settleJournals(journals), settleJournals(journals)]);
  expect(notices.flat().sort()).toEqual([
    'A save of quay was interrupted, and has been finished.',
    'An install of quay was interrupted, and has been rolled back.',
  ]);
  const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
  expect(['quay/a.json', 'quay/b.json', 'user/themes/quay/a.json'].map(read)).toEqual(['new', 'new', 'old']);
  expect(['journals', 'quay', 'user'].map((name) => readdirSync(join(root, name)))).toEqual([
    [],
    ['a.json', 'b.json'],
    ['themes'],
  ]);
});
