import { AwsV4Signer } from 'aws4fetch';
import type { S3Settings } from '../settings';
import type { Blobs } from './blobs';

const TIMEOUT_MS = 120_000;

/** Any S3-compatible store, addressed by path. */
export function s3Blobs({ url: bucket, ...account }: S3Settings): Blobs {
  const request = async (method: string, key: string, body?: Uint8Array): Promise<Response> => {
    const { url, headers } = await new AwsV4Signer({
      ...account,
      service: 's3',
      method,
      url: `${bucket}/${key}`,
    }).sign();
    const response = await fetch(url, {
      method,
      headers,
      body,
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (response.ok) return response;
    const code = /<Code>(\w+)</.exec(await response.text())?.[1] ?? '';
    if (code === 'NoSuchKey') return response;
    throw new Error(`The S3 store answered ${method} with HTTP ${response.status} ${code}`);
  };
  return {
    async put(key, content) {
      await (await request('PUT', key, content)).arrayBuffer();
    },
    async get(key, mostBytes = Infinity) {
      const { ok, body } = await request('GET', key);
      if (!ok) return undefined;
      const chunks: Uint8Array[] = [];
      let length = 0;
      for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
        chunks.push(chunk);
        if ((length += chunk.length) > mostBytes) break;
      }
      return Buffer.concat(chunks, Math.min(length, mostBytes + 1));
    },
    async delete(key) {
      await request('DELETE', key);
    },
    async presign(key, bytes, lifetimeSeconds) {
      const signer = new AwsV4Signer({
        ...account,
        service: 's3',
        method: 'PUT',
        url: `${bucket}/${key}?X-Amz-Expires=${lifetimeSeconds}`,
        // With the length signed, the store itself refuses any other size.
        headers: { 'content-length': String(bytes) },
        allHeaders: true,
        signQuery: true,
      });
      return (await signer.sign()).url.href;
    },
  };
}
