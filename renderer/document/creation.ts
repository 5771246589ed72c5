import type { Creation } from '../../shared/formats/contract/blocks';
import { fillIn } from '../platform/dialogs/fill-in';
import { editFiles } from './edit';
import { showView } from './navigation';
import { ThemeDocument } from './theme-document';

/** Asks about a new part of a view, such as a layer, then adds and shows it. */
export async function create(doc: ThemeDocument, creation: Creation): Promise<void> {
  const basis = doc.files;
  const made = await fillIn({
    title: creation.label,
    action: 'Add',
    fields: creation.fields,
    make: (answers) => creation.make(answers),
  });
  if (!made || !editFiles(doc, made.edits, { basis })) return;
  showView(doc, made.view);
  doc.selection.select({ origin: 'outline', source: made.source });
}
