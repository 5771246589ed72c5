// Encodes an exported picture, and tells an earlier export from a picture of the user's.
import type { Canvas } from '@napi-rs/canvas';
import type { FileType } from '../../shared/export/picture-options';
import { webpChunk } from './metadata/webp';

const QUALITY = 92;
const PROGRAM = 'Theme Studio';
const JPEG = { quality: QUALITY, comment: PROGRAM };
const JPEG_FRAME = Buffer.from([0xff, 0xc0]);
/** The encoder always writes a colour profile, and so the chunk with these flags. */
const WEBP_FLAGS = { at: 20, xmp: 0x04 };
const WEBP_MARK = webpChunk(
  'XMP ',
  Buffer.from(
    `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:CreatorTool="${PROGRAM}"/></rdf:RDF></x:xmpmeta>`,
  ),
);

/**
 * Many programs write a JPEG's or a WebP's header alike, so those two name the studio.
 * @param isAside Encodes in Node's pool, and not in this thread.
 */
export async function encodePicture(canvas: Canvas, type: FileType, isAside: boolean): Promise<Buffer> {
  if (type === 'png') return isAside ? canvas.encode(type) : canvas.encodeSync(type);
  if (type === 'jpeg') return isAside ? canvas.encode(type, JPEG) : canvas.encodeSync(type, JPEG);
  const plain = isAside ? await canvas.encode(type, QUALITY) : canvas.encodeSync(type, QUALITY);
  const webp = Buffer.concat([plain, WEBP_MARK]);
  webp.writeUInt32LE(webp.length - 8, 4);
  webp.writeUInt8(webp.readUInt8(WEBP_FLAGS.at) | WEBP_FLAGS.xmp, WEBP_FLAGS.at);
  return webp;
}

/** What all of the studio's files of a type share. A program that saves one again writes it differently. */
export function encoderMark(file: Buffer, type: FileType): string {
  switch (type) {
    case 'png':
      // All of the header but the size and that chunk's checksum.
      return file.toString('hex', 24, 29) + file.toString('hex', 33, file.indexOf('IDAT') - 4);
    case 'jpeg':
      return file.toString('hex', 0, file.indexOf(JPEG_FRAME));
    case 'webp':
      return file.subarray(-WEBP_MARK.length).toString('hex');
  }
}
