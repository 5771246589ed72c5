import { strictText } from '../../document/json-edit';
import { isJsonObject, stringAt, type JsonObject } from '../../document/json-value';
import { isError } from '../../theme/diagnostic';
import { jsonOf, textFileAt, type TextFile, type ThemeFiles } from '../../theme/files';
import { themeHasErrors } from '../../theme/refusal';
import { storedPath } from '../../theme/unicode-names';
import type { BundlePlan } from '../contract/format';
import { check, manifestFindings } from './check';
import { entry } from './entry';
import { bundledFontPaths } from './fonts';
import { parseManifest } from './manifest';
import { assetUses } from './slots';
import { MANIFEST } from './tokens';

/** Needs only a manifest that passes the schema: its pictures may be missing. */
export function readValidManifest(files: ThemeFiles): { file: TextFile; manifest: JsonObject } {
  const file = textFileAt(files, MANIFEST);
  const { value, fault } = file ? jsonOf(file) : {};
  if (!file || fault || !isJsonObject(value) || manifestFindings(value).length > 0) {
    throw themeHasErrors(check(files).filter(isError));
  }
  return { file, manifest: parseManifest(value) };
}

export function planBundle(files: ThemeFiles): BundlePlan {
  const { file, manifest } = readValidManifest(files);
  const id = stringAt(manifest, '/id') ?? '';
  const version = stringAt(manifest, '/version') ?? '';
  const assets = new Set([
    ...assetUses(manifest).flatMap(({ path }) => path ?? []),
    ...bundledFontPaths(files),
  ]);
  return {
    id,
    version,
    // Any text is a valid version, slashes included.
    fileName: `${id}-${version.replace(/[^\w.+-]/g, '_').slice(0, 100)}.${entry.archive.extension}`,
    entries: [
      { path: MANIFEST, content: new TextEncoder().encode(strictText(jsonOf(file))) },
      ...Array.from(assets, (path) => ({ path, from: storedPath(files, path) })),
    ],
    listing: manifest,
  };
}
