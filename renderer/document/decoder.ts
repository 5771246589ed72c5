import type { DecodeRequest } from './decode.worker';

/** Decodes pictures while the page is busy. Its worker lives only while there are some to decode. */
export class Decoder {
  private current: { worker: Worker; failure: Promise<null> } | undefined;
  private pending = 0;

  /** The worker starts while the bytes are on their way. They are handed over to it, and left empty. */
  async decode(reading: Promise<Uint8Array<ArrayBuffer>>, type: string): Promise<ImageBitmap> {
    const { worker, failure } = (this.current ??= start());
    const { port1, port2: reply } = new MessageChannel();
    this.pending++;
    try {
      const bytes = await reading;
      worker.postMessage({ bytes, type, reply } satisfies DecodeRequest, [bytes.buffer, reply]);
      const answer = new Promise<ImageBitmap | null>((resolve) => {
        port1.onmessage = ({ data }: MessageEvent<ImageBitmap | null>) => {
          resolve(data);
        };
      });
      const bitmap = await Promise.race([answer, failure]);
      if (!bitmap) throw new Error('The picture cannot be decoded.');
      return bitmap;
    } finally {
      port1.close();
      if (--this.pending === 0) {
        worker.terminate();
        this.current = undefined;
      }
    }
  }
}

function start(): { worker: Worker; failure: Promise<null> } {
  const worker = new Worker(new URL('./decode.worker.ts', import.meta.url), { type: 'module' });
  const failure = new Promise<null>((resolve) => {
    worker.onerror = () => {
      resolve(null);
    };
  });
  return { worker, failure };
}
