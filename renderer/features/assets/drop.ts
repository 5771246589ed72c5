import { isFont } from '../../../shared/theme/file-kinds';
import { fontFamilyOf } from '../../../shared/theme/font-info';
import { stemOf } from '../../../shared/theme/asset-names';
import { Board } from '../../canvas/blocks/board';
import { readBytes } from '../../document/assets';
import { editFiles } from '../../document/edit';
import { importAsset } from '../../document/import-assets';
import type { ThemeDocument } from '../../document/theme-document';
import { notifyIn } from '../../platform/notices/notices';
import { addAssets } from './add';
import { embedDropped, fontRefusalOf } from './drop-font';

/**
 * Takes in pictures and fonts that were dropped on no slot or panel. A font that comes alone is put to use.
 * @param earlier The refusals of the same drop's other files.
 */
export function takeDropped(
  doc: ThemeDocument,
  dropped: readonly File[],
  earlier: readonly string[],
): Promise<void> {
  const causes = dropped.map((file) => fontRefusalOf(doc, file, dropped.length + earlier.length === 1));
  const given = dropped.filter((_, index) => causes[index] === undefined);
  const refusals = [...earlier, ...causes.filter((cause) => cause !== undefined)];
  const [only, second] = given;
  if (only && isFont(only.name) && doc.design.assets.embedFont)
    return doc.slowEdits.run(() => embedDropped(doc, only));
  if (!only || second || refusals.length > 0 || !isFont(only.name) || !doc.design.assets.applyFont) {
    const advice = doc.design.assets.library
      ? 'The Assets tab puts it into a layout.'
      : 'Nothing shows it until the theme names it, or it is dropped on a slot.';
    return addAssets(doc, given, undefined, second ? '' : advice, refusals);
  }
  return doc.slowEdits.run(() => applyDropped(doc, only));
}

/** It goes to the selected texts, or else becomes the theme's font. */
async function applyDropped(doc: ThemeDocument, given: File): Promise<void> {
  const file = await importAsset(doc, given);
  const { path } = file;
  const family = fontFamilyOf(await readBytes(doc.handle, file)) ?? stemOf(path);
  const contents = new Map([[path, file]]);
  doc.analysis.repaint();
  const board = isFont(path) && !doc.display.state.isGalleryOpen ? Board.of(doc) : undefined;
  const onTexts = board?.arranging.setFont(board.choices, path);
  if (board && onTexts) {
    board.apply(() => onTexts, { contents });
    return;
  }
  const applied = isFont(path) ? doc.design.assets.applyFont?.(doc.files, path, family) : undefined;
  if (editFiles(doc, applied?.edits ?? [], { contents }))
    notifyIn(doc, `Added ${path}. ${applied?.summary ?? ''}`.trim());
}
