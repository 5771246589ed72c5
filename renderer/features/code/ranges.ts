import { endOf, type TextRange } from '../../../shared/document/text';
import { monaco } from './monaco';

export function toMonacoRange(model: monaco.editor.ITextModel, range: TextRange): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(range.offset), model.getPositionAt(endOf(range)));
}
