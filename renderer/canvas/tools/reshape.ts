import type { Inspection } from '../../../shared/formats/contract/blocks';
import type { Box } from '../../../shared/scene/box';
import { editFiles } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import type { Gesture } from '../../document/undo-history';

/** Adds to the numbers that the block had when `handles` was read. What has no handle stays. */
export function reshape(
  doc: ThemeDocument,
  handles: Inspection['handles'],
  by: Partial<Box>,
  gesture?: Gesture,
): void {
  const edits = (['x', 'y', 'width', 'height'] as const).flatMap((key) => {
    const [handle, amount] = [handles[key], by[key]];
    if (!handle || amount === undefined) return [];
    const value = Math.round(handle.value + amount);
    // A size of 0 would mean "fit the content".
    const changes = [
      {
        kind: 'set',
        pointer: handle.source.pointer,
        value: key === 'x' || key === 'y' ? value : Math.max(1, value),
      },
    ] as const;
    return { file: handle.source.file, changes };
  });
  if (edits.length > 0) editFiles(doc, edits, { gesture });
}
