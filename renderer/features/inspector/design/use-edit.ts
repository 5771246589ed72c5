import type { Source } from '../../../../shared/document/pointer';
import type { Property } from '../../../../shared/formats/contract/sheet';
import type { FileEdit } from '../../../../shared/theme/edit';
import { useDocument } from '../../../document/context';
import { editFiles } from '../../../document/edit';
import type { ThemeDocument } from '../../../document/theme-document';
import type { Gesture } from '../../../document/undo-history';

export interface PropertyProps {
  property: Property;
}

export function useEdit(): (edits: readonly FileEdit[], gesture?: Gesture) => void {
  const doc = useDocument();
  return (edits, gesture) => {
    if (edits.length > 0) editFiles(doc, edits, { gesture });
  };
}

/** The block stays selected. */
export function showInCode(doc: ThemeDocument, source: Source): void {
  doc.panes.showCode();
  doc.selection.select({ origin: 'inspector', source });
}
