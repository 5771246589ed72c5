// Pictures and fonts that are dropped, pasted or chosen, on their way into a layout.
import { CaseSensitive, ImagePlus } from 'lucide';
import { StudioError } from '../../../shared/errors';
import type { Arranged, Arranging } from '../../../shared/formats/contract/arranging';
import type { BlockChoice } from '../../../shared/formats/contract/blocks';
import { contains } from '../../../shared/scene/box';
import { isFont } from '../../../shared/theme/file-kinds';
import type { ThemeFile } from '../../../shared/theme/files';
import { replaceFiles } from '../../document/edit';
import { importAsset } from '../../document/import-assets';
import type { ThemeDocument } from '../../document/theme-document';
import { reportRefusals, takeEach } from '../../platform/dialogs/refusals';
import { inBackground, notify } from '../../platform/notices/notices';
import { Board } from '../blocks/board';
import { landingFor } from '../tools/landing';
import type { Pointer } from '../tools/state';
import type { BlockAction } from './action';
import { atSelection } from './inserting';

/** Each file is an undo step. @param pointer Where they were dropped. Without it they go to the selection. */
export async function placeFiles(
  doc: ThemeDocument,
  files: readonly File[],
  pointer?: Pointer,
): Promise<void> {
  const view = Board.of(doc)?.view;
  let mayReplace = true;
  const refusals = await doc.slowEdits.run(() =>
    takeEach(files, async (given) => {
      const file = await importAsset(doc, given);
      doc.analysis.repaint();
      const board = Board.of(doc);
      if (!board || board.view !== view)
        throw new StudioError(
          'file/changed',
          `${given.name} was not added, since its layout no longer shows.`,
        );
      if (isFont(file.path)) placeFont(board, file, pointer);
      else placePicture(board, file, pointer, mayReplace);
      // The picture just placed is selected, and the next must not take its place.
      mayReplace &&= isFont(file.path);
    }),
  );
  await reportRefusals(refusals);
}

/** The selection, unless the drop was elsewhere. */
function selectedAt(board: Board, pointer: Pointer | undefined): BlockChoice[] {
  const isHit = !pointer || board.shown.some(({ frame }) => contains(frame.border, pointer));
  return isHit ? board.choices : [];
}

function placePicture(
  board: Board,
  file: ThemeFile,
  pointer: Pointer | undefined,
  mayReplace: boolean,
): void {
  const { path } = file;
  const isImage = board.only?.path.at(-1)?.kind === 'image';
  const [replaced] = mayReplace && isImage ? selectedAt(board, pointer) : [];
  const place = (arranging: Arranging): Arranged =>
    (replaced && arranging.setPicture(replaced, path)) ??
    arranging.insert(
      { kind: 'image', path },
      (pointer && landingFor(board, pointer)?.to) ?? atSelection(board),
    );
  board.change(place, { contents: new Map([[path, file]]) });
}

function placeFont(board: Board, file: ThemeFile, pointer: Pointer | undefined): void {
  const selected = selectedAt(board, pointer);
  const targets = selected.length > 0 || !pointer ? selected : board.pick(pointer).slice(0, 1);
  const contents = new Map([[file.path, file]]);
  const applied = board.arranging.setFont(targets, file.path);
  if (applied) board.change(() => applied, { contents });
  else {
    replaceFiles(board.doc, contents);
    notify(`${file.path} is in the theme now. Drop it on a text to use it there.`);
  }
}

function browse(label: string, icon: BlockAction['icon'], accept: string): BlockAction {
  return {
    label,
    icon,
    applies: () => true,
    run({ doc }) {
      const chooser = Object.assign(document.createElement('input'), { type: 'file', accept });
      chooser.addEventListener('change', () => {
        inBackground(placeFiles(doc, Array.from(chooser.files ?? [])));
      });
      chooser.click();
    },
  };
}

export const CHOOSE_PICTURE: BlockAction = {
  ...browse('Place a picture from a file…', ImagePlus, 'image/*'),
  shortcuts: ['Mod+Shift+K'],
};

export const CHOOSE_FONT = browse('Use a font from a file…', CaseSensitive, '.ttf,.otf,.woff,.woff2');
