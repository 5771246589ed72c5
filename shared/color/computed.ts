import { color as colorOfNode, computedValue } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import {
  modeA98,
  modeLrgb,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeXyz50,
  modeXyz65,
  useMode as registerMode,
} from 'culori/fn';
import type { Rgba } from './rgba';
import { parseWebColor } from './web';

for (const mode of [modeA98, modeLrgb, modeP3, modeProphoto, modeRec2020, modeXyz50, modeXyz65])
  registerMode(mode);

/** With `color-mix()`, relative colours and `calc()`. */
export function computedColor(text: string): Rgba | undefined {
  if (!text.includes('(')) return parseWebColor(text);
  try {
    const node = parseComponentValue(tokenize({ css: text }));
    const data = node && colorOfNode(node);
    return data ? parseWebColor(computedValue(data)) : undefined;
  } catch {
    // The parser throws on brackets that are left open or nested too deeply.
    return undefined;
  }
}
