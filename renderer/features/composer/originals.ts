import type { KeptOriginal } from '../../../shared/pictures/repaint';
import type { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { bytesOf } from '../../platform/files';

/** Resolves once the picture can be drawn. It joins the theme only with a recipe that uses it. */
export async function storeOriginal(doc: ThemeDocument, dropped: File): Promise<KeptOriginal> {
  const kept = await call('storeOriginal', {
    theme: doc.handle,
    name: dropped.name,
    bytes: await bytesOf(dropped),
  });
  await doc.pictures.preload(kept.file);
  return kept;
}
