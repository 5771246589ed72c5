import { StudioError } from '../errors';

/** How a file's text is stored. `-bom` forms start with a byte-order mark. */
export const ENCODINGS = ['utf-8', 'utf-8-bom', 'utf-16le-bom', 'utf-16be-bom'] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface EncodedText {
  text: string;
  encoding: Encoding;
}

/** Why bytes are not text. */
export interface EncodingFault {
  /** Completes the sentence that starts with the file's name. */
  reason: string;
  line: number;
}

export const ENCODING_NAMES: Record<Encoding, string> = {
  'utf-8': 'UTF-8',
  'utf-8-bom': 'UTF-8 with a byte-order mark',
  'utf-16le-bom': 'UTF-16',
  'utf-16be-bom': 'UTF-16',
};

const MARKS: readonly [Encoding, ...number[]][] = [
  ['utf-8-bom', 0xef, 0xbb, 0xbf],
  ['utf-16le-bom', 0xff, 0xfe],
  ['utf-16be-bom', 0xfe, 0xff],
];

function decode(bytes: Uint8Array, fatal: boolean): EncodedText {
  const [encoding = 'utf-8'] =
    MARKS.find(([, ...mark]) => mark.every((byte, at) => bytes[at] === byte)) ?? [];
  return { text: new TextDecoder(encoding.replace('-bom', ''), { fatal }).decode(bytes), encoding };
}

/** The byte-order mark decides, and without one the text is UTF-8. Nothing else is guessed. */
export function decodeText(bytes: Uint8Array): EncodedText | EncodingFault {
  try {
    const decoded = decode(bytes, true);
    // Such bytes are valid UTF-8, but no file of text starts so.
    if (!decoded.text.slice(0, 2).includes('\0')) return decoded;
    return { reason: 'has zero bytes between its letters, as UTF-16 with no byte-order mark has', line: 1 };
  } catch {
    const { text, encoding } = decode(bytes, false);
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    const name = ENCODING_NAMES[encoding].replace(/ .*/, '');
    return { reason: `is not ${name}: line ${line} holds bytes of another encoding`, line };
  }
}

export function describeEncodingFault(name: string, { reason }: EncodingFault): string {
  return `${name} ${reason}. Save it as UTF-8.`;
}

/** @param name What to call the file in an error. */
export function requireText(bytes: Uint8Array, name: string): string {
  const decoded = decodeText(bytes);
  if ('text' in decoded) return decoded.text;
  throw new StudioError('text/encoding', describeEncodingFault(name, decoded));
}

/** For telling what kind of file it is. Bytes that are not text become U+FFFD, so never save the result. */
export function peekText(bytes: Uint8Array): string {
  return decode(bytes, false).text;
}

export function encodeText({ text, encoding }: EncodedText): Uint8Array {
  const marked = encoding === 'utf-8' ? text : `\uFEFF${text}`;
  if (encoding.startsWith('utf-8')) return new TextEncoder().encode(marked);
  // TextEncoder writes UTF-8 only.
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++)
    view.setUint16(index * 2, marked.charCodeAt(index), encoding === 'utf-16le-bom');
  return new Uint8Array(view.buffer);
}
