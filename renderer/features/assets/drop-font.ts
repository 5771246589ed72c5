// Fonts that are dropped on a theme whose format publishes no font file. Neither way copies one in.
import { StudioError } from '../../../shared/errors';
import { isFont } from '../../../shared/theme/file-kinds';
import { editFiles } from '../../document/edit';
import { readIncoming } from '../../document/import-assets';
import type { ThemeDocument } from '../../document/theme-document';
import { notifyIn } from '../../platform/notices/notices';

/** Why this file of a drop is not taken, if it is such a font. */
export function fontRefusalOf(
  { design }: ThemeDocument,
  { name }: File,
  isAlone: boolean,
): string | undefined {
  const { fontRefusal } = design.assets;
  const cause =
    design.assets.embedFont && !isAlone ? 'Drop a font alone, to make it the theme’s font.' : fontRefusal;
  return isFont(name) && cause !== undefined ? `${name} was not added. ${cause}` : undefined;
}

export async function embedDropped(doc: ThemeDocument, given: File): Promise<void> {
  const { bytes, suited } = await readIncoming(doc, given);
  const name = suited(given.name);
  const applied = isFont(name)
    ? doc.design.assets.embedFont?.(doc.files, { name, bytes }, doc.display.state.viewing)
    : undefined;
  if (!applied) throw new StudioError('file/type', `${given.name} was not added, since it is a picture.`);
  if (editFiles(doc, applied.edits)) notifyIn(doc, applied.summary);
}
