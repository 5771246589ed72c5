// Making components and styles out of blocks, and blocks out of components.
import { fragmentOf, withoutComments } from '../../../../document/json-fragment';
import { EditBuilder } from '../../../../editing/edit-builder';
import type { Arranged } from '../../../contract/arranging';
import type { BlockChoice } from '../../../contract/blocks';
import { Arguments, placeholdersIn } from '../../language/arguments';
import { isPlainText } from '../../language/template';
import { toText } from '../../language/value';
import { NOT_FROM_CALLER } from '../../layout/resolver';
import {
  declarationsOf,
  literal,
  membersOf,
  type Declaration,
  type Setting,
} from '../../project/declaration';
import { addDefinition, requireFreeName, stringsOf } from './definitions';
import { flowOf } from './frames';
import {
  CELL_KEYS,
  dropKeys,
  fillArguments,
  findKey,
  isInDefinition,
  listAt,
  moveKeys,
  POSITION_KEYS,
  setKey,
  stringsIn,
  writeKey,
} from './keys';
import { keeping, markOf, selecting } from './selection';
import { refusal, type Stage } from './stage';
import { parentOf } from './structure';
import { siblingsAmong, wrapSiblings } from './wrap';

/** How a block looks, as against what it shows, how large it is and where it stands. */
const LOOK =
  /^(fontname|fontsize|foreground|background\w*|opacity|padding\w*|spacing|borderradius\w*|colorize(background)?\..*|textoptions\.(?!text$|rotat).*|shapeoptions\.(fill|stroke\..*))$/;

/** Its key as the file spells it, from the block down. */
export function pathOf({ source }: Setting, block: Declaration): string {
  return source.pointer.slice(block.source.pointer.length + 1).replaceAll('/', '.');
}

export function makeComponent(stage: Stage, choices: readonly BlockChoice[], wanted: string): Arranged {
  const name = requireFreeName(stage.inputs.project, 'component', wanted);
  const edit = new EditBuilder(stage.inputs.files);
  const { first, siblings } = siblingsAmong(stage, choices);
  const flow = flowOf(parentOf(first));
  const kind = flow === 'row' || flow === 'column' ? flow : 'canvas';
  const block = siblings.length > 1 ? wrapSiblings(edit, first, siblings, kind) : markOf(edit, first);
  const older =
    first.entry.type === 'component' &&
    !findKey(edit, block, 'Component') &&
    findKey(edit, block, 'ComponentName');
  if (older) setKey(edit, block, 'Component', edit.valueOf(older) ?? '');

  // The arguments that it reads are handed on. Outside a component, that keeps such text as it is.
  const source = edit.sourceOf(block);
  const read = stringsIn(edit.valueOf(block), source)
    .filter((string) => !isInDefinition(string, source) && !/^(position|grid)\w+$/i.test(string.key))
    .flatMap(({ text }) => placeholdersIn(text));
  const definition = addDefinition(edit, 'component', name, withoutComments(edit.read(block)));
  const caller = edit.replace(block, fragmentOf({ BlockType: 'component', Component: name }));
  moveKeys(edit, definition, caller, [...POSITION_KEYS, ...CELL_KEYS]);
  for (const argument of read) setKey(edit, caller, `ComponentOptions.Vars.${argument}`, `<${argument}>`);
  return selecting(edit, first, [caller]);
}

export function makeStyle(stage: Stage, choice: BlockChoice, wanted: string): Arranged {
  const name = requireFreeName(stage.inputs.project, 'style', wanted);
  const subject = stage.require(choice);
  const { declaration, type } = subject.entry;
  if (!declaration || type === 'column' || type === 'component')
    throw refusal('Select a text, a picture, a shape or a container to make a style of.');
  const keys = [...declaration.settings]
    .filter(([key, { value }]) => LOOK.test(key) && placeholdersIn(toText(value)).length === 0)
    .map(([, setting]) => pathOf(setting, declaration));
  if (keys.length === 0)
    throw refusal('This block sets no font, colour or padding of its own to make a style of.');
  const base = literal(declaration, 'style');
  if (base !== undefined && (!isPlainText(base) || base.includes('<')))
    throw refusal('An expression chooses this block’s style, so a new one cannot be based on it.');

  const edit = new EditBuilder(stage.inputs.files);
  const block = markOf(edit, subject);
  const start = fragmentOf({ StyleName: name, ...(base === undefined ? {} : { StyleBasedOn: base }) });
  moveKeys(edit, block, addDefinition(edit, 'style', name, start), keys);
  setKey(edit, block, 'Style', name);
  return keeping(edit, [subject]);
}

export function detach(stage: Stage, choice: BlockChoice): Arranged {
  const chosen = stage.require(choice);
  const subject =
    chosen.entry.type !== 'component' && chosen.parent?.entry.type === 'component' ? chosen.parent : chosen;
  const [root] = stage.childrenOf(subject);
  const [caller, definition] = [subject.entry.declaration, root?.entry.declaration];
  if (subject.entry.type !== 'component' || !caller) throw refusal('Only a component can be detached.');
  if (!root || !definition)
    throw refusal('This block names no one component that the theme has, so it cannot be detached.');
  if (subject.entry.parent?.type === 'component')
    throw refusal('This is all that another component holds. Detach that one first.');
  const changesCall = stringsOf(caller).some(
    ({ key, text }) => /^componentvar$/i.test(key) || (/^property$/i.test(key) && /^component/i.test(text)),
  );
  if (changesCall)
    throw refusal('A condition changes this component or its arguments, which a plain block cannot say.');

  const edit = new EditBuilder(stage.inputs.files);
  const handed = [...caller.settings]
    .filter(([key]) => !NOT_FROM_CALLER.test(key) || /^(components|styles|vars)$/.test(key))
    .map(([, setting]) => ({
      path: pathOf(setting, caller),
      fragment: edit.read(edit.mark(setting.source)),
    }));
  const triggers = declarationsOf(caller.settings.get('triggers')).map(({ source }) =>
    edit.read(edit.mark(source)),
  );
  const block = edit.replace(markOf(edit, subject), withoutComments(edit.read(markOf(edit, root))));
  dropKeys(edit, block, ['ComponentName']);
  fillArguments(edit, block, argumentsOf(caller));
  for (const { path, fragment } of handed) writeKey(edit, block, path, fragment);
  const list = triggers.length > 0 ? listAt(edit, block, 'Triggers') : undefined;
  if (list) for (const trigger of triggers) edit.insert(list, Infinity, trigger);
  return selecting(edit, subject, [block]);
}

/** As they are written, so that one which hands on an outer component's argument still does. */
function argumentsOf({ settings }: Declaration): Pick<Arguments, 'fill'> {
  const passed = membersOf(settings.get('componentoptions.vars') ?? settings.get('vars'));
  const values = new Map(passed.map(({ name, value }) => [name.toLowerCase(), toText(value)]));
  const args = new Arguments(values);
  // Stands for the `<{` of a placeholder that is only renamed, while the others are filled.
  const OPENER = '\uE001';
  const handOn = (whole: string, name: string): string => {
    const outer = /^<\{?([^{}<>,]+)\}?>$/.exec(values.get(name.trim().toLowerCase()) ?? '')?.[1];
    return outer === undefined ? whole : OPENER + outer;
  };
  return { fill: (text) => args.fill(text.replace(/<\{([^.,{}<>]+)/g, handOn)).replaceAll(OPENER, '<{') };
}
