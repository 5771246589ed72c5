// What the catalog server and its clients agree on, beyond the i99dash protocol.
import * as v from 'valibot';
import { formatHex } from './color/hex';
import { stringAt, stringsAt, type JsonObject } from './document/json-value';
import type { BundlePlan, Format, Summary } from './formats/contract/format';
import { paletteOf } from './palette/roles';
import type { ThemeFiles } from './theme/files';

export const TRACKS = ['production', 'beta'] as const;
export type Track = (typeof TRACKS)[number];

export const ALL_FORMATS = 'all';
export const MOST_NOTE_CHARACTERS = 4000;

/** The names that `--to` and the window know. Any other catalog goes by its URL. */
export const LOCAL_CATALOG = 'local';
export const VENDOR_CATALOG = 'i99dash';

const text = v.pipe(v.string(), v.maxLength(16_384));

export const CatalogCredentialSchema = v.union([
  v.strictObject({ token: text }),
  v.strictObject({ keyFile: text, passphrase: v.optional(text) }),
]);
export type CatalogCredential = v.InferOutput<typeof CatalogCredentialSchema>;

/** A catalog that does not say takes car themes only, with no beta track, notes or search. */
export interface Features {
  isExtended: boolean;
  formats: readonly string[];
  tracks: readonly string[];
}

export interface Links {
  pageUrl?: string;
  /** Always serves the live version's bundle. */
  latestUrl?: string;
  importUrl?: string;
}

/** Of a theme's last submitted version. */
export interface Review {
  version: string;
  status: string;
  reason?: string;
  sha256?: string;
}

/** A catalog's row for a bundle, before its addresses are added. */
export async function listingOf(format: Format, files: ThemeFiles, plan: BundlePlan): Promise<JsonObject> {
  if (format.listing) return plan.listing;
  const { id, version } = plan;
  const { swatchesOf } = await import('./palette/swatches');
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

export function summaryOf({ listing }: Format, row: JsonObject): Summary {
  return (
    listing?.summarize(row) ?? {
      name: stringAt(row, '/name') ?? '',
      colors: stringsAt(row, '/colors'),
      pictures: [],
    }
  );
}
