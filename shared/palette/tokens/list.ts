// Colours as a brand guide or a palette site lists them: `Primary: #E63946`, `$ink: #111;`, or with no names at all.
import { tokenOf } from './color-value';
import { requireFewEnough, type Sheet, type Token } from './token';

const COLOR = /#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3})\b|\b(?:rgba?|hsla?|oklch)\([^()]{1,80}\)/gi;
/** The words just before a colour, on its line. */
const LABEL = /(\p{L}[\p{L}\p{N} ._-]*?)["']?[ \t:=,"'-]*$/u;
const LONGEST_LABEL = 60;

export function listSheet(text: string): Sheet {
  const tokens = new Map<string, Token>();
  let end = 0;
  for (const { 0: value, index } of text.matchAll(COLOR)) {
    const label = LABEL.exec(text.slice(Math.max(end, index - LONGEST_LABEL), index))?.[1];
    const name =
      label === undefined || tokens.has(label) ? `${label ?? 'Swatch'} (${tokens.size + 1})` : label;
    tokens.set(name, tokenOf(name, value));
    requireFewEnough(tokens.size);
    end = index + value.length;
  }
  return { name: '', tokens: [...tokens.values()] };
}
