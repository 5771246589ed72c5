/** How a file's text is stored. `-bom` forms start with a byte-order mark. */
export const ENCODINGS = [
  'utf-8',
  'utf-8-bom',
  'utf-16le',
  'utf-16le-bom',
  'utf-16be',
  'utf-16be-bom',
  'windows-1252',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface EncodedText {
  text: string;
  encoding: Encoding;
}

export const ENCODING_NAMES: Record<Encoding, string> = {
  'utf-8': 'UTF-8',
  'utf-8-bom': 'UTF-8 with a byte-order mark',
  'utf-16le': 'UTF-16',
  'utf-16le-bom': 'UTF-16',
  'utf-16be': 'UTF-16',
  'utf-16be-bom': 'UTF-16',
  'windows-1252': 'Windows-1252',
};

const BOM = '\uFEFF';

// Bytes 0x80 to 0x9F; the rest equal Latin-1. TextDecoder cannot encode, and some Node releases misread these.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export function decodeText(bytes: Uint8Array): EncodedText {
  const unicode = guessUnicodeForm(bytes);
  try {
    const text = new TextDecoder(unicode, { fatal: true, ignoreBOM: true }).decode(bytes);
    return text.startsWith(BOM)
      ? { text: text.slice(1), encoding: `${unicode}-bom` }
      : { text, encoding: unicode };
  } catch {
    // Every byte has its own character here, so even a wrong guess is saved back unchanged.
    const characters = Array.from(
      bytes,
      (byte) => WINDOWS_1252_HIGH[byte - 0x80] ?? String.fromCharCode(byte),
    );
    return { text: characters.join(''), encoding: 'windows-1252' };
  }
}

/** Encodes in the form asked for, or as UTF-8 when that form cannot hold the text. */
export function encodeText({ text, encoding }: EncodedText): { bytes: Uint8Array; encoding: Encoding } {
  const marked = encoding.endsWith('-bom') ? BOM + text : text;
  if (encoding.startsWith('utf-16')) {
    return { bytes: encodeUtf16(marked, encoding.startsWith('utf-16le')), encoding };
  }
  if (encoding === 'windows-1252') {
    const bytes = encodeWindows1252(text);
    return bytes ? { bytes, encoding } : encodeText({ text, encoding: 'utf-8' });
  }
  return { bytes: new TextEncoder().encode(marked), encoding };
}

/** Without a mark, UTF-16 shows in the zero byte beside the first character, which in JSON is ASCII. */
function guessUnicodeForm([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

function encodeWindows1252(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const high = code < 0x80 ? -1 : WINDOWS_1252_HIGH.indexOf(text.charAt(index));
    if (high >= 0) bytes[index] = 0x80 + high;
    else if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) bytes[index] = code;
    else return undefined;
  }
  return bytes;
}
