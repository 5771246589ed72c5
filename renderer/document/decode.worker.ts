// Decodes large pictures. In the page, a decoding would begin only once its thread is free to read the blob.
export interface DecodeRequest {
  bytes: Uint8Array<ArrayBuffer>;
  type: string;
  /** Gets the bitmap, or null for a picture that cannot be decoded. */
  reply: MessagePort;
}

self.onmessage = ({ data: { bytes, type, reply } }: MessageEvent<DecodeRequest>) => {
  createImageBitmap(new Blob([bytes], { type })).then(
    (bitmap) => {
      reply.postMessage(bitmap, [bitmap]);
    },
    () => {
      reply.postMessage(null);
    },
  );
};
