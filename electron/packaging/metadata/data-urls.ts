import { inspectPicture } from '../../../shared/theme/picture-info';

const DIGITS = '[A-Za-z0-9+/]';
/** JSON may escape a slash, and an address its plus and slash. */
const ESCAPE = String.raw`\\/|%2[BF]`;
/** Editors wrap the digits: by a line end, by its XML entity, or by the space that XML reads it as. */
const WRAP = String.raw`\\?\r?\n[ \t]*|&#\w+;|(?<=${DIGITS}{60}) `;
const digitsWith = (breaks: string): string => `${DIGITS}*(?:(?:${breaks})${DIGITS}*)*(?:=|%3D){0,2}`;
/** Wrapped digits count only up to a closing quote or bracket, so that the words after an address are not taken in. */
const DATA_URL = new RegExp(
  String.raw`(data:[\w\\/+.-]*(?:;[\w=-]+)*;base64,)((?:${digitsWith(`${ESCAPE}|${WRAP}`)})(?=(?:\s|&#\w+;)*["')])|${digitsWith(ESCAPE)})`,
  'g',
);

/** Cleans each picture that the text holds as a base64 `data:` address. The rest of the text stays. */
export async function cleanDataUrls(
  text: string,
  clean: (picture: Buffer) => Promise<Buffer>,
): Promise<string> {
  const parts: string[] = [];
  let copied = 0;
  for (const { 0: url, 1: head = '', 2: digits = '', index } of text.matchAll(DATA_URL)) {
    const stored = Buffer.from(decodeURIComponent(digits.replace(/&#\w+;|[\s\\]/g, '')), 'base64');
    const picture = await clean(stored);
    // A script may join a picture from several strings, and a piece of one must stay whole.
    if (picture.equals(stored) || (await inspectPicture(picture))?.cutOff) continue;
    parts.push(text.slice(copied, index), head, picture.toString('base64'));
    copied = index + url.length;
  }
  return parts.join('') + text.slice(copied);
}
