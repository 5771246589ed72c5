import fc from 'fast-check';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inBothSetUps, startCatalog } from '../e2e/support/catalogs.ts';
import { manifest } from '../e2e/support/fixtures.ts';
import { sha256 } from '../shared/node/sha256';
import { blobKey } from './addresses';
import { parseRange } from './routes/byte-range';

const bodyOf = async (response) => Buffer.from(await response.arrayBuffer());

test('a range takes the bytes that a slice would, and never leaves the file', () => {
  const bound = fc.option(fc.nat(30), { nil: '' });
  fc.assert(
    fc.property(bound, bound, fc.nat(20), (first, last, bytes) => {
      const all = [...Array(bytes).keys()];
      const range = parseRange(`bytes=${first}-${last}`, bytes);
      if (first === '' ? last === '' : last !== '' && last < first) return void expect(range).toBeUndefined();
      const wanted = all.filter((at) =>
        first === '' ? at >= bytes - last : at >= first && (last === '' || at <= last),
      );
      expect(range).toEqual(
        wanted.length > 0 ? { start: wanted[0], end: wanted.at(-1) + 1 } : 'unsatisfiable',
      );
    }),
  );
});

inBothSetUps((storage) => {
  /** A published theme whose bundle is swapped for these bytes. */
  async function serving(content) {
    const server = await startCatalog(await storage());
    await server.publish(manifest());
    const { blobs, database } = server.catalog;
    await blobs.put(blobKey(sha256(content)), content);
    await database
      .updateTable('files')
      .set({ sha256: sha256(content) })
      .execute();
    return { ...server, blobs, file: (await server.list())[0].bundleUrl };
  }

  test('a file is served whole, by its head and by ranges', async () => {
    const content = randomBytes(300_000);
    const { file } = await serving(content);
    const tag = `"${sha256(content)}"`;
    const cases = [
      [{}, 200, null, content],
      [{ Range: 'bytes=0-0' }, 206, '0-0', content.subarray(0, 1)],
      [{ Range: 'bytes=0-' }, 206, '0-299999', content],
      [{ Range: 'bytes=100-200099' }, 206, '100-200099', content.subarray(100, 200_100)],
      [{ Range: 'bytes=299990-999999' }, 206, '299990-299999', content.subarray(-10)],
      [{ Range: 'bytes=-10' }, 206, '299990-299999', content.subarray(-10)],
      [{ Range: 'bytes=-999999' }, 206, '0-299999', content],
      [{ Range: 'bytes=300000-' }, 416, '*', ''],
      [{ Range: 'bytes=-0' }, 416, '*', ''],
      [{ Range: 'bytes=0-1,5-6' }, 200, null, content],
      [{ Range: 'lines=1-2' }, 200, null, content],
      [{ Range: 'bytes=-10', 'If-Range': tag }, 206, '299990-299999', content.subarray(-10)],
      [{ Range: 'bytes=-10', 'If-Range': '"earlier"' }, 200, null, content],
      [{ Range: 'bytes=-10', 'If-Range': `W/${tag}` }, 200, null, content],
      [{ Range: 'bytes=-10', 'If-None-Match': tag }, 304, null, ''],
    ];
    for (const [headers, status, range, body] of cases) {
      const reply = await fetch(file, { headers });
      expect([
        headers,
        reply.status,
        reply.headers.get('Content-Range'),
        sha256(await bodyOf(reply)),
      ]).toEqual([headers, status, range && `bytes ${range}/300000`, sha256(body)]);
    }
    expect(Object.fromEntries((await fetch(file, { method: 'HEAD' })).headers)).toMatchObject({
      'content-length': '300000',
      'accept-ranges': 'bytes',
      etag: tag,
    });
  });

  test('an empty file is served', async () => {
    const reply = await fetch((await serving(Buffer.alloc(0))).file);
    expect([reply.status, await reply.text()]).toEqual([200, '']);
  });

  test('a client that waits holds the source back, and one that leaves closes it', async () => {
    const content = Buffer.alloc(32 * 2 ** 20);
    const { file, blobs, log } = await serving(content);
    await fetch(file, { method: 'HEAD' });
    const [{ stream }, source] = [blobs, { read: 0, isClosed: false }];
    blobs.stream = async function* (...asked) {
      try {
        for await (const chunk of stream(...asked)) yield ((source.read += chunk.length), chunk);
      } finally {
        source.isClosed = true;
      }
    };
    const [reply] = await once(get(file), 'response');
    await sleep(200);
    expect(source.isClosed).toBe(false);
    reply.destroy();
    await expect.poll(() => source.isClosed).toBe(true);
    expect(source.read).toBeLessThan(content.length / 2);
    expect(log.filter(([level]) => level === 'error')).toEqual([]);
  });

  test('a file that decays unnoticed by the store is cut short, and then no part of it is served', async () => {
    const content = randomBytes(300_000);
    const { file, blobs, log } = await serving(content);
    const info = await blobs.info(blobKey(sha256(content)));
    await fetch(file, { method: 'HEAD' });
    await blobs.put(blobKey(sha256(content)), randomBytes(300_000));
    blobs.info = async () => info;
    await expect(fetch(file).then(bodyOf)).rejects.toThrow();
    expect(log.at(-1)[2].cause).toContain('lost or damaged');
    expect((await fetch(file, { headers: { Range: 'bytes=0-9' } })).status).toBe(500);
  });
});
