// What an export has to say besides its files, in the same words for the window and the command line.
import type { RenderReport } from './picture-options';

export function dataNotesOf({ images }: RenderReport): string[] {
  return [...new Set(images.flatMap(({ dataNote }) => dataNote ?? []))];
}

/** Each picture once, however many views ask for it. `text` completes the sentence that starts with its path. */
export function missingPicturesOf({ images }: RenderReport): { place: string; text: string }[] {
  const askers = new Map<string, Set<string>>();
  for (const { view, missingPictures = [] } of images)
    for (const { path, hasFallback } of missingPictures)
      askers.set(
        path,
        (askers.get(path) ?? new Set<string>()).add(hasFallback ? `${view} (fallback drawn)` : view),
      );
  return Array.from(askers, ([place, views]) => ({
    place,
    text: `was not found, for ${[...views].join(', ')}.`,
  }));
}
