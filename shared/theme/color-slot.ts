import { formatHex, parseHex, type AlphaOrder } from '../color/hex';
import type { Rgba } from '../color/rgba';
import { rangeAt } from '../document/json-document';
import type { Source } from '../document/pointer';
import { jsonOf, textFileAt, type ThemeFiles } from './files';

/** A hex colour's place in a theme, with all around it held fixed. So is its alpha. */
export interface ColorSlot {
  source: Source;
  color: Rgba;
  /** Undefined unless the files differ from the slot's own in this colour alone. */
  colorIn(files: ThemeFiles): Rgba | undefined;
  filesWith(color: Rgba): ThemeFiles;
}

export function colorSlotAt(files: ThemeFiles, source: Source, order: AlphaOrder): ColorSlot | undefined {
  const file = textFileAt(files, source.file);
  if (!file) return undefined;
  const { offset, length } = rangeAt(jsonOf(file), source.pointer);
  // The quotes stay with the text around.
  const [before, after] = [file.text.slice(0, offset + 1), file.text.slice(offset + length - 1)];
  const read = (text: string): Rgba | undefined =>
    text.startsWith(before) && text.endsWith(after)
      ? parseHex(text.slice(before.length, text.length - after.length), order)
      : undefined;
  const color = read(file.text);
  if (!color) return undefined;
  return {
    source,
    color,
    colorIn(edited) {
      if (edited.size !== files.size) return undefined;
      for (const [path, own] of files) if (own !== file && edited.get(path) !== own) return undefined;
      const found = read(textFileAt(edited, file.path)?.text ?? '');
      return found?.alpha === color.alpha ? found : undefined;
    },
    filesWith(other) {
      const text = before + formatHex({ ...other, alpha: color.alpha }, order) + after;
      return new Map(files).set(file.path, { ...file, text });
    },
  };
}
