// What a file that is not UTF-8 says in each encoding that it could be in.

/** By the names that TextDecoder knows them by. */
const CHOICES = {
  'windows-1252': 'Western European (Windows-1252)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'windows-1256': 'Arabic (Windows-1256)',
  gb18030: 'Chinese, simplified (GBK)',
  big5: 'Chinese, traditional (Big5)',
  shift_jis: 'Japanese (Shift-JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  'euc-kr': 'Korean (EUC-KR)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-1258': 'Vietnamese (Windows-1258)',
  'windows-874': 'Thai (Windows-874)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  macintosh: 'Western European (Mac Roman)',
  'utf-16le': 'UTF-16, little-endian',
  'utf-16be': 'UTF-16, big-endian',
  'utf-8': 'UTF-8, with � for the damaged bytes',
};
const SAMPLE_LINES = 12;
const SAMPLE_WIDTH = 160;

export interface Reading {
  id: string;
  label: string;
  text: string;
  /** The lines that differ from one encoding to the next. */
  sample: string[];
}

/** Leaves out the encodings that the bytes are not valid in. */
export function readingsOf(bytes: Uint8Array): Reading[] {
  return Object.entries(CHOICES).flatMap(([id, label]) => {
    const text = new TextDecoder(id).decode(bytes);
    const isInvalid = text.includes('\0') || (id !== 'utf-8' && text.includes('\uFFFD'));
    // Any even number of bytes is valid UTF-16, so it is offered only where the result has JSON's or CSS's braces.
    return isInvalid || (id.startsWith('utf-16') && !/[{[]/.test(text))
      ? []
      : { id, label, text, sample: sampleOf(text) };
  });
}

function sampleOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  const telling = lines.filter((line) => /[^\0-\x7F]/.test(line));
  return (telling.length > 0 ? telling : lines).slice(0, SAMPLE_LINES).map((line) => {
    const start = Math.max(0, line.search(/[^\0-\x7F]/) - SAMPLE_WIDTH / 4);
    return line.slice(start, start + SAMPLE_WIDTH).trim();
  });
}
