// Opens the composer for a wallpaper, an icon or a cover. What the designer makes there is one undo step.
import type { PicturePlace } from '../../../shared/formats/contract/pictures';
import { recipeOf } from '../../../shared/pictures/painted';
import { PLAIN_ICON, type Original, type Recipe } from '../../../shared/pictures/recipe';
import type { KeptOriginal } from '../../../shared/pictures/repaint';
import { hasSlotSize } from '../../../shared/theme/picture-slot';
import { showDocumentDialog } from '../../document/context';
import { pictureHost } from '../../document/painted-pictures';
import type { ThemeDocument } from '../../document/theme-document';
import { ComposerSheet, type Ending } from './ComposerSheet';
import { storeOriginal } from './originals';

/** @returns True when the designer would rather use the dropped file as it is. */
export async function compose(doc: ThemeDocument, place: PicturePlace, dropped?: File): Promise<boolean> {
  const known = recipeOf(doc.files, place.current);
  const recipe = known?.kind === place.kind ? known : place.usual;
  if (!recipe) return dropped !== undefined;
  // A designer's own picture is where the composing starts.
  const own = known || place.kind === 'cover' ? undefined : doc.files.get(place.current ?? '');
  const start = dropped
    ? await storeOriginal(doc, dropped)
    : own?.kind === 'asset' && own.picture
      ? await pictureHost(doc).keepOriginal(own)
      : undefined;
  const ending = await showDocumentDialog<Ending>(doc, (close) => (
    <ComposerSheet
      place={place}
      initial={startingFrom(doc, recipe, start?.original)}
      original={start?.file}
      fitsAsIs={dropped !== undefined && start !== undefined && fitsAsIs(start, place)}
      onClose={close}
    />
  ));
  return ending === 'as-is';
}

function startingFrom(doc: ThemeDocument, recipe: Recipe, picture: Original | undefined): Recipe {
  if (recipe.kind === 'cover') return { ...recipe, logo: recipe.logo ?? logoOfIcon(doc) };
  if (!picture || recipe.kind === 'view') return recipe;
  if (recipe.kind === 'wallpaper')
    return { ...recipe, photo: { ...picture, x: 0.5, y: 0.5, zoom: 1 }, dim: 0 };
  // A square picture is likely a finished icon.
  return {
    ...recipe,
    logo: picture,
    fit: 'whole',
    padding: picture.width === picture.height ? 0 : PLAIN_ICON.padding,
  };
}

function logoOfIcon({ design, files }: ThemeDocument): Original | undefined {
  const icon = recipeOf(files, design.pictures?.places(files).find(({ kind }) => kind === 'icon')?.current);
  return icon?.kind === 'icon' ? icon.logo : undefined;
}

function fitsAsIs({ file: { picture, bytes } }: KeptOriginal, { slot }: PicturePlace): boolean {
  return (
    picture !== undefined &&
    slot.types.includes(picture.type) &&
    hasSlotSize(picture, slot) &&
    bytes <= slot.maxBytes
  );
}
