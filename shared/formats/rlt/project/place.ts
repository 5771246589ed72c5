import { isHidden } from '../../../theme/file-kinds';
import { textFileAt, type ThemeFile, type ThemeFiles } from '../../../theme/files';
import { foldName } from '../../../theme/unicode-names';
import { entry } from '../entry';

/** The designer's own league data. The app never reads this folder, and bundles leave it out. */
export const DATA_FOLDER = 'sample_data';

export type DefinitionKind = 'component' | 'style' | 'trigger';

export type Role =
  | DefinitionKind
  | 'manifest'
  | 'layout'
  | 'layer'
  | 'variables'
  | 'properties'
  | 'localization'
  | 'image'
  | 'font'
  | 'data';

/** What a file is to the app. */
export interface Place {
  role: Role;
  /** The folder whose resource it is, in lower case: empty for the theme, else a layout's or a layer's, with its slash. */
  level: string;
  /** What references call it, in lower case. */
  name: string;
}

const THEME_FILES: readonly (readonly [RegExp, Role])[] = [
  [/^globals?\/(global_vars)\.json$/, 'variables'],
  [/^globals\/(public_properties)\.json$/, 'properties'],
  [/^localizations\/(.+)\.json$/, 'localization'],
  [/^fonts\/(?:.+\/)?([^/]+)\.(?:ttf|otf)$/, 'font'],
  [new RegExp(`^${DATA_FOLDER}/([^/]+)\\.json$`), 'data'],
];

const RESOURCES: readonly (readonly [RegExp, Role])[] = [
  [/^components\/(.+)\.json$/, 'component'],
  [/^styles\/(.+)\.json$/, 'style'],
  [/^(styles)\.json$/, 'style'],
  [/^triggers\/(.+)\.json$/, 'trigger'],
  [/^vars\/(.+)\.json$/, 'variables'],
  [/^images\/(.+\.(?:png|jpe?g))$/, 'image'],
];

/** The app runs on Windows, so letter case never counts. Undefined for a file that it does not load. */
export function placeOf(anyCase: string): Place | undefined {
  const path = foldName(anyCase);
  if (isHidden(path)) return undefined;
  if (entry.isManifest(path)) return { role: 'manifest', level: '', name: path };
  const [, layout = '', layer = ''] = /^(layouts\/[^/]+\/)(layer[^/]*\/)?/.exec(path) ?? [];
  const level = layout + layer;
  const rest = path.slice(level.length);

  for (const [pattern, role] of level ? RESOURCES : [...RESOURCES, ...THEME_FILES]) {
    const name = pattern.exec(rest)?.[1];
    if (name !== undefined) return { role, level, name };
  }
  if (!layout || !/^[^/]+\.json$/.test(rest)) return undefined;
  if (layer) return { role: 'layer', level, name: layer.slice(0, -1) };
  if (/^layout[_-]description\.json$/.test(rest)) return { role: 'layout', level, name: rest };
  return rest.startsWith('layer')
    ? { role: 'layer', level, name: rest.slice(0, -'.json'.length) }
    : undefined;
}

/** In nothing but the text of files with these roles. */
export function differOnlyIn(roles: readonly Role[], before: ThemeFiles, after: ThemeFiles): boolean {
  const isKept = (file: ThemeFile): boolean =>
    after.get(file.path) === file ||
    (file.kind === 'text' &&
      textFileAt(after, file.path) !== undefined &&
      roles.some((role) => placeOf(file.path)?.role === role));
  return before.size === after.size && [...before.values()].every(isKept);
}
