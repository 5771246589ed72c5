// The theme's named components, styles and triggers: where each is used, and how one is added.
import { fragmentOf, type Fragment } from '../../../../document/json-fragment';
import { isJsonArray } from '../../../../document/json-value';
import type { EditBuilder, Mark } from '../../../../editing/edit-builder';
import { foldName } from '../../../../theme/unicode-names';
import { quote } from '../../../../wording';
import type { Declaration } from '../../project/declaration';
import type { DefinitionKind } from '../../project/place';
import { projectOf, type Project } from '../../project/project';
import type { Entry } from '../outline';
import { findKey, stringsIn, type WrittenString } from './keys';
import { refusal, type Stage } from './stage';

const NAME_KEYS = { component: 'ComponentName', style: 'StyleName', trigger: 'TriggerName' };

export function stringsOf({ settings }: Declaration): WrittenString[] {
  const holder = Object.fromEntries(Array.from(settings.values(), ({ name, value }) => [name, value]));
  return [...settings.values()].flatMap(({ name, value, source }) =>
    typeof value === 'string' ? { text: value, key: name, source, holder } : stringsIn(value, source),
  );
}

/** Each place of each layout's outline where the component stands. */
export function usesOf({ inputs }: Stage, definition: Declaration): { view: string; caller: Entry }[] {
  return inputs.project.layouts.flatMap(({ id }) =>
    inputs
      .outlineOf(id)
      .all()
      .flatMap(({ declaration, parent }) =>
        declaration === definition && parent?.type === 'component' ? { view: id, caller: parent } : [],
      ),
  );
}

/** At any level, since a layout's own definition would hide the theme's. */
function isTaken({ levels }: Project, kind: DefinitionKind, name: string): boolean {
  return [...levels.values()].some(({ references }) => references.has(`${kind} ${foldName(name)}`));
}

export function requireName(name: string): string {
  if (!/^\p{L}[\p{L}\d_ -]{0,79}$/u.test(name.trim()))
    throw refusal('Start the name with a letter, and use at most 80 letters, digits, spaces, _ and -.');
  return name.trim();
}

export function requireFreeName(project: Project, kind: DefinitionKind, wanted: string): string {
  const name = requireName(wanted);
  if (isTaken(project, kind, name)) throw refusal(`There is a ${kind} ${quote(name)} already.`);
  return name;
}

/** The name, numbered while it is taken. A path gives its last part. */
export function freeName(project: Project, kind: DefinitionKind, reference: string): string {
  const wanted = reference.replace(/^.*[/\\]|\.json$/gi, '');
  let name = wanted;
  for (let number = 2; isTaken(project, kind, name); number++)
    name = `${wanted.replace(/\d+$/, '')}${number}`;
  return name;
}

/** Writes a definition into a new file of the theme's, or into `styles.json` where the theme keeps its styles there. */
export function addDefinition(
  edit: EditBuilder,
  kind: DefinitionKind,
  name: string,
  fragment: Fragment,
): Mark {
  const paths = [...edit.files.keys()];
  const list = kind === 'style' ? paths.find((path) => foldName(path) === 'styles.json') : undefined;
  const root = list === undefined ? undefined : edit.markNow({ file: list, pointer: '' });
  const mark =
    root && isJsonArray(edit.valueOf(root))
      ? edit.insert(root, Infinity, fragment)
      : createFile(edit, `${kind}s`, name, fragment);
  const old = findKey(edit, mark, NAME_KEYS[kind]);
  if (old) edit.set(old, name);
  else edit.insert(mark, 0, fragmentOf(name), NAME_KEYS[kind]);
  return mark;
}

/** The path, numbered while it is among the folded ones that are taken. It joins them. */
export function claimPath(taken: Set<string>, wanted: string): string {
  let path = wanted;
  for (let number = 2; taken.has(foldName(path)); number++) path = wanted.replace(/\.\w+$/, `-${number}$&`);
  taken.add(foldName(path));
  return path;
}

/** At a path that replaces nothing, in the folder as the theme spells it. */
export function createFile(edit: EditBuilder, folder: string, name: string, fragment: Fragment): Mark {
  const paths = [...edit.files.keys()];
  const spelt =
    paths.find((path) => foldName(path).startsWith(`${folder}/`))?.slice(0, folder.length) ?? folder;
  // Windows keeps some names for its devices.
  const stem = name.replace(/[^\p{L}\d_ -]/gu, '_').replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, '$1_');
  const path = claimPath(new Set(paths.map(foldName)), `${spelt}/${stem}.json`);
  return edit.create(path, fragment, projectOf(edit.files).manifestFile?.path ?? '');
}
