// What the Assets tab does with a picture, a font or a component.
import type { LibraryItem } from '../../../shared/formats/contract/assets';
import { StudioError } from '../../../shared/errors';
import { jsonOf, textFileAt } from '../../../shared/theme/files';
import { isJsonArray } from '../../../shared/document/json-value';
import { insertBlock } from '../../canvas/actions/inserting';
import { Board } from '../../canvas/blocks/board';
import { editFiles } from '../../document/edit';
import type { ThemeDocument } from '../../document/theme-document';
import { ask } from '../../platform/dialogs/ask';
import { notify, notifyFailure } from '../../platform/notices/notices';
import { deleteAsset } from './delete';

function onBoard(doc: ThemeDocument, act: (board: Board) => void): void {
  doc.analysis.repaint();
  const board = doc.display.state.isGalleryOpen ? undefined : Board.of(doc);
  try {
    if (board) act(board);
    else notify('Open a layout first.');
  } catch (error) {
    notifyFailure(error);
  }
}

/** Inserts a picture or a component at the selection, or sets the selected texts in a font. */
export function place(doc: ThemeDocument, { kind, name, source: { file: path } }: LibraryItem): void {
  onBoard(doc, (board) => {
    if (kind !== 'font') {
      insertBlock(board, kind === 'picture' ? { kind: 'image', path } : { kind, name });
      return;
    }
    const applied = board.arranging.setFont(board.choices, path);
    if (applied) board.apply(() => applied);
    else notify(`Select a text first, to set it in ${name}.`);
  });
}

export function replaceSelectedPicture(doc: ThemeDocument, { source }: LibraryItem): void {
  onBoard(doc, (board) => {
    const applied = board.only && board.arranging.setPicture(board.only.choice, source.file);
    if (!applied) throw new StudioError('usage/block', 'Select an image first.');
    board.apply(() => applied);
  });
}

/** Asks first when it is in use. */
export async function deleteItem(doc: ThemeDocument, item: LibraryItem): Promise<void> {
  const { kind, name, source, isUnused } = item;
  if (kind !== 'component')
    return deleteAsset(
      doc,
      source.file,
      isUnused ? undefined : 'The league’s data may name it, and would then find no file.',
    );
  const basis = doc.files;
  const message = 'It is in use. The app cannot draw a layout that calls a missing component.';
  if (!isUnused && !(await ask({ title: `Delete ${name}?`, message, answers: { delete: 'Delete' } }))) return;
  const file = textFileAt(basis, source.file);
  const definitions = file && jsonOf(file).value;
  const isDone =
    isJsonArray(definitions) && definitions.length > 1
      ? editFiles(doc, [{ file: source.file, changes: [{ kind: 'remove', pointer: source.pointer }] }], {
          basis,
        })
      : editFiles(doc, [], { basis, contents: new Map([[source.file, undefined]]) });
  if (isDone) notify(`Deleted ${name}. Undo brings it back.`);
}
