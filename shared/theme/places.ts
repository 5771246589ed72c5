// Between a pointer and the text, in whichever language the file is written.
import { changeCss, cssPointerAt, cssRangeAt } from '../css/places';
import { pointerAt, rangeAt } from '../document/json-document';
import { changeJson, type JsonChange } from '../document/json-edit';
import type { Pointer } from '../document/pointer';
import type { TextRange } from '../document/text';
import { jsonOf, languageOf, type TextFile } from './files';

export function rangeIn(file: TextFile, pointer: Pointer): TextRange {
  return languageOf(file.path) === 'css' ? cssRangeAt(file, pointer) : rangeAt(jsonOf(file), pointer);
}

export function pointerIn(file: TextFile, offset: number): Pointer {
  return languageOf(file.path) === 'css' ? cssPointerAt(file, offset) : pointerAt(jsonOf(file), offset);
}

/** Undefined when the text is JSON that does not parse. */
export function changeText(path: string, text: string, changes: readonly JsonChange[]): string | undefined {
  return languageOf(path) === 'css' ? changeCss(text, changes) : changeJson(text, changes);
}
