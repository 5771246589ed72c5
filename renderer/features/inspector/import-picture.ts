import type { JsonValue } from '../../../shared/document/json-value';
import {
  changesFor,
  type GalleryControl,
  type PictureControl,
} from '../../../shared/formats/contract/controls';
import { atFreePath } from '../../../shared/theme/free-path';
import { editFiles } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import type { Gesture } from '../../document/undo-history';
import { call } from '../../platform/bridge';
import { bytesOf } from '../../platform/files';
import { notifyIn } from '../../platform/notices/notices';

/**
 * Fits a picture to the control's slot, and adds it to the document in the same undo step that names it.
 * @param valueFor The control's new value, given what the JSON should call the picture.
 */
export function importPicture(
  doc: ThemeDocument,
  control: PictureControl | GalleryControl,
  dropped: File,
  valueFor: (reference: string) => JsonValue,
  gesture?: Gesture,
): Promise<void> {
  return doc.slowEdits.run(async () => {
    const { slot, source } = control;
    const fitted = await call('storePicture', {
      theme: doc.handle,
      slot,
      name: dropped.name,
      bytes: await bytesOf(dropped),
    });
    const file = atFreePath(doc.files, fitted.file);
    const changes = changesFor(control, valueFor(slot.referencePrefix + file.path));
    if (editFiles(doc, [{ file: source.file, changes }], { gesture, contents: new Map([[file.path, file]]) }))
      notifyIn(doc, fitted.summary);
  });
}
