import { createCanvas, loadImage } from '@napi-rs/canvas';
import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { EVENT_EXPORT, RESULTS_CSV, SESSION_CSV, SESSION_EXPORT } from '../../e2e/support/league-data.ts';
import { optionsFor, writeTheme } from '../../e2e/support/rlt.ts';
import { encodeText } from '../../shared/document/encoding';
import { leavesOf } from '../../shared/scene/scene';
import { loadTheme } from '../workspace/theme';
import { render } from './theme-commands';
import { viewed } from './viewing';

function written(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

async function pixelsWith(data) {
  const starter = join(ROOT, 'resources/starters/rlt/chequered');
  const { json } = await render(starter, { out: scratchFolder(), view: 'race_results', data });
  const image = await loadImage(readFileSync(json.images[0].file));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return createHash('sha256')
    .update(context.getImageData(0, 0, image.width, image.height).data)
    .digest('hex');
}

test('a session export, and the same results as CSV, draw the same pixels', { timeout: 60_000 }, async () => {
  const exported = await pixelsWith(written('race.json', JSON.stringify(SESSION_EXPORT)));
  const asExcelSavesIt = encodeText({
    text: SESSION_CSV.replace(/,(?! Jr)/g, '\t'),
    encoding: 'utf-16le-bom',
  });
  expect(await pixelsWith(written('race.csv', SESSION_CSV))).toBe(exported);
  expect(await pixelsWith(written('RACE.TSV', asExcelSavesIt))).toBe(exported);
  expect(await pixelsWith(written('other.csv', SESSION_CSV.replace('18.5', '18')))).not.toBe(exported);
});

test('the starter’s header has its dot only between a league and a season', async () => {
  const starter = await loadTheme(join(ROOT, 'resources/starters/rlt/chequered'));
  const design = await starter.format.loadDesign();
  const dotsWith = async (csv) => {
    const { theme, viewing } = await viewed(starter, { data: written('race.csv', csv) });
    const scene = design
      .preview(theme.files)
      .layout('race_results', design.screens[0], optionsFor({ data: viewing.data }));
    return leavesOf(scene.nodes).filter(({ text }) => text?.trim() === '·').length;
  };
  expect([await dotsWith(SESSION_CSV), await dotsWith(RESULTS_CSV)]).toEqual([1, 0]);
});

async function tablesWith(options, folder = writeTheme(scratchFolder())) {
  const { theme, viewing } = await viewed(await loadTheme(folder), options);
  return { viewing, ...JSON.parse(theme.files.get('.theme-studio/league.json').text).tables };
}

test('a column that is not understood is named, and --column assigns it', async () => {
  const complaints = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const data = written('race.csv', RESULTS_CSV.replace('points', 'Haul'));
  expect((await tablesWith({ data })).results[0].points).toBeUndefined();
  expect(complaints.mock.calls).toEqual([
    [expect.stringContaining(':1: The column "Haul" is not understood')],
  ]);
  expect((await tablesWith({ data, column: ['haul=points'] })).results[0].points).toBe('25');
  await tablesWith({ data, column: ['Haul='] });
  expect(complaints).toHaveBeenCalledOnce();
  complaints.mockRestore();

  await expect(tablesWith({ data, column: ['Haul=loot'] })).rejects.toThrow('there is no "loot". Use round,');
  await expect(tablesWith({ data, column: ['Loot=points'] })).rejects.toThrow('has no such column');
  await expect(tablesWith({ column: ['Haul=points'] })).rejects.toThrow('goes with --data');
  await expect(
    tablesWith({ data: written('race.csv', RESULTS_CSV.replace('driver', 'Who')) }),
  ).rejects.toThrow('No column names the driver. The column "Who" is not understood');
});

test('--session chooses among the sessions of the data', async () => {
  const data = written('event.json', JSON.stringify(EVENT_EXPORT));
  expect((await tablesWith({ data, session: 'dash' })).viewing.session).toBe('Dash');
  await expect(tablesWith({ data, session: 'Heat' })).rejects.toThrow('Use Shoot-out, Dash or Race');
  await expect(tablesWith({ data: written('race.csv', RESULTS_CSV), session: 'Dash' })).rejects.toThrow(
    'two sessions or more',
  );
});

test('a language that the theme lacks is named, and one without its region is known', async () => {
  const complaints = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const starter = await loadTheme(join(ROOT, 'resources/starters/rlt/chequered'));
  for (const language of ['es', 'ES-es', 'sp']) await viewed(starter, { language });
  expect(complaints.mock.calls).toEqual([[expect.stringMatching(/nothing in "sp"\. It has en-US.* es-ES/)]]);
  complaints.mockRestore();
});

test('a file’s teams get the logos that the theme’s league has for them, and none of its rows', async () => {
  const folder = writeTheme(scratchFolder());
  cpSync(join(ROOT, 'e2e/stored/league/1'), folder, { recursive: true });
  const { teams, penalties } = await tablesWith({ data: written('race.csv', RESULTS_CSV) }, folder);
  expect(teams).toEqual([
    { name: 'Kite Works', color: '#12AB34', logo: expect.stringContaining('.png') },
    { name: 'Heron GP' },
  ]);
  expect(penalties).toBeUndefined();
});
