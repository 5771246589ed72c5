import type { Source } from '../../../shared/document/pointer';
import type { TextRange } from '../../../shared/document/text';
import type { AssetRules } from '../../../shared/formats/contract/assets';
import { fileNameOf } from '../../../shared/theme/asset-names';
import { textFileAt, type ThemeFiles } from '../../../shared/theme/files';
import { rangeIn } from '../../../shared/theme/places';

export interface Use {
  source: Source;
  range: TextRange;
  /** Its file and line. */
  label: string;
}

export function usesOf(rules: AssetRules, files: ThemeFiles, path: string): Use[] {
  const name = fileNameOf(path);
  return rules.usesOf(files, path).flatMap((source) => {
    const file = textFileAt(files, source.file);
    if (!file) return [];
    // A template has no pointers, so there the name itself shows the place.
    const offset = source.pointer === '' ? file.text.indexOf(name) : -1;
    const range = offset >= 0 ? { offset, length: name.length } : rangeIn(file, source.pointer);
    const line = file.text.slice(0, range.offset).split(/\r\n?|\n/).length;
    return { source, range, label: `${file.path}, line ${line}` };
  });
}
