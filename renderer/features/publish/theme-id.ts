import { idEdits } from '../../../shared/theme/id';
import { applyEdits } from '../../document/edit';
import { currentId } from '../../document/id';
import type { ThemeDocument } from '../../document/theme-document';
import { fillIn } from '../../platform/dialogs/fill-in';

/** Shows the theme's id, and sets another as one undo step. */
export async function changeId(doc: ThemeDocument): Promise<void> {
  const { format, entry } = doc;
  await fillIn({
    title: 'Theme id',
    action: 'Set the id',
    fields: [{ label: 'Id', initial: await currentId(doc) }],
    note: `Catalogs and apps tell themes apart by it, so under another id a published theme becomes a separate one. Use ${format.ids.hint}.`,
    make: ([id = '']) => {
      applyEdits(doc, idEdits(format, doc.files, id.trim(), entry));
    },
  });
}
