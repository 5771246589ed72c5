import { AwsV4Signer } from 'aws4fetch';
import type { S3Settings } from '../settings';
import type { Blobs } from './blobs';
import { NOT_A_STORE, refusalOf, StoreError, unreachable } from './s3-errors';

const TIMEOUT_MS = 120_000;
const CHECK_TIMEOUT_MS = 4000;
const NEVER_WRITTEN = 'bundles/check';
const WRITE_CHECK = 'uploads/check';

interface Options {
  body?: Uint8Array;
  headers?: Record<string, string>;
  signal?: AbortSignal | null;
}

/** Any S3-compatible store, addressed by path. */
export function s3Blobs(settings: S3Settings): Blobs {
  const { endpoint, bucket, ...account } = settings;
  const signing = { ...account, service: 's3' };
  const urlOf = (key: string): string => `${endpoint}/${encodeURIComponent(bucket)}/${key}`;

  const send = async (
    method: string,
    key: string,
    { body, headers, signal = AbortSignal.timeout(TIMEOUT_MS) }: Options = {},
  ): Promise<Response> => {
    try {
      const signed = await new AwsV4Signer({ ...signing, method, headers, url: urlOf(key) }).sign();
      // A redirect is how S3 says that the bucket is in another region.
      return await fetch(signed.url, { method, headers: signed.headers, body, redirect: 'manual', signal });
    } catch (error) {
      throw unreachable(error);
    }
  };
  /** @returns Undefined where the bucket has no such key. */
  const request = async (method: string, key: string, options?: Options): Promise<Response | undefined> => {
    const response = await send(method, key, options);
    if (response.ok) return response;
    const refusal = await refusalOf(response, settings);
    if (refusal.code !== 'NoSuchKey') throw refusal;
    return undefined;
  };
  const chunksOf = (response: Response): AsyncIterable<Uint8Array> =>
    (response.body ?? []) as AsyncIterable<Uint8Array>;

  let hasWritten = false;
  return {
    async put(key, body) {
      await (await request('PUT', key, { body }))?.arrayBuffer();
    },
    async get(key, mostBytes = Infinity) {
      const response = await request('GET', key);
      if (!response) return undefined;
      const chunks: Uint8Array[] = [];
      let length = 0;
      for await (const chunk of chunksOf(response)) {
        chunks.push(chunk);
        if ((length += chunk.length) > mostBytes) break;
      }
      return Buffer.concat(chunks, Math.min(length, mostBytes + 1));
    },
    async info(key) {
      const head = await send('HEAD', key, { headers: { 'Accept-Encoding': 'identity' } });
      // The refusal of a HEAD has no body, and so no code.
      const response = head.ok ? head : await request('GET', key);
      await response?.body?.cancel();
      return (
        response && {
          bytes: Number(response.headers.get('Content-Length')),
          revision: `${response.headers.get('ETag') ?? ''} ${response.headers.get('Last-Modified') ?? ''}`,
        }
      );
    },
    async *stream(key, { start, end }, signal) {
      // A store drops a connection that a slow client keeps waiting. So long as each brings bytes, the next goes on from there.
      for (let at = start; at < end;) {
        const from = at;
        const headers = { Range: `bytes=${from}-${end - 1}` };
        const response = await request('GET', key, { headers, signal: signal ?? null });
        if (response?.headers.get('Content-Length') !== String(end - from)) {
          await response?.body?.cancel();
          throw new StoreError(`The S3 store did not give the bytes of ${key} that were asked for.`);
        }
        try {
          for await (const chunk of chunksOf(response)) {
            at += chunk.length;
            yield chunk;
          }
        } catch (error) {
          if (at === from) throw unreachable(error);
        }
      }
    },
    async delete(key) {
      await request('DELETE', key);
    },
    async presign(key, bytes, lifetimeSeconds) {
      const signer = new AwsV4Signer({
        ...signing,
        method: 'PUT',
        url: `${urlOf(key)}?X-Amz-Expires=${lifetimeSeconds}`,
        // With the length signed, the store itself refuses any other size.
        headers: { 'content-length': String(bytes) },
        allHeaders: true,
        signQuery: true,
      });
      return (await signer.sign()).url.href;
    },
    async check() {
      const signal = AbortSignal.timeout(CHECK_TIMEOUT_MS);
      const found = await request('GET', NEVER_WRITTEN, { signal });
      await found?.body?.cancel();
      if (found) throw new StoreError(`The S3 store has a file that was never written. ${NOT_A_STORE}`);
      if (hasWritten) return;
      await (await request('PUT', WRITE_CHECK, { body: new Uint8Array(1), signal }))?.arrayBuffer();
      await request('DELETE', WRITE_CHECK, { signal });
      hasWritten = true;
    },
  };
}
