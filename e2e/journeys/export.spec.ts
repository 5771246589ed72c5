import { unzipSync } from 'fflate';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT } from '../support/cli.ts';
import { write } from '../support/files.ts';
import { expect, test } from '../support/studio.ts';

test('an export stays out of the theme, asks before it replaces, and lists what it left out', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'league');
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  write(join(folder, 'members.xlsx'), 'names');
  write(join(folder, 'old.json'), '{}');
  const bundle = write(join(scratch, 'my.chequered-1.0.0.zip'), 'mine');
  const studio = await launch(folder);
  await studio.ready();
  const { page, dialog } = studio;
  const leftOut = page.getByRole('list', { name: '2 files left out' });

  await studio.choosePath(folder, () => studio.button('Export').click());
  await expect(dialog).toContainText('is part of the theme itself');
  expect(readdirSync(folder).filter((name) => name.endsWith('.zip'))).toEqual([]);

  await studio.choosePath(scratch, () => studio.button('Choose another folder…').click());
  await expect(dialog).toContainText('exists already');
  await studio.button('Cancel').click();
  expect(readFileSync(bundle, 'utf8')).toBe('mine');

  await studio.choosePath(scratch, () => studio.button('Export').click());
  await studio.button('Replace').click();
  await expect(leftOut).toContainText('members.xlsx is no part of the theme.');
  await expect(page.getByRole('list', { name: '1 warning' })).toContainText('The app never loads old.json');
  expect(await seriousFindings(page)).toEqual([]);
  expect(Object.keys(unzipSync(readFileSync(bundle)))).not.toContain('my.chequered/members.xlsx');
  await studio.press('Enter');

  write(join(scratch, 'app/user/settings.json'), '{}');
  await studio.choosePath(join(scratch, 'app'), () => studio.fromPublishMenu('Publish to the folder'));
  await expect(dialog).toContainText('Installed');
  await expect(leftOut).toContainText('members.xlsx');
});
