import crc32 from 'crc-32';
import { StudioError } from '../../../shared/errors';
import type { StorePicture } from '../../../shared/formats/contract/design';
import type { Finding } from '../../../shared/legibility/findings';
import type { Scene, TextMeasurer } from '../../../shared/scene/scene';
import type { ThemeFiles } from '../../../shared/theme/files';
import { fileError } from '../../../shared/theme/report';
import { count, listOf } from '../../../shared/wording';
import { call } from '../../platform/bridge';
import { notify } from '../../platform/notices/notices';
import { paintWhole, pngOf } from '../../document/painting';
import { useResources } from '../../platform/resources';
import { editFiles } from '../../document/edit';
import { reread } from '../../document/disk';
import { currentFiles, currentSession, useTheme, type Session } from '../../document/theme-store';

/** Real widths differ from one machine to the next, and a stamp must not. */
const evenWidths: TextMeasurer = (text, { size }) => (text.length * size) / 2;

/** Changes with all that the picture shows. */
function stampOf(picture: StorePicture, files: ThemeFiles): string {
  const scene = picture.layout({ fontScale: 1, measure: evenWidths });
  const sizeOf = (path: unknown): unknown => [
    path,
    [files.get(String(path))].map((file) => file?.kind === 'asset' && file.bytes),
  ];
  return String(
    crc32.str(
      JSON.stringify(scene, (key, value: unknown) =>
        key === 'path' ? sizeOf(value) : key === 'source' || key === 'through' ? undefined : value,
      ),
    ),
  );
}

export async function stalePictures(
  { handle, design, manifest }: Session,
  files: ThemeFiles,
): Promise<Finding[]> {
  if (!design.storePictures) return [];
  const stamps = new Map(
    Object.entries(await call('readPictureStamps', { theme: handle }).catch(() => ({}))),
  );
  const stale =
    stamps.size === 0
      ? []
      : design.storePictures(files).flatMap((picture) => {
          const { current = '' } = picture;
          return stamps.has(current) && stamps.get(current) !== stampOf(picture, files) ? current : [];
        });
  const message = `The theme has changed since ${stale.length > 2 ? count(stale.length, 'store picture') : listOf(stale, 'and')} ${stale.length === 1 ? 'was' : 'were'} made.`;
  return stale.length === 0
    ? []
    : [{ ...fileError(manifest, 'picture/stale', message), severity: 'warning', tokens: [] }];
}

/** Naming them in the JSON is one undo step. */
export async function makeStorePictures(): Promise<void> {
  const session = currentSession();
  const { design, handle, pictures, fonts } = session;
  if (!design.storePictures)
    throw new StudioError('usage/pictures', 'A theme of this format has no store pictures.');
  const [gesture, made, kept] = [Symbol('pictures'), [] as string[], [] as string[]];
  for (const {
    slot: { stem },
  } of design.storePictures(currentFiles())) {
    // Read anew, since naming the last one has moved this one's place.
    const files = currentFiles();
    const picture = design.storePictures(files).find(({ slot }) => slot.stem === stem);
    if (!picture) continue;
    const layOut = (): Scene => picture.layout({ fontScale: 1, measure: useResources.getState().measure });
    // The first layout asks for the fonts that the second is measured in.
    layOut();
    await Promise.all([fonts.loaded(), document.fonts.ready]);
    const bytes = new Uint8Array(
      await (await pngOf(await paintWhole(layOut(), pictures, files))).arrayBuffer(),
    );
    const reference = await call('writeStorePicture', {
      theme: handle,
      stem,
      current: picture.current,
      bytes,
      stamp: stampOf(picture, files),
    });
    await reread();
    if (useTheme.getState().session !== session) return;
    if (reference === null) kept.push(picture.current ?? stem);
    else if (editFiles(picture.name?.(reference) ?? [], gesture)) made.push(reference);
  }
  notify(
    `Made ${count(made.length, 'store picture')}.${kept.length > 0 ? ` Yours stay as they are: ${listOf(kept, 'and')}.` : ''}`,
  );
}
