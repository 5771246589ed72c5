import type { ExpandedTags } from 'exifreader';
import { exifIn, JPEG, jpegSegments } from './jpeg';

/** Undefined for a damaged block, which decoders pass over too. */
export async function readExif(block: Uint8Array): Promise<ExpandedTags | undefined> {
  // Most pictures have no EXIF, and `check` should not load the reader for those.
  const { default: reader } = await import('exifreader');
  try {
    return reader.load(new Uint8Array(block).buffer, { expanded: true, includeUnknown: true });
  } catch {
    return undefined;
  }
}

/** Whether a JPEG says that it is stored on its side, as phones' photos are. Decoders then turn it upright. */
export async function isOnItsSide(jpeg: Uint8Array): Promise<boolean> {
  for (const segment of jpegSegments(jpeg)) {
    if (segment.marker === JPEG.scan) break;
    const block = exifIn(segment);
    if (block) return [5, 6, 7, 8].includes((await readExif(block))?.exif?.Orientation?.value ?? 1);
  }
  return false;
}
