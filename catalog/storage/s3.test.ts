import { describe, expect, onTestFinished, test } from 'vitest';
import { sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { manifest } from '../../e2e/support/fixtures.ts';
import { listen } from '../../e2e/support/listeners.ts';
import { newBucket } from '../../e2e/support/s3.ts';
import { readSettings } from '../settings';
import { s3Blobs } from './s3';

const ACCOUNT = { S3_BUCKET: 'themes', S3_ACCESS_KEY_ID: 'an-id', S3_SECRET_ACCESS_KEY: 'a-secret' };

const start = async (env) => startCatalog({ ...(await sqliteStorage()), env });

async function expectNamed(env, message) {
  const { url, log } = await start(env);
  expect(log).toEqual([['error', 'store', { cause: expect.stringMatching(message) }]]);
  const health = await fetch(`${url}/health`);
  const body = await health.json();
  expect([health.status, body.error.message]).toEqual([503, expect.stringMatching(message)]);
  for (const secret of [env.S3_ACCESS_KEY_ID, env.S3_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN])
    if (secret) expect(JSON.stringify([log, body])).not.toContain(secret);
}

async function standIn(answer) {
  const server = await listen(answer);
  onTestFinished(server.close);
  return { ...server, env: { ...ACCOUNT, S3_ENDPOINT: server.url } };
}

describe.skipIf(!process.env.TEST_S3)('with MinIO', () => {
  test.each([
    [{ S3_BUCKET: 'thmes' }, /NoSuchBucket.*S3_BUCKET is "thmes"/],
    [{ S3_REGION: 'us-west-1' }, /AuthorizationHeaderMalformed.*S3_REGION is "us-west-1".* in "eu-west-2"/],
    [{ S3_ACCESS_KEY_ID: 'another-id' }, /InvalidAccessKeyId.*S3_ACCESS_KEY_ID/],
    [{ S3_SECRET_ACCESS_KEY: 'another-secret' }, /SignatureDoesNotMatch.*S3_SECRET_ACCESS_KEY/],
    [{ AWS_SESSION_TOKEN: 'another-token' }, /InvalidTokenId.*AWS_SESSION_TOKEN/],
  ])('the wrong setting %o is named at start and in /health', async (wrong, message) => {
    await expectNamed({ ...(await newBucket()).env, ...wrong }, message);
  });

  test('a key that may only read is named', async () => {
    const { env, temporaryKey } = await newBucket();
    await expectNamed(
      { ...env, ...(await temporaryKey('s3:GetObject', 's3:ListBucket')) },
      /AccessDenied.*put/,
    );
  });

  test('a temporary key with the four documented rights publishes and serves', async () => {
    const { env, temporaryKey } = await newBucket();
    const key = await temporaryKey('s3:ListBucket', 's3:GetObject', 's3:PutObject', 's3:DeleteObject');
    const { publish, list } = await start({ ...env, ...key });
    const { bytes } = await publish(manifest());
    expect(Buffer.from(await (await fetch((await list())[0].bundleUrl)).arrayBuffer())).toEqual(bytes);
  });

  test('the check leaves nothing in the bucket, and /health notices when that goes', async () => {
    const { env, remove } = await newBucket();
    const { url, log } = await start(env);
    expect([log, (await fetch(`${url}/health`)).status]).toEqual([[], 200]);
    await remove();
    expect(await (await fetch(`${url}/health`)).text()).toContain('NoSuchBucket');
  });
});

test('a redirect to the bucket’s region is named, and not followed', async () => {
  const { env, requests } = await standIn((_, response) =>
    response
      .writeHead(301, { Location: '/elsewhere', 'X-Amz-Bucket-Region': 'ap-south-1' })
      .end('<Error><Code>PermanentRedirect</Code><AWSAccessKeyId>an-id</AWSAccessKeyId></Error>'),
  );
  await expectNamed(env, /PermanentRedirect.*"ap-south-1"/);
  expect(requests).not.toContain('/elsewhere');
});

test.each([200, 404])('a web server that answers %i to everything is no store', async (status) => {
  const { env } = await standIn((_, response) => response.writeHead(status).end('<html>'));
  await expectNamed(env, /S3_ENDPOINT is the address of an S3 store/);
});

test('a store that hangs up is named', async () => {
  await expectNamed((await standIn(({ socket }) => socket.destroy())).env, /cannot be reached.*S3_ENDPOINT/);
});

test('a stream that the store drops goes on from where it was', async () => {
  const content = 'abcdefghij';
  const { env } = await standIn(({ headers, socket }, response) => {
    const rest = content.slice(Number(/\d+/.exec(headers.range)));
    response.writeHead(206, { 'Content-Length': rest.length }).write(rest.slice(0, 4));
    setTimeout(() => socket.destroy(), 50);
  });
  const chunks = [];
  for await (const chunk of s3Blobs(readSettings('', env).s3).stream('key', { start: 1, end: 10 }))
    chunks.push(chunk);
  expect(String(Buffer.concat(chunks))).toBe('bcdefghij');
});

test('the machine’s own AWS token is not sent with another key', () => {
  const tokenFor = (env) =>
    readSettings('', { ...ACCOUNT, S3_ENDPOINT: 'http://s3.test', ...env }).s3.sessionToken;
  expect(tokenFor({ AWS_SESSION_TOKEN: 'token' })).toBe('token');
  expect(tokenFor({ AWS_SESSION_TOKEN: 'token', AWS_ACCESS_KEY_ID: 'other' })).toBeUndefined();
});
