import { isBlank } from '../../../document/json-document';
import { LIMITS } from '../../../limits';
import type { Diagnostic } from '../../../theme/diagnostic';
import { isHidden } from '../../../theme/file-kinds';
import { isNote, jsonOf, type AssetFile, type TextFile, type ThemeFiles } from '../../../theme/files';
import {
  duplicateKeyFindings,
  fileError,
  fileWarning,
  placeFindings,
  syntaxFinding,
  type Finding,
} from '../../../theme/report';
import { entry, LEGACY_MANIFEST } from '../entry';
import { placeOf, type Role } from '../project/place';

const RESOURCE_FOLDER =
  /^(components|fonts|globals?|images|layouts|localizations|styles|triggers|vars)(\/|$)/i;

/** What can be said of each file by itself, before any is looked into. */
export function fileDiagnostics(files: ThemeFiles): Diagnostic[] {
  const diagnostics = [...files.values()].flatMap((file) => {
    const role = placeOf(file.path)?.role;
    if (isNote(file.path)) return [];
    if (file.kind === 'text') return textDiagnostics(file, role);
    if (role === undefined)
      return file.kind === 'blocked' && RESOURCE_FOLDER.test(file.path) && !isHidden(file.path)
        ? fileWarning(file.path, 'asset/unreadable', `${file.path} ${file.reason}, and is left out.`)
        : [];
    if (file.kind === 'blocked')
      return fileError(file.path, 'file/unreadable', `${file.path} ${file.reason}.`);
    const fault = assetFault(file, role);
    return fault === undefined ? [] : fileWarning(file.path, 'asset/unreadable', `${file.path} ${fault}.`);
  });
  const hasManifest = [...files.keys()].some((path) => entry.isManifest(path));
  return hasManifest
    ? diagnostics
    : [fileError(entry.manifest, 'file/missing', `The theme has no ${entry.manifest}.`), ...diagnostics];
}

const known = new WeakMap<TextFile, Diagnostic[]>();

function textDiagnostics(file: TextFile, role: Role | undefined): Diagnostic[] {
  const diagnostics = known.get(file) ?? placeFindings(file, textFindings(file, role));
  known.set(file, diagnostics);
  return diagnostics;
}

function assetFault({ picture, font, undecoded }: AssetFile, role: Role): string | undefined {
  if (undecoded) return undefined;
  if (role === 'font') return font ? undefined : 'is not a TrueType or OpenType font';
  if (!picture?.size) return 'is not a PNG or JPEG picture';
  if (picture.cutOff) return 'is cut off before its end';
  const isTooLarge = picture.size.width * picture.size.height > LIMITS.picturePixels;
  return isTooLarge
    ? `is over the limit of ${LIMITS.picturePixels / 1e6} megapixels, and is not drawn`
    : undefined;
}

function textFindings(file: TextFile, role: Role | undefined): Finding[] {
  const document = jsonOf(file);
  const whole = (severity: Finding['severity'], code: string, message: string): Finding[] => [
    { severity, code, message, pointer: '' },
  ];
  if (isBlank(document)) {
    const isNeeded = role === 'manifest' || role === 'layout';
    return whole(
      isNeeded ? 'error' : 'warning',
      'json/empty',
      `${file.path} is empty: it holds no JSON value.`,
    );
  }
  if (role === undefined)
    return whole('warning', 'file/stray', `The app never loads ${file.path}. ${strayAdvice(file.path)}`);
  const syntax = syntaxFinding(document);
  // The app never reads sample data, so a fault there must not stop publishing.
  if (syntax) return [role === 'data' ? { ...syntax, severity: 'warning' } : syntax];
  return duplicateKeyFindings(document);
}

function strayAdvice(path: string): string {
  if (/^layouts\/[^/]+\/[^/]+$/i.test(path)) return 'A layer’s name must start with "layer".';
  if (/(^|\/)public_vars\.json$/i.test(path)) return 'Options now go in globals/public_properties.json.';
  return 'It lies outside the folders that a theme has.';
}

export function legacyDiagnostic(files: ThemeFiles): Diagnostic | undefined {
  const manifests = [...files.keys()].filter((path) => entry.isManifest(path));
  const [path] = manifests;
  if (path === undefined || manifests.some((each) => each.toLowerCase() !== LEGACY_MANIFEST))
    return undefined;
  const message =
    'This theme has the outdated legacy format of Racing League Tools before 0.9.5. ' +
    `Rename ${path} to ${entry.manifest} and give it a ThemeId, rename global/ to globals/, and move its options to globals/public_properties.json.`;
  return fileError(path, 'theme/legacy', message);
}
