import { StudioError } from '../../../shared/errors';
import type { StorePicture } from '../../../shared/formats/contract/design';
import type { Scene } from '../../../shared/scene/scene';
import { indexFiles } from '../../../shared/theme/files';
import { count, listOf } from '../../../shared/wording';
import { atFreePath, hashOf, keepAssets } from '../../document/assets';
import { editFiles } from '../../document/edit';
import { paintWhole } from '../../document/painting';
import { madePictures, recordOf, stampOf, type MadePictures } from '../../document/store-pictures';
import { ThemeDocument } from '../../document/theme-document';
import type { Gesture } from '../../document/undo-history';
import { call } from '../../platform/bridge';
import { pngOf } from '../../platform/canvas';
import { notify } from '../../platform/notices/notices';

/** Paints the listing's pictures into the document, as one undo step. The folder gets them with the next save. */
export function makeStorePictures(doc: ThemeDocument): Promise<void> {
  const picturesOf = (): StorePicture[] => doc.design.storePictures?.(doc.files) ?? [];
  if (!doc.design.storePictures)
    throw new StudioError('usage/pictures', 'A theme of this format has no store pictures.');
  return doc.slowEdits.run(async () => {
    const made = await madePictures(doc, doc.files);
    const [gesture, painted, kept] = [Symbol('pictures'), [] as string[], [] as string[]];
    for (const { slot } of picturesOf()) {
      // Read anew, since naming the last one has moved this one's place.
      const picture = picturesOf().find((each) => each.slot.stem === slot.stem);
      if (!picture) continue;
      if (await isDesignersOwn(doc, picture, made)) kept.push(picture.current ?? slot.stem);
      else if (await repaint(doc, picture, made, gesture)) painted.push(slot.stem);
    }
    notify(
      `Made ${count(painted.length, 'store picture')}.${kept.length > 0 ? ` Yours stay as they are: ${listOf(kept, 'and')}.` : ''}`,
    );
  });
}

async function isDesignersOwn(
  { handle, files }: ThemeDocument,
  { current = '' }: StorePicture,
  made: MadePictures,
): Promise<boolean> {
  const file = files.get(current);
  if (file?.kind !== 'asset' || made.has(current)) return false;
  return !(await call('isStarterFile', { theme: handle, path: current, hash: await hashOf(handle, file) }));
}

/** Adds the picture to `made`. @returns False when the edit could not be made. */
async function repaint(
  doc: ThemeDocument,
  picture: StorePicture,
  made: MadePictures,
  gesture: Gesture,
): Promise<boolean> {
  const { handle, files, fonts, pictures } = doc;
  const { slot } = picture;
  const layOut = (): Scene => picture.layout({ fontScale: 1, measure: fonts.state.measure });
  // The first layout asks for the fonts that the second is measured in.
  layOut();
  await Promise.all([fonts.loaded(), document.fonts.ready]);
  const png = await pngOf(await paintWhole(layOut(), pictures, files));
  const bytes = new Uint8Array(await png.arrayBuffer());
  const { file: fitted } = await call('storePicture', { theme: handle, slot, name: slot.stem, bytes });

  const file = made.has(fitted.path) ? fitted : atFreePath(doc.files, fitted);
  if (file.kind === 'asset')
    made.set(file.path, { sha256: await hashOf(handle, file), stamp: stampOf(picture, files) });
  const added = [file, await recordOf(doc, made)];
  await keepAssets(
    doc,
    added.map(({ path }) => path),
  );
  return editFiles(doc, picture.name?.(slot.referencePrefix + file.path) ?? [], {
    gesture,
    contents: indexFiles(added),
  });
}
