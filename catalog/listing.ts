import { formatHex } from '../shared/color/hex';
import type { JsonObject } from '../shared/document/json-value';
import type { BundlePlan, Format } from '../shared/formats/contract/format';
import { paletteOf } from '../shared/palette/roles';
import { swatchesOf } from '../shared/palette/swatches';
import type { ThemeFiles } from '../shared/theme/files';

/** A catalog's row for a bundle, before its addresses are added. */
export async function listingOf(format: Format, files: ThemeFiles, plan: BundlePlan): Promise<JsonObject> {
  if (format.listing) return plan.listing;
  const { id, version } = plan;
  const palette = paletteOf(swatchesOf(await format.loadDesign(), files));
  return {
    id,
    version,
    format: format.id,
    name: format.identify(files).name ?? id,
    colors: (['background', 'surfaceHigh', 'accent', 'secondary', 'onSurface'] as const)
      .flatMap((role) => palette[role] ?? [])
      .map((color) => formatHex(color, 'last')),
    ...(format.hosting && { paths: format.hosting.pathsIn(files) }),
  };
}
