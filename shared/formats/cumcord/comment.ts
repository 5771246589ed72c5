// BetterDiscord's meta comments, with every quirk of the loader's reading.
import { isJsonObject, type JsonObject } from '../../document/json-value';

export function parseStrictJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function commentStyle(css: string): 'old' | 'new' | undefined {
  const [line = ''] = css.split('\n', 1);
  return line.includes('//META') ? 'old' : line.includes('/**') ? 'new' : undefined;
}

/** Undefined where the loader rejects the stylesheet. Only its first line decides the style. */
export function parseComment(css: string): JsonObject | undefined {
  const style = commentStyle(css);
  return style && (style === 'old' ? oldFields(css) : newFields(css));
}

function oldFields(css: string): JsonObject | undefined {
  const [line = ''] = css.split('\n', 1);
  const fields = parseStrictJson(
    line.slice(line.lastIndexOf('//META') + '//META'.length, Math.max(0, line.lastIndexOf('*//'))),
  );
  return isJsonObject(fields) && fields.name ? fields : undefined;
}

function newFields(css: string): JsonObject {
  const [block = ''] = (css.split('/**', 2)[1] ?? '').split('*/', 1);
  const fields = new Map<string, string>();
  let [key, value] = ['', ''];
  for (const line of starredLines(block)) {
    if (/^@[^ ]/.test(line)) {
      fields.set(key, value);
      const space = line.indexOf(' ');
      [key, value] = [line.slice(1, Math.max(1, space)), line.slice(space + 1)];
    } else if (line !== '') value += ` ${line.replace('\\n', '\n').replace(/^\\@/, '@')}`;
  }
  // What stands before the first field is dropped, unless there is no field at all.
  if (fields.size > 0) fields.delete('');
  return Object.fromEntries(fields.set(key, value.trim()));
}

/** Only a line break that a star follows separates two lines. */
function starredLines(block: string): string[] {
  const lines = block.split(/\n[^\S\r\n]*\*[^\S\r\n]?/);
  return lines.map((line, index) =>
    index < lines.length - 1 ? line.replace(/\r$/, '').replace(/(?<![^\S\r\n])[^\S\r\n]+$/, '') : line,
  );
}
