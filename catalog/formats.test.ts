import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inBothSetUps, startCatalog } from '../e2e/support/catalogs.ts';
import { runCli } from '../e2e/support/cli.ts';
import { write } from '../e2e/support/files.ts';
import { contents, manifest, scratchFolder } from '../e2e/support/fixtures.ts';
import { sha256 } from '../shared/node/sha256';
import { writeZip } from '../shared/node/zip';
import { FORMATS } from '../shared/formats/registry';

const bytesAt = async (url) => Buffer.from(await (await fetch(url)).arrayBuffer());

inBothSetUps((storage) => {
  test('all five formats publish under one name, each in its own list, at addresses that follow their versions', async () => {
    const [{ url, own, list }, scratch] = [await startCatalog(await storage()), scratchFolder()];
    const run = async (...args) =>
      (await runCli([...args, '--json'], { THEME_STUDIO_HOME: scratch, THEME_STUDIO_TOKEN: own })).json();
    const publish = (format) => run('publish', join(scratch, format, 'quay'), '--to', url);
    const change = (path, from, to) =>
      write(join(scratch, path), readFileSync(join(scratch, path), 'utf8').replace(from, to));
    for (const { id: format } of FORMATS) {
      await run('new', format, join(scratch, format, 'quay'));
      const { id, version, status, latestUrl, pageUrl, ...sent } = await publish(format);
      expect([status, sha256(await bytesAt(latestUrl)), (await fetch(pageUrl)).status]).toEqual([
        'auto-approved',
        sent.sha256,
        200,
      ]);
      expect(await list(`?format=${format}`)).toMatchObject([{ id, version, bundleSha256: sent.sha256 }]);
    }
    expect([(await list()).length, (await list('?format=all')).length]).toEqual([1, 5]);

    const [league] = await list('?format=rlt');
    change('rlt/quay/theme_description.json', league.version, '9.0');
    expect((await publish('rlt')).sha256).toBe(sha256(await bytesAt(league.latestUrl)));

    const before = await run('resolve', `${url}/repos/cumcord/`);
    expect((await publish('cumcord')).error.code).toBe('publish/unchanged');
    change('cumcord/quay/afterglow.theme.css', '#fdeee6', '#eeffee');
    expect((await publish('cumcord')).version).toBe('2');
    expect((await run('resolve', `${url}/repos/cumcord/`)).themes).toEqual(before.themes);
    const sheet = await fetch(before.themes[0].url);
    expect([before.themes[0].name, await sheet.text()]).toEqual(['Quay', expect.stringContaining('#eeffee')]);
    expect(Object.fromEntries(sheet.headers)).toMatchObject({
      'content-type': 'text/css; charset=utf-8',
      'access-control-allow-origin': '*',
      'content-security-policy': expect.stringContaining('sandbox'),
    });
  });

  test.each([
    ['a climbing path', { '../a.css': '' }, {}, 422, /leads out/],
    ['a script for the site’s server', { 'assets/run.php': '' }, {}, 422, /does not name/],
    ['another version than the bundle’s', {}, { version: '2' }, 422, /differs/],
  ])('a zip with %s is refused', async (_name, others, listing, status, message) => {
    const { publish } = await startCatalog(await storage());
    const files = {
      'theme.json': JSON.stringify({ name: 'quay', version: '1', layouts: ['a'], config: {} }),
      ...others,
    };
    const bundle = writeZip(
      Object.entries(files).map(([path, text]) => ({ path, content: Buffer.from(text) })),
    );
    expect(
      await publish({ id: 'quay', version: '1', ...listing }, { bundle, format: 'lazysite' }),
    ).toMatchObject({ status, error: { message: expect.stringMatching(message) } });
  });

  test('the gallery shows a theme’s words as text, allows no script, and searches', async () => {
    const { url, publish } = await startCatalog(await storage());
    const theme = manifest({ '/name': { en: '<script>Quay</script>', ar: 'رصيف' } });
    await publish(theme, { entries: contents(theme), releaseNotes: '<img src=x>' });
    const text = async (path) => (await fetch(url + path)).text();
    for (const path of ['/', '/themes/quay', '/?q=رصيف'])
      expect(await text(path)).toContain('&lt;script&gt;Quay');
    expect(await text('/themes/quay')).not.toMatch(/<script|<img src=x/);
    expect((await fetch(url)).headers.get('Content-Security-Policy')).toMatch(/^default-src 'none'/);
    expect(await text('/?q=%25')).toContain('No theme matches');
    expect([
      (await fetch(`${url}/themes/%00`)).status,
      (await fetch(`${url}/api/v1/themes?q=%00`)).status,
    ]).toEqual([404, 400]);
  });
});
