import { createHash, createHmac } from 'node:crypto';
import S3rver from 's3rver';
import { Queue } from '../../shared/queue';
import { listen } from './listeners.ts';

const KEY = 'S3RVER';

/** s3rver does not check version 4 signatures. This does for presigned addresses, as S3 would. */
function isSigned({ method, url, headers }) {
  const { pathname, searchParams: query } = new URL(url, 'http://s3');
  const signature = query.get('X-Amz-Signature');
  if (!signature) return headers.authorization !== undefined;
  query.delete('X-Amz-Signature');
  query.sort();
  const names = query.get('X-Amz-SignedHeaders');
  const signed = names.split(';').map((name) => `${name}:${headers[name]}\n`);
  const request = [method, pathname, query, signed.join(''), names, 'UNSIGNED-PAYLOAD'].join('\n');
  const scope = query.get('X-Amz-Credential').split('/').slice(1);
  const text = [
    'AWS4-HMAC-SHA256',
    query.get('X-Amz-Date'),
    scope.join('/'),
    createHash('sha256').update(request).digest('hex'),
  ];
  const expected = [...scope, text.join('\n')].reduce(
    (key, part) => createHmac('sha256', key).update(part).digest(),
    `AWS4${KEY}`,
  );
  return expected.toString('hex') === signature;
}

export async function startS3(directory) {
  const s3 = new S3rver({
    directory,
    silent: true,
    vhostBuckets: false,
    configureBuckets: [{ name: 'themes' }],
  });
  await s3.configureBuckets();
  const answer = s3.callback();
  // S3 replaces an object in one step. s3rver writes it in place, so requests take turns.
  const turns = new Queue();
  const server = await listen((request, response) => {
    if (!isSigned(request)) return response.writeHead(403).end();
    const closed = new Promise((resolve) => response.once('close', resolve));
    return turns.run(() => {
      answer(request, response);
      return closed;
    });
  });
  return {
    ...server,
    env: { S3_ENDPOINT: server.url, S3_BUCKET: 'themes', S3_ACCESS_KEY_ID: KEY, S3_SECRET_ACCESS_KEY: KEY },
  };
}
