import { formatHex } from '../shared/color/hex';
import { isJsonObject, stringAt, stringsAt, type JsonObject } from '../shared/document/json-value';
import type { BundlePlan, Format } from '../shared/formats/contract/format';
import { paletteOf } from '../shared/palette/roles';
import { swatchesOf, type Swatch } from '../shared/palette/swatches';
import type { ThemeFiles } from '../shared/theme/files';

const MOST_PICTURES = 12;
const ENOUGH_COLORS = 7;
const MOST_CHARACTERS = { description: 2000, author: 200, name: 40 };

/** A catalog's row for a bundle, before its addresses are added. */
export async function listingOf(format: Format, files: ThemeFiles, plan: BundlePlan): Promise<JsonObject> {
  if (format.listing) return plan.listing;
  const { id, version } = plan;
  const swatches = swatchesOf(await format.loadDesign(), files);
  const palette = paletteOf(swatches);
  return {
    id,
    version,
    format: format.id,
    name: format.identify(files).name ?? id,
    colors: (['background', 'surfaceHigh', 'accent', 'secondary', 'onSurface'] as const)
      .flatMap((role) => palette[role] ?? [])
      .map((color) => formatHex(color, 'last')),
    ...(format.hosting && { paths: format.hosting.pathsIn(files) }),
    about: aboutOf(format, files, swatches),
  };
}

/** What the gallery shows of a theme whose manifest is not its listing. */
export function aboutOf({ showcase }: Format, files: ThemeFiles, swatches: readonly Swatch[]): JsonObject {
  const { description, author, icon, pictures = [] } = showcase.about?.(files) ?? {};
  return {
    version: 1,
    ...(description && { description: description.slice(0, MOST_CHARACTERS.description) }),
    ...(author && { author: author.slice(0, MOST_CHARACTERS.author) }),
    ...(icon && { icon }),
    pictures: pictures.slice(0, MOST_PICTURES),
    palette: Object.fromEntries(namedColors(swatches)),
  };
}

/** Each role's colour, and then other colours by the theme's names for them, while there is room. */
function namedColors(swatches: readonly Swatch[]): Map<string, string> {
  // A colour that is not set is the target's, and says nothing of the theme.
  const own = swatches.filter(({ control }) => control.value);
  const named = new Map(
    Object.entries(paletteOf(own)).map(([role, color]) => [role, formatHex(color, 'last')]),
  );
  for (const { name, color } of own) {
    if (named.size >= ENOUGH_COLORS) break;
    const [label, hex] = [name.slice(0, MOST_CHARACTERS.name), formatHex(color, 'last')];
    const isNew = !named.has(label) && ![...named.values()].includes(hex);
    if (isNew && color.alpha > 0) named.set(label, hex);
  }
  return named;
}

/** The paths of the icon and the pictures, which need addresses of their own. */
export function picturesIn(listing: JsonObject): string[] {
  return [stringAt(listing, '/about/icon') ?? [], stringsAt(listing, '/about/pictures')].flat();
}

export function withPictureUrls(listing: JsonObject, urlOf: (path: string) => string): JsonObject {
  if (!isJsonObject(listing.about)) return listing;
  const icon = stringAt(listing, '/about/icon');
  const pictures = stringsAt(listing, '/about/pictures').map(urlOf);
  return { ...listing, about: { ...listing.about, ...(icon && { icon: urlOf(icon) }), pictures } };
}
