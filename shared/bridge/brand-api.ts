// The requests about brands. `brand` is an `OpenedBrand`'s handle, and `member` is a member's `path`.
import * as v from 'valibot';
import { BRIGHTNESSES, type Brand, type BrandAsset, type Member } from '../brand/brand';
import type { Failure } from '../errors';
import { LIMITS } from '../limits';
import { ROLES } from '../palette/roles';
import { CopySchema } from '../theme/unsaved';
import type { OpenedTheme, PublishStep } from './api';
import { bytes } from './bytes';

const text = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096));
const list = v.pipe(v.array(text), v.maxLength(20_000));
const brightness = v.picklist(BRIGHTNESSES);
const color = v.strictObject({ value: text, madeFor: v.optional(text) });
const half = v.intersect([v.record(v.picklist(ROLES), v.optional(color)), v.object({ accent: color })]);
const colors = v.strictObject({ dark: half, light: half });
/** A `BrandAsset` will do. The rest of it is worked out again. */
const asset = v.object({ path: text, original: CopySchema });
const fonts = v.strictObject({ body: v.optional(asset), heading: v.optional(asset) });
/** By member: a catalog's name or URL, a site, or an app's folder. By default the one that it remembers, or `local`. */
const destinations = v.optional(v.record(text, text));

export const BRAND_REQUESTS = {
  /** Puts a logo or a font in the asset store, to be previewed and then applied. */
  storeBrandAsset: v.strictObject({
    kind: v.picklist(['logo', 'font']),
    name: text,
    bytes,
  }),
  /** Among the studio's own brands. Without `colors`, they are those of `theme`, or else of the logo. */
  createBrand: v.strictObject({
    name: text,
    colors: v.optional(colors),
    logo: v.optional(asset),
    fonts: v.optional(fonts),
    /** By default all. */
    formats: v.optional(list),
    /** An open theme, as it is saved. It becomes a member, in place of the new one of its kind. */
    theme: v.optional(text),
  }),
  openBrand: v.strictObject({ path: text }),
  /** For a drop in a browser, which has contents but no path. The files' paths start inside the brand's folder. */
  importBrand: v.strictObject({
    name: text,
    files: v.pipe(v.array(v.strictObject({ path: text, bytes })), v.nonEmpty(), v.maxLength(LIMITS.files)),
  }),
  /** The brand that an open theme is a member of. */
  findBrand: v.strictObject({ theme: text }),
  /** A member that is still there keeps its theme's handle, here and in each request below. */
  rereadBrand: v.strictObject({ brand: text }),
  /** Closes its members' handles too. */
  closeBrand: v.strictObject({ brand: text }),
  /** Writes the brand and all members, or nothing, as one undo step. `to` is a `Brand`. */
  applyBrand: v.strictObject({
    brand: text,
    to: v.object({ name: text, colors, logo: v.optional(asset), fonts }),
  }),
  undoBrand: v.strictObject({ brand: text }),
  redoBrand: v.strictObject({ brand: text }),
  /** Adds the theme in that folder, where it lies, and brings it in step. By default it keeps its brightness. */
  addBrandMember: v.strictObject({ brand: text, path: text, brightness: v.optional(brightness) }),
  /** The theme stays on disk, as it is. */
  removeBrandMember: v.strictObject({ brand: text, member: text }),
  /** `keys` are `Override`s'. */
  resetOverrides: v.strictObject({ brand: text, member: text, keys: list }),
  /** Each member's publish state. It sends nothing. */
  planBrandPublish: v.strictObject({ brand: text, destinations }),
  /** Sends `brandPublish` as each member goes on. A member's failure is in its result, and is not thrown. */
  publishBrand: v.strictObject({ brand: text, destinations, notes: v.optional(text) }),
  cancelBrandPublish: v.strictObject({ brand: text }),
};

export interface BrandResults {
  /** `colors` are a logo's, as hex, the likeliest brand colour first. */
  storeBrandAsset: { asset: BrandAsset; colors: string[] };
  createBrand: OpenedBrand;
  openBrand: OpenedBrand;
  importBrand: OpenedBrand;
  findBrand: Membership | null;
  rereadBrand: OpenedBrand;
  applyBrand: OpenedBrand;
  undoBrand: OpenedBrand;
  redoBrand: OpenedBrand;
  addBrandMember: OpenedBrand;
  removeBrandMember: OpenedBrand;
  resetOverrides: OpenedBrand;
  planBrandPublish: MemberPublish[];
  publishBrand: MemberPublish[];
}

/** With `step` while it is under way. */
export interface BrandEvent {
  type: 'brandPublish';
  brand: string;
  member: MemberPublish;
  step?: PublishStep;
}

export interface OpenedBrand {
  handle: string;
  folder: string;
  brand: Brand;
  members: OpenedMember[];
  /** What an undo or a redo would do, such as "Change the brand". Absent where there is none. */
  undo?: string;
  redo?: string;
  /** Such as a logo that cannot be read. */
  notices: string[];
}

export interface Membership extends Member {
  /** The brand's. */
  folder: string;
  brand: Brand;
}

/** One that is moved, missing or broken has a `failure`, and is left alone. A broken one has its `theme` too. */
export interface OpenedMember extends Member {
  folder: string;
  /** Its locked colours, for `inStep`. */
  locks?: readonly string[];
  theme?: OpenedTheme;
  failure?: Failure;
}

export interface MemberPublish {
  path: string;
  destination: string;
  /**
   * Before a publish: `new`, `changed`, `unchanged` or `failed`. After one: `published`, `pending` (it waits for a
   * reviewer), `unchanged` or `failed`.
   */
  status: 'new' | 'changed' | 'unchanged' | 'published' | 'pending' | 'failed';
  format?: string;
  id?: string;
  /** The one that it will have, or has. */
  version?: string;
  /** The last one that was sent there. */
  lastVersion?: string;
  /** Where that one stands in its catalog, unless it is simply published. */
  lastStatus?: string;
  sha256?: string;
  pageUrl?: string;
  warning?: string;
  failure?: Failure;
}
