import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { ACCOUNT, mockSite } from '../../e2e/support/lazysite-server.ts';
import { listen } from '../../e2e/support/listeners.ts';
import { photo, SECRET } from '../../e2e/support/photos.ts';
import { ownDataShown } from '../../shared/review/own-data';
import { publish } from '../cli/publish-commands';
import { review } from '../cli/review';
import { viewed } from '../cli/viewing';
import { writeRecord } from '../publishing/id-records';
import { findHome } from '../workspace/locations';
import { loadTheme } from '../workspace/theme';
import { writeReview } from './review';

const STARTERS = {
  rlt: 'rlt/chequered',
  brookesia: 'brookesia/tidepool',
  lazysite: 'lazysite/northlight',
  cumcord: 'cumcord/afterglow',
};

function* elementsOf(node) {
  for (const child of node.childNodes ?? []) {
    if (child.tagName) yield child;
    yield* elementsOf(child);
  }
}
const attribute = (element, wanted) => element.attrs.find(({ name }) => name === wanted)?.value;
const textOf = (node) =>
  node.tagName === 'style' ? '' : (node.value ?? (node.childNodes ?? []).map(textOf).join(' '));

function setUp(format) {
  const scratch = scratchFolder();
  vi.stubEnv('THEME_STUDIO_HOME', join(scratch, 'home'));
  onTestFinished(() => vi.unstubAllEnvs());
  const [folder, out] = [join(scratch, 'theme'), join(scratch, 'review.html')];
  cpSync(join(ROOT, 'resources/starters', STARTERS[format]), folder, { recursive: true });
  return {
    scratch,
    folder,
    out,
    replace(path, text, replacement) {
      const before = readFileSync(join(folder, path), 'utf8');
      expect(before).toMatch(text);
      writeFileSync(join(folder, path), before.replace(text, replacement));
    },
    async run(options = {}, path = folder) {
      const { json: report, exitCode } = await review(path, { out, ...options });
      const html = readFileSync(out, 'utf8');
      const document = parse(html);
      const all = (tag) => [...elementsOf(document)].filter(({ tagName }) => tagName === tag);
      const frames = all('iframe').map((frame) => attribute(frame, 'srcdoc'));
      return { report, exitCode, html, all, frames, text: textOf(document).replace(/\s+/g, ' ') };
    },
  };
}

describe('a review', () => {
  it('shows a device theme light and dark, with its contrast and its font, and what changed since its install', async () => {
    const { scratch, folder, replace, run } = setUp('brookesia');
    await publish(folder, { to: join(scratch, 'firmware') });
    replace('color/dark.json', /#45D6C4/i, '#FF8800');
    const { all, text, html, report } = await run({ language: 'en' });

    const labels = all('img').map((image) => attribute(image, 'alt'));
    for (const label of [
      'Overview (Light)',
      'States (Dark)',
      'Overview (Dark), before',
      'A specimen of Telex',
    ])
      expect(labels).toContain(label);
    expect(labels).not.toContain('Overview (Light), before');
    expect(text).toContain('Accent (Dark) #45D6C4 to #FF8800');
    expect(text).toContain('Text on background 14.5 : 1 AAA');
    expect(report.themes).toMatchObject([{ format: 'brookesia', published: 'changed', failed: [] }]);
    expect(html).not.toContain(scratch);
  });

  it('shows each language of a league theme, and no data of the designer’s own unless it is named', async () => {
    const { folder, run } = setUp('rlt');
    for (const layout of ['qualifying', 'driver_standings', 'team_standings', 'calendar'])
      rmSync(join(folder, 'layouts', layout), { recursive: true });
    const picturesOf = ({ all }) => all('img').map((image) => attribute(image, 'src'));
    const plain = await run();
    expect(plain.all('img').map((image) => attribute(image, 'alt'))).toContain('Race results (Español)');
    expect(plain.text).toContain('Barlow Condensed 3 styles');
    await expect(run({ language: 'xx' })).rejects.toThrow('--language: the theme has no "xx"');

    write(
      join(folder, 'sample_data/mine.json'),
      '{"Session": {"Drivers": [{"Driver": {"Name": "Quiet Person"}}]}}',
    );
    write(
      join(folder, '.theme-studio/league.json'),
      '{"version": 1, "tables": {"results": [{"position": "1", "driver": "Quiet Person"}]}}',
    );
    expect(picturesOf(await run())).toEqual(picturesOf(plain));
    const { format, files } = await loadTheme(folder);
    const design = await format.loadDesign();
    const league = design.dataTables.dataSet;
    const shown = ['mine', undefined, 'usual'].map((data) => ownDataShown(design, files, { data }));
    expect(shown).toEqual(['mine', league, undefined]);
    expect(picturesOf(await run({ data: league }))[0]).not.toBe(picturesOf(plain)[0]);
  });

  it('measures the contrast of a league theme that names no colour', async () => {
    const { folder, run } = setUp('rlt');
    for (const part of ['layouts', 'globals', 'localizations'])
      rmSync(join(folder, part), { recursive: true });
    const text = { BlockType: 'text', Source: 'Pole', Foreground: '#777777', FontSize: 20 };
    const card = { BlockType: 'stack', Background: '#FFFFFF', Padding: 20, Items: [text] };
    write(join(folder, 'layouts/card/layout_description.json'), '{"RenderType": "RaceResults"}');
    write(join(folder, 'layouts/card/layer0.json'), JSON.stringify({ BlockRoot: card }));
    expect((await run()).text).toContain('“Pole” in #777777 4.4 : 1 Large text only');
  });

  it('takes no script, address, comment, private file or position into a frame', async () => {
    const { folder, replace, run } = setUp('lazysite');
    write(join(folder, 'assets/photo.jpg'), photo());
    write(join(folder, 'assets/keys.txt'), 'open sesame');
    replace(
      'assets/main.css',
      /^/,
      `@import "https://fonts.example/css?key=my-key"; /* Built from /home/ana/main.scss */
      a { background: url(photo.jpg) } b { background: url(keys.txt) } i { background: url(file:///home/ana/a.png) }
      u { background: url(data:image/jpeg;base64,${photo().toString('base64')}) }
      @media (prefers-color-scheme: dark) { p { color: red } }`,
    );
    const { html, frames, text, report, all } = await run();

    for (const leak of ['my-key', '/home/ana', btoa('open sesame'), '<script'])
      expect(html).not.toContain(leak);
    const photos = [...frames[0].matchAll(/data:image\/jpeg;base64,([\w+/=]+)/g)];
    expect(photos.map(([, digits]) => atob(digits).includes(SECRET))).toEqual([false, false]);
    expect(new Set(all('iframe').map((frame) => attribute(frame, 'sandbox')))).toEqual(new Set(['']));
    expect(text).toContain('This theme loads 1 file from fonts.example.');
    expect(text).toContain('Home, in dark mode');
    expect(report.themes[0].notLoaded).toEqual(['https://fonts.example/css?key=my-key']);
  });
});

describe('what changed', () => {
  it('is everything, then nothing, then what the designer did since the local catalog got it', async () => {
    const { folder, replace, run } = setUp('cumcord');
    expect((await run()).text).toContain('has not been published yet');
    expect(existsSync(findHome().catalog)).toBe(false);

    await publish(folder, { to: 'local' });
    replace('afterglow.theme.css', /$/, '/* A note to self. */');
    expect((await run()).report.themes[0].published).toBe('unchanged');

    replace('afterglow.theme.css', '#d14065', '#0055AA');
    replace('afterglow.theme.css', '14px', '2px');
    const { text, frames } = await run();
    expect(text).toContain('Accent #D14065 to #0055AA');
    expect(text).toMatch(/roundness 2px was 14px/i);
    expect(frames.filter((frame) => frame.includes('#d14065'))).toHaveLength(2);
  });

  it('is read from History for a site, which is not asked', async () => {
    const { folder, replace, run } = setUp('lazysite');
    const site = await mockSite();
    vi.stubEnv('THEME_STUDIO_TOKEN', ACCOUNT);
    await publish(folder, { to: site.url });
    await site.close();
    replace('theme.json', '"1.0.0"', '"1.1.0"');
    expect((await run()).text).toMatch(/Changed since version 1\.0\.0.* Version 1\.1\.0 was 1\.0\.0/);
  });

  it('is not guessed when the destination fails, which alone is asked and gets no token', async () => {
    const { folder, run } = setUp('cumcord');
    const tokens = [];
    const fail = (request, response) => {
      tokens.push(request.headers.authorization);
      response.writeHead(503).end();
    };
    const [last, earlier] = [await listen(fail), await listen(fail)];
    onTestFinished(() => Promise.all([last.close(), earlier.close()]));
    vi.stubEnv('THEME_STUDIO_TOKEN', 'secret');
    const sent = [last, earlier].map(({ url }) => ({ destination: url, id: 'afterglow' }));
    await writeRecord(findHome(), { folder, format: 'cumcord', sent });
    const { text, html, report, exitCode } = await run();

    expect([report.themes[0].published, exitCode]).toEqual(['unreadable', 0]);
    expect(text).toContain('The published version could not be read');
    expect(html).not.toContain(last.url);
    expect([tokens, earlier.requests]).toEqual([[undefined], []]);
  });
});

describe('a brand’s review', () => {
  it('has its logo, both palettes and each member, and names one that is missing', async () => {
    const { scratch, run } = setUp('cumcord');
    const half = { accent: { $value: '#E4572E' } };
    const themes = [{ path: 'gone' }, { path: 'theme' }];
    write(join(scratch, 'logo.jpg'), photo());
    write(
      join(scratch, 'brand.json'),
      JSON.stringify({
        version: 1,
        name: 'Tern & Co',
        logo: 'logo.jpg',
        colors: { dark: half, light: half },
        themes,
      }),
    );
    const { text, html, all, report, exitCode } = await run({ data: 'for-another', language: 'ar' }, scratch);

    expect(all('h2').map((each) => textOf(each).trim())).toEqual(['Brand colours', 'Afterglow']);
    expect(text.match(/Accent #E4572E/g)).toHaveLength(2);
    expect(text).toContain('Not shown, because of a fault: gone');
    expect(attribute(all('img')[0], 'src')).toMatch(/^data:image\/webp/);
    expect(html).not.toContain(scratch);
    expect([exitCode, report.leftOut[0].error.code]).toEqual([1, 'brand/member-missing']);
  });
});

describe('a review’s file', () => {
  it('replaces an earlier review, and another file only by force', async () => {
    const { out, run } = setUp('cumcord');
    writeFileSync(out, 'Mine');
    await expect(run()).rejects.toMatchObject({ code: 'export/exists' });
    expect(readFileSync(out, 'utf8')).toBe('Mine');
    await run({ force: true });
    await expect(run({ entry: 'Afterglow' })).resolves.toMatchObject({ exitCode: 0 });
  });

  it('is never one of the theme’s own files', async () => {
    const { folder, run } = setUp('lazysite');
    await expect(run({ out: join(folder, 'theme.json'), force: true })).rejects.toThrow('End it in .html');
  });

  it('gets smaller to fit an e-mail, is refused past the limit, and is not written after Cancel', async () => {
    const { folder, out } = setUp('cumcord');
    const options = {
      home: findHome(),
      out: { file: out },
      rules: { replace: 'earlier' },
      view: (theme) => viewed(theme, {}),
    };
    await expect(
      writeReview(folder, { ...options, limits: { aimedBytes: 1, bytes: 1 } }),
    ).rejects.toMatchObject({ code: 'limit/review' });
    await expect(writeReview(folder, { ...options, signal: AbortSignal.abort() })).rejects.toThrow('aborted');
    expect(existsSync(out)).toBe(false);

    const { bytes } = await writeReview(folder, options);
    const smaller = await writeReview(folder, { ...options, limits: { aimedBytes: bytes - 1, bytes } });
    expect(smaller.bytes).toBeLessThan(bytes);
    expect(smaller.warnings).toEqual([expect.stringContaining('To fit in an e-mail')]);
  });
});
