// The record of which store pictures the studio made, so that it repaints those and never a designer's own.
import crc32 from 'crc-32';
import * as v from 'valibot';
import { peekText } from '../../shared/document/encoding';
import { parseJson } from '../../shared/document/json-document';
import { StudioError } from '../../shared/errors';
import type { StorePicture } from '../../shared/formats/contract/design';
import type { Finding } from '../../shared/legibility/findings';
import type { TextMeasurer } from '../../shared/scene/scene';
import { NOTES_FOLDER, type ThemeFile, type ThemeFiles } from '../../shared/theme/files';
import { fileError } from '../../shared/theme/report';
import { count, listOf } from '../../shared/wording';
import { hashOf, readBytes, storeFile } from './assets';
import type { ThemeDocument } from './theme-document';

/** It lies in the theme, to travel with the pictures. */
const PICTURES_RECORD = `${NOTES_FOLDER}pictures.json`;
const VERSION = 1;
const MadeSchema = v.object({ sha256: v.string(), stamp: v.string() });
const RecordSchema = v.object({ version: v.literal(VERSION), pictures: v.record(v.string(), MadeSchema) });
const NewerSchema = v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) });

/** By path. */
export type MadePictures = Map<string, v.InferOutput<typeof MadeSchema>>;

/** Those that are still as they were made. */
export async function madePictures({ handle }: ThemeDocument, files: ThemeFiles): Promise<MadePictures> {
  const file = files.get(PICTURES_RECORD);
  const record = file && parseJson(peekText(await readBytes(handle, file))).value;
  if (v.is(NewerSchema, record))
    throw new StudioError(
      'stored/newer',
      `${PICTURES_RECORD} is from a newer Theme Studio. Update to use it.`,
    );
  const made: MadePictures = new Map();
  for (const [path, entry] of Object.entries(v.is(RecordSchema, record) ? record.pictures : {})) {
    const picture = files.get(path);
    if (picture?.kind === 'asset' && (await hashOf(handle, picture)) === entry.sha256) made.set(path, entry);
  }
  return made;
}

export function recordOf(doc: ThemeDocument, made: MadePictures): Promise<ThemeFile> {
  const text = `${JSON.stringify({ version: VERSION, pictures: Object.fromEntries(made) }, null, 2)}\n`;
  return storeFile(doc, PICTURES_RECORD, new TextEncoder().encode(text));
}

/** Real widths differ from one machine to the next, and a stamp must not. */
const evenWidths: TextMeasurer = (text, { size }) => (text.length * size) / 2;

/** Changes with all that the picture shows. */
export function stampOf(picture: StorePicture, files: ThemeFiles): string {
  const scene = picture.layout({ fontScale: 1, measure: evenWidths });
  const sizeOf = (path: unknown): unknown => [
    path,
    [files.get(String(path))].map((file) => file?.kind === 'asset' && file.bytes),
  ];
  return String(
    crc32.str(
      JSON.stringify(scene, (key, value: unknown) =>
        key === 'path' ? sizeOf(value) : key === 'source' || key === 'through' ? undefined : value,
      ),
    ),
  );
}

export async function stalePictures(doc: ThemeDocument, files: ThemeFiles): Promise<Finding[]> {
  const { design, manifest } = doc;
  const made = design.storePictures && (await madePictures(doc, files).catch(() => undefined));
  if (!design.storePictures || !made?.size) return [];
  const stale = design.storePictures(files).flatMap((picture) => {
    const { current = '' } = picture;
    return made.has(current) && made.get(current)?.stamp !== stampOf(picture, files) ? current : [];
  });
  const message = `The theme has changed since ${stale.length > 2 ? count(stale.length, 'store picture') : listOf(stale, 'and')} ${stale.length === 1 ? 'was' : 'were'} made.`;
  return stale.length === 0
    ? []
    : [{ ...fileError(manifest, 'picture/stale', message), severity: 'warning', tokens: [] }];
}
