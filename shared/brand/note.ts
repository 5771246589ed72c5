// What a member knows of its brand. Each value is worked out from what stood there before any brand, so none drifts.
import * as v from 'valibot';
import { parseHex } from '../color/hex';
import type { JsonObject } from '../document/json-value';
import { ROLES } from '../palette/roles';
import { NOTES_FOLDER, type ThemeFiles } from '../theme/files';
import { readNote, withNote, type NoteKind } from '../theme/notes';

const hex = v.pipe(
  v.string(),
  v.check((text) => parseHex(text, 'last') !== undefined, 'This must be a colour in hex'),
);
const value = v.optional(v.union([v.string(), v.number(), v.boolean()]));

const PlaceSchema = v.object({
  /** Before any brand. Absent where the place was empty. */
  was: value,
  /** What the brand last gave it. Anything else there is an override. */
  set: value,
  /** An override that happens to equal what the brand gives. */
  isKept: v.optional(v.literal(true)),
  /** Of a colour: what was painted before any brand, and the index of the palette that it went with. */
  color: v.optional(hex),
  palette: v.optional(v.number()),
});

const NoteSchema = v.object({
  /** From the theme's folder to the brand's, for a theme outside that. Only adding the theme writes it. */
  brand: v.optional(v.string()),
  /** Its own colours were a starter's, so none of their hues is worth keeping. */
  isFromStarter: v.optional(v.literal(true)),
  palettes: v.array(v.record(v.picklist(ROLES), hex)),
  /** By `sourceKey`. */
  places: v.record(v.string(), PlaceSchema),
  /** The logo and fonts that the brand put into the theme, by path. */
  files: v.record(v.string(), v.object({ copy: v.string(), bytes: v.number() })),
});

export type NotedPlace = v.InferOutput<typeof PlaceSchema>;
export type MemberNote = v.InferOutput<typeof NoteSchema>;

const NOTE: NoteKind<MemberNote> = { path: `${NOTES_FOLDER}brand.json`, version: 1, schema: NoteSchema };
export const MEMBER_NOTE = NOTE.path;

/** Empty for a theme that no brand has touched. Throws when the note is damaged. */
export function memberNoteOf(files: ThemeFiles): MemberNote {
  return readNote(files, NOTE) ?? { palettes: [], places: {}, files: {} };
}

/** The same files where the note says this already. */
export function withMemberNote(files: ThemeFiles, note: MemberNote): ThemeFiles {
  // Parsing puts the keys in one order.
  const textOf = (each: MemberNote): string =>
    JSON.stringify(v.parse(NoteSchema, { ...each, places: sorted(each.places), files: sorted(each.files) }));
  const text = textOf(note);
  return files.has(MEMBER_NOTE) && text === textOf(memberNoteOf(files))
    ? files
    : withNote(files, NOTE, JSON.parse(text) as JsonObject);
}

function sorted<Value>(record: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}
