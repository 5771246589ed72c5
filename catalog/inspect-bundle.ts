import { readTarball } from '../electron/packaging/tarball';
import { sameJson, type JsonObject } from '../shared/document/json-value';
import { StudioError } from '../shared/errors';
import type { BundlePlan, Format } from '../shared/formats/format';
import { detectFormat } from '../shared/formats/registry';
import { isError } from '../shared/theme/diagnostic';
import { containedPath } from '../shared/theme/files';
import { memoryStore, readThemeFiles } from '../shared/theme/store';
import { quote } from '../shared/wording';
import { Rejection } from './rejection';
import { MAX_BUNDLE_BYTES } from './uploads';

export interface InspectedBundle {
  format: Format;
  plan: BundlePlan;
  contents: ReadonlyMap<string, Uint8Array>;
}

const MAX_UNPACKED_BYTES = 2 * MAX_BUNDLE_BYTES;
const ERRORS_SHOWN = 5;

/** Trusts nothing that the publisher said: unpacks the bundle and runs the studio's own checker on it. */
export async function inspectBundle(
  bundle: Uint8Array,
  themeId: string,
  submitted: JsonObject,
): Promise<InspectedBundle> {
  const contents = await unpack(bundle);
  const format = await (
    await detectFormat([...contents.keys()], (name) => contents.get(name) ?? new Uint8Array())
  )?.load();
  if (!format) throw invalid('The bundle holds no theme at its top level.');
  if (!format.listing) throw invalid(`This catalog takes no themes of the format ${format.id}.`);

  const files = await readThemeFiles(memoryStore(contents), (path) => format.isText(path));
  const errors = format.check(files).filter(isError).slice(0, ERRORS_SHOWN);
  if (errors.length > 0)
    throw invalid(
      errors.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`).join(' '),
    );

  const plan = format.bundle(files);
  const planned = new Map(plan.entries.map(({ path, content }) => [path, content]));
  for (const [path, content] of contents) {
    if (!planned.has(path))
      throw invalid(`The bundle holds ${quote(path)}, which its manifest does not name.`);
    // The studio reads forms that the target does not, and would have packed a clean copy.
    if (Buffer.compare(planned.get(path) ?? content, content) !== 0) {
      throw invalid(
        `${path} must be plain UTF-8 JSON, with no byte-order mark, comments or trailing commas.`,
      );
    }
  }
  if (plan.id !== themeId)
    throw invalid(`The upload was for ${quote(themeId)}, but the bundle is ${quote(plan.id)}.`);
  if (!sameJson(format.listing.normalize(submitted), plan.listing))
    throw invalid('The submitted manifest differs from the one in the bundle.');
  return { format, plan, contents };
}

async function unpack(bundle: Uint8Array): Promise<Map<string, Uint8Array>> {
  const { files, irregular } = await readTarball(bundle, 'The bundle', MAX_UNPACKED_BYTES).catch(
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
  return contents;
}

function invalid(message: string): Rejection {
  return new Rejection('INVALID_BUNDLE', message);
}
