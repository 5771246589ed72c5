// What the catalog server and its clients agree on, beyond the i99dash protocol.
import * as v from 'valibot';
import { stringAt, stringEntriesAt, stringsAt, type JsonObject } from './document/json-value';
import type { Format, Summary } from './formats/contract/format';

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

/** What a request or a row means when it names no format, since the plain protocol has no such field. */
export const DEFAULT_FORMAT = 'i99dash';

export interface Features {
  isExtended: boolean;
  formats: readonly string[];
  tracks: readonly string[];
}

/** Of a catalog that does not say, such as the vendor's: no beta track, notes or search. */
export const PLAIN_FEATURES: Features = {
  isExtended: false,
  formats: [DEFAULT_FORMAT],
  tracks: ['production'],
};

export interface Links {
  pageUrl?: string;
  /** Always serves the live version's bundle. */
  latestUrl?: string;
  importUrl?: string;
}

export function summaryOf({ listing }: Format, row: JsonObject): Summary {
  return (
    listing?.summarize(row) ?? {
      name: stringAt(row, '/name') ?? '',
      description: stringAt(row, '/about/description'),
      author: stringAt(row, '/about/author'),
      colors: stringsAt(row, '/colors'),
      palette: Object.fromEntries(stringEntriesAt(row, '/about/palette')),
      icon: stringAt(row, '/about/icon'),
      pictures: stringsAt(row, '/about/pictures'),
    }
  );
}
