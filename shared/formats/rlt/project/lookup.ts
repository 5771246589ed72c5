import type { AssetFile } from '../../../theme/files';
import { foldName } from '../../../theme/unicode-names';
import { memoize } from '../language/memo';
import { declarationsOf, type Declaration, type Setting, type Settings } from './declaration';
import type { DefinitionKind } from './place';
import { define, emptyLevel, type Definition, type Level, type Project } from './project';

/** @param reference A name, or a path that starts with a slash. */
export function findDefinition(
  levels: readonly Level[],
  kind: DefinitionKind,
  reference: string,
): Definition | undefined {
  const key = `${kind} ${foldName(reference.trim())
    .replaceAll('\\', '/')
    .replace(/\.json$/, '')}`;
  for (const level of levels) {
    const found = level.references.get(key);
    if (found) return found;
  }
  return undefined;
}

export function definitionNames(levels: readonly Level[], kind: DefinitionKind): string[] {
  const names = levels.flatMap(({ definitions }) => definitions.filter((each) => each.kind === kind));
  return [...new Set(names.flatMap(({ name }) => name ?? []))];
}

/** The levels in sight of a file or a folder, nearest first. */
export function levelsOf({ levels }: Project, path: string): Level[] {
  const above = [...levels].filter(([folder]) => foldName(path).startsWith(folder));
  return above.sort(([a], [b]) => b.length - a.length).map(([, level]) => level);
}

export function hasDefinitions({ settings }: Declaration): boolean {
  return settings.has('components') || settings.has('styles');
}

/** The levels that a block's contents see: its own `Components` and `Styles` come first. */
export function levelsInside(block: Declaration, levels: readonly Level[]): readonly Level[] {
  if (!hasDefinitions(block)) return levels;
  const level = emptyLevel();
  for (const kind of ['component', 'style'] as const) {
    for (const declaration of declarationsOf(block.settings.get(`${kind}s`)))
      define(level, kind, declaration);
  }
  return [level, ...levels];
}

/** The setting that names the component which a block stands for. Older themes have two other spellings. */
export function componentReference(settings: Settings, isDefinition: boolean): Setting | undefined {
  const older = isDefinition ? undefined : settings.get('componentname');
  return settings.get('component') ?? settings.get('componentoptions.componentname') ?? older;
}

export function imageKey(reference: string): string {
  return foldName(reference.trim())
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '');
}

const spellingsOf = memoize((reference) => {
  const key = imageKey(reference);
  return { key, png: `${key}.png`, jpg: `${key}.jpg` };
});

export function findImage(levels: readonly Level[], reference: string): AssetFile | undefined {
  const { key, png, jpg } = spellingsOf(reference);
  for (const { images, leaguePictures } of levels) {
    const file = images.get(key) ?? images.get(png) ?? images.get(jpg) ?? leaguePictures?.get(key);
    if (file) return file;
  }
  return undefined;
}

/** How a theme's JSON names an image file. */
export function imageReference({ path }: Pick<AssetFile, 'path'>): string {
  return path.replace(/^(layouts\/[^/]+\/(layer[^/]*\/)?)?images\//i, '');
}

/** A font goes by its file's name, not by the family inside it. */
export function findFont({ fonts }: Project, name: string): AssetFile | undefined {
  return fonts.get(foldName(name.trim()));
}

export function fontReference({ path }: AssetFile): string {
  return path.replace(/^.*\/|\.\w+$/g, '');
}
