// The commands that act on the editor, or at its cursor.
import { StudioError } from '../../../shared/errors';
import type { Assist, Renaming } from '../../../shared/formats/contract/assist';
import type { TextFile, ThemeFiles } from '../../../shared/theme/files';
import { count } from '../../../shared/wording';
import { applyEdits } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import { fillIn } from '../../platform/dialogs/fill-in';
import { notify } from '../../platform/notices/notices';
import { afterFrame } from '../../platform/ui/frames';
import { offsetAt } from './lines';
import { ownerOf } from './models';
import { monaco } from './monaco';

const NO_NAME = 'Put the cursor on the name of something that the theme defines.';

function atCursor<Result>(
  doc: ThemeDocument,
  ask: (assist: Assist, files: ThemeFiles, file: TextFile, offset: number) => Result,
): Result | undefined {
  const [editor] = monaco.editor.getEditors();
  const [owner, position] = [ownerOf(editor?.getModel() ?? null), editor?.getPosition()];
  const { assist } = doc.design;
  return assist && owner?.doc === doc && position
    ? ask(assist, doc.files, owner.file, offsetAt(owner.file.text, position))
    : undefined;
}

export function goToDefinition(doc: ThemeDocument): void {
  const source = atCursor(doc, (assist, ...place) => assist.definition(...place, doc.display.state.viewing));
  if (source)
    doc.selection.select({ origin: 'problems', source: { file: source.file, pointer: source.pointer } });
  else notify(NO_NAME);
}

export async function renameSymbol(doc: ThemeDocument): Promise<void> {
  const renamingNow = (): Renaming | undefined =>
    atCursor(doc, (assist, ...place) => assist.renaming(...place));
  const asked = renamingNow();
  if (!asked) {
    notify(NO_NAME);
    return;
  }
  await fillIn({
    title: `Rename the ${asked.noun} “${asked.name}”`,
    action: 'Rename',
    fields: [{ label: 'New name', initial: asked.name }],
    make([name = '']) {
      // Another program may have changed the files while the dialog was open.
      const renaming = renamingNow();
      if (renaming?.name !== asked.name || renaming.noun !== asked.noun)
        throw new StudioError(
          'file/changed',
          'The file has changed meanwhile. Cancel, and put the cursor on the name again.',
        );
      const edits = renaming.to(name.trim());
      applyEdits(doc, edits);
      notify(`Renamed in ${count(edits.length, 'file')}.`);
    },
  });
}

/** Brings the editor out first, if it is hidden. */
export async function focusEditor(doc: ThemeDocument): Promise<monaco.editor.ICodeEditor | undefined> {
  doc.panes.showCode();
  await new Promise<void>(afterFrame);
  const [editor] = monaco.editor.getEditors();
  editor?.focus();
  return editor;
}

/** Runs one of Monaco's own actions. */
export async function runEditorAction(doc: ThemeDocument, id: string): Promise<void> {
  await (await focusEditor(doc))?.getAction(id)?.run();
}
