// Going to a definition and renaming across files, for a format that knows its names.
import type { Assist } from '../../../shared/formats/contract/assist';
import type { TextFile, ThemeFiles } from '../../../shared/theme/files';
import { count } from '../../../shared/wording';
import { fillIn } from '../../platform/dialogs/fill-in';
import { notify } from '../../platform/notices/notices';
import { currentViewing } from '../../document/viewing';
import { editFiles } from '../../document/edit';
import { select } from '../../document/selection';
import { currentFiles, currentSession } from '../../document/theme-store';
import { monaco } from './monaco';

function atCursor<Result>(
  ask: (assist: Assist, files: ThemeFiles, file: TextFile, offset: number) => Result,
): Result | undefined {
  const { design, buffers } = currentSession();
  const [editor] = monaco.editor.getEditors();
  const [model, position] = [editor?.getModel() ?? null, editor?.getPosition()];
  const file = buffers.fileOf(model);
  return design.assist && model && file && position
    ? ask(design.assist, currentFiles(), file, model.getOffsetAt(position))
    : undefined;
}

export function goToDefinition(): void {
  const source = atCursor((assist, ...place) => assist.definition(...place, currentViewing()));
  if (source) select({ origin: 'problems', source: { file: source.file, pointer: source.pointer } });
  else notify('Put the cursor on the name of something that the theme defines.');
}

export async function renameSymbol(): Promise<void> {
  const renaming = atCursor((assist, ...place) => assist.renaming(...place));
  if (!renaming) {
    notify('Put the cursor on the name of something that the theme defines.');
    return;
  }
  const edits = await fillIn({
    title: `Rename the ${renaming.noun} “${renaming.name}”`,
    action: 'Rename',
    fields: [{ label: 'New name', initial: renaming.name }],
    make: ([name = '']) => renaming.to(name.trim()),
  });
  if (edits && editFiles(edits)) notify(`Renamed in ${count(edits.length, 'file')}.`);
}
