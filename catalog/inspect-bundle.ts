import { readTarball } from '../shared/node/tarball';
import { readZip } from '../shared/node/zip';
import { sameJson, stringAt, type JsonObject } from '../shared/document/json-value';
import { StudioError } from '../shared/errors';
import type { BundlePlan, Format } from '../shared/formats/contract/format';
import { detectFormat, formatById } from '../shared/formats/registry';
import { isError } from '../shared/theme/diagnostic';
import { containedPath, type ThemeFiles } from '../shared/theme/files';
import { memoryStore, readThemeFiles } from '../shared/theme/store';
import { quote } from '../shared/wording';
import { listingOf, picturesIn } from './listing';
import { Rejection } from './rejection';
import { mostBundleBytes, type ReceivedBundle } from './uploads';

type Contents = ReadonlyMap<string, Uint8Array>;

export interface InspectedBundle {
  format: Format;
  id: string;
  version: string;
  listing: JsonObject;
  bundle: Uint8Array;
  /** The files that get an address of their own. */
  served: Contents;
}

const ERRORS_SHOWN = 5;

/** Trusts nothing that the publisher said: unpacks the bundle and runs the studio's own checker on it. */
export async function inspectBundle(upload: ReceivedBundle, submitted: JsonObject): Promise<InspectedBundle> {
  const format = await formatById(upload.format).load();
  const contents = await unpack(upload.content, format);
  const found = await detectFormat([...contents.keys()], (name) => contents.get(name) ?? new Uint8Array());
  if (found?.id !== format.id) throw invalid(`The bundle holds no ${format.id} theme at its top level.`);

  const files = await readThemeFiles(memoryStore(contents), (path) => format.isText(path));
  const { ids } = format;
  // Where the format has no place for an id the bundle cannot hold one, so the publisher's word counts.
  if (ids.kind === 'noted' && !ids.pattern.test(upload.themeId))
    throw invalid(`${quote(upload.themeId)} cannot be an id. Use ${ids.hint}.`);
  const plan = { ...planOf(format, files), ...(ids.kind === 'noted' && { id: upload.themeId }) };
  requireAsPlanned(contents, plan);
  if (plan.id !== upload.themeId)
    throw invalid(`The upload was for ${quote(upload.themeId)}, but the bundle is ${quote(plan.id)}.`);
  // Some formats have no version of their own, and then the publisher numbers them.
  const version = plan.version || (stringAt(submitted, '/version') ?? '');
  const isSame = format.listing
    ? sameJson(format.listing.normalize(submitted), plan.listing)
    : submitted.id === plan.id && submitted.version === version;
  if (!isSame) throw invalid('The submitted manifest differs from the one in the bundle.');
  if (!/^[^\0]{1,200}$/.test(version)) throw invalid('A version has 1 to 200 characters, and no NUL.');
  const listing = await listingOf(format, files, { ...plan, version });
  return {
    format,
    id: plan.id,
    version,
    listing,
    bundle: upload.content,
    served: servedOf(format, contents, listing),
  };
}

export function servedOf(format: Format, contents: Contents, listing: JsonObject): Contents {
  if (format.listing ?? format.hosting) return contents;
  const pictures = picturesIn(listing);
  return new Map([...contents].filter(([path]) => pictures.includes(path)));
}

function planOf(format: Format, files: ThemeFiles): BundlePlan {
  const errors = format.check(files).filter(isError).slice(0, ERRORS_SHOWN);
  if (errors.length > 0)
    throw invalid(
      errors.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`).join(' '),
    );
  try {
    return format.bundle(files);
  } catch (error) {
    throw error instanceof StudioError ? invalid(error.message) : error;
  }
}

function requireAsPlanned(contents: Contents, { entries }: BundlePlan): void {
  const planned = new Map(entries.map(({ path, content }) => [path, content]));
  for (const [path, content] of contents) {
    if (!planned.has(path))
      throw invalid(`The bundle holds ${quote(path)}, which its manifest does not name.`);
    // The studio reads forms that the target does not, and would have packed a clean copy.
    if (Buffer.compare(planned.get(path) ?? content, content) !== 0)
      throw invalid(
        `${path} must be plain UTF-8 JSON, with no byte-order mark, comments or trailing commas.`,
      );
  }
}

export async function unpack(bundle: Uint8Array, format: Format): Promise<Contents> {
  const read = format.archive.kind === 'zip' ? readZip : readTarball;
  const { files, irregular } = await read(bundle, 'The bundle', 2 * mostBundleBytes(format)).catch(
    (error: unknown) => {
      if (!(error instanceof StudioError)) throw error;
      throw new Rejection(error.code.startsWith('limit/') ? 'TOO_LARGE' : 'INVALID_BUNDLE', error.message);
    },
  );
  if (irregular.length > 0)
    throw invalid(`${quote(irregular[0])} is a link or a device. A bundle holds regular files only.`);
  const contents = new Map<string, Uint8Array>();
  for (const { path: name, content } of files) {
    const path = containedPath(name);
    if (!path) throw invalid(`${quote(name)} leads out of the bundle.`);
    // The vendor's packer repeats a file for each slot that names it.
    if (Buffer.compare(contents.get(path) ?? content, content) !== 0)
      throw invalid(`The bundle holds two different files named ${quote(path)}.`);
    contents.set(path, content);
  }
  return format.installation?.kind === 'own-folder' ? unwrapped(contents) : contents;
}

function unwrapped(contents: Contents): Contents {
  const paths = [...contents.keys()];
  const folder = /^[^/]+\//.exec(paths[0] ?? '')?.[0];
  if (folder === undefined || !paths.every((path) => path.startsWith(folder)))
    throw invalid('The bundle must hold one folder, with the theme in it.');
  return new Map(Array.from(contents, ([path, content]) => [path.slice(folder.length), content]));
}

function invalid(message: string): Rejection {
  return new Rejection('INVALID_BUNDLE', message);
}
