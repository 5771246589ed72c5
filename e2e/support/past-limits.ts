// A theme past each limit. The tests check that it is refused by name, and the benchmarks how soon.
import { createCanvas } from '@napi-rs/canvas';
import { zipSync } from 'fflate';
import { cpSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli.ts';
import { write } from './files.ts';
import * as rlt from './rlt.ts';

export const chain = (length, link) => Object.fromEntries(Array.from({ length }, (_, index) => link(index)));
const rendering = (folder, ...more) => ['render', folder, '--out', `${folder}-out`, ...more];
const zipOf = (folder, entries) => write(`${folder}.zip`, zipSync(entries, { level: 0 }));

function starter(folder, name) {
  cpSync(join(ROOT, 'resources/starters', name), folder, { recursive: true });
  return folder;
}

function components(folder, length, uses) {
  const component = (index) => ({
    ComponentName: `c${index}`,
    ...rlt.stack(Array(index + 1 < length ? uses : 0).fill(rlt.use(`c${index + 1}`))),
  });
  const files = chain(length, (index) => [`components/c${index}.json`, component(index)]);
  return rendering(rlt.writeTheme(folder, rlt.use('c0'), files));
}

function templates(folder, length, uses) {
  const use = (index, id) => ({ type: 'templateRef', id: `r${id}`, templateId: `t${index}` });
  const children = (index) =>
    Array.from({ length: index + 1 < length ? uses : 0 }, (_, id) => use(index + 1, id));
  const all = Array.from({ length }, (_, index) => ({
    type: 'viewTemplate',
    id: `t${index}`,
    node: { type: 'container', children: children(index) },
  }));
  return deviceDocument(folder, all, [use(0, 0)]);
}

function constants(folder, length, holding) {
  const all = Array.from({ length }, (_, index) => ({
    type: 'constant',
    data: { [`c${index}`]: index > 0 ? holding(`\${constant.c${index - 1}}`) : 1 },
  }));
  return deviceDocument(folder, all, []);
}

function deviceDocument(folder, assets, children) {
  write(join(folder, 'light.json'), { type: 'theme', id: 'light' });
  write(join(folder, 'app/root.json'), { assets: [...assets, { type: 'viewScreen', id: 'main', children }] });
  return rendering(folder, '--view', 'main', '--screen', '320x240');
}

function page(folder, template) {
  const layout = join(write(`${folder}-layouts/default/layout.tt`, template), '..');
  return rendering(starter(folder, 'lazysite/northlight'), '--layout', layout);
}

/** For each: words of its refusal, and what writes it into a new folder and gives the command's arguments. */
export const PAST_LIMITS = {
  'a file of 3 GB': [
    '8 MB',
    (folder) => {
      truncateSync(write(join(folder, 'theme.json'), '{}'), 3 * 2 ** 30);
      return ['check', folder, '--format', 'i99dash'];
    },
  ],
  'JSON 100,000 levels deep': [
    '128',
    (folder) => {
      write(join(folder, 'theme.json'), `${'['.repeat(100_000)}${']'.repeat(100_000)}`);
      return ['check', folder, '--format', 'i99dash'];
    },
  ],
  'a folder of too many files': [
    '20,000 files',
    (folder) => {
      for (let index = 0; index <= 20_000; index++) write(join(folder, `images/${index}.png`), '');
      return ['check', rlt.writeTheme(folder)];
    },
  ],
  'an archive of too many files': [
    '20,000 files',
    (folder) => {
      const entries = chain(20_001, (index) => [`${index}`, new Uint8Array()]);
      return ['check', zipOf(folder, entries)];
    },
  ],
  'an archive of 2 GB, unpacked': [
    '1 GB',
    (folder) => {
      const path = zipOf(folder, { 'theme.json': Buffer.from('{}') });
      const bytes = readFileSync(path);
      bytes.writeUInt32LE(2 ** 31, bytes.indexOf('PK\x01\x02') + 24);
      bytes.writeUInt16LE(8, bytes.indexOf('PK\x01\x02') + 10);
      return ['check', write(path, bytes)];
    },
  ],
  'a wallpaper of 900 megapixels': [
    '128 megapixels',
    (folder) => {
      const manifest = join(starter(folder, 'i99dash/ember-dunes'), 'theme.json');
      write(join(folder, 'huge.png'), hugePng());
      write(manifest, readFileSync(manifest, 'utf8').replace('wallpapers/home.svg', 'huge.png'));
      return rendering(folder, '--view', 'home');
    },
  ],
  'RLT components that multiply': ['200,000', (folder) => components(folder, 12, 10)],
  'RLT components 300 deep': ['64', (folder) => components(folder, 300, 1)],
  'RLT loops that multiply': [
    '200,000',
    (folder) => {
      const loop = (depth) =>
        depth > 0 ? rlt.each('{Session.Drivers}', loop(depth - 1)) : rlt.text('{Item.Position}');
      return rendering(rlt.writeTheme(folder, loop(8)));
    },
  ],
  'RLT variables that multiply': [
    'too many steps',
    (folder) => {
      const doubling = chain(50, (index) => [`V${index}`, `{V${index + 1}}{V${index + 1}}`]);
      return rendering(rlt.writeTheme(folder, rlt.text('{V0}'), { 'globals/global_vars.json': doubling }));
    },
  ],
  'Brookesia templates that multiply': ['200,000', (folder) => templates(folder, 12, 10)],
  'Brookesia templates 300 deep': ['64', (folder) => templates(folder, 300, 1)],
  'Brookesia constants that multiply': ['8 MB', (folder) => constants(folder, 50, (a) => ({ a, b: a }))],
  'Brookesia constants 300 deep': ['128 levels', (folder) => constants(folder, 300, (a) => ({ a }))],
  'a lazysite layout that includes itself': ['64', (folder) => page(folder, '[% INCLUDE layout.tt %]')],
  'lazysite loops that multiply': [
    '200,000',
    (folder) => page(folder, `${'[% FOREACH i IN [1,2,3,4,5,6] %]'.repeat(20)}x${'[% END %]'.repeat(20)}`),
  ],
};

/** One pixel, under a header that claims 30,000 a side. */
export function hugePng() {
  const png = createCanvas(1, 1).encodeSync('png');
  for (const offset of [16, 20]) png.writeUInt32BE(30_000, offset);
  return png;
}
