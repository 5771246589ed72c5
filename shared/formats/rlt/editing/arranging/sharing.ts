// What the uses of one component have in common, and the two ways to let one differ: an argument, or a copy of its own.
import { withoutComments } from '../../../../document/json-fragment';
import { EditBuilder, type Mark } from '../../../../editing/edit-builder';
import { quote } from '../../../../wording';
import type { Arranged, Sharing } from '../../../contract/arranging';
import type { BlockChoice } from '../../../contract/blocks';
import { checkBlocks } from '../../check/blocks';
import { VARYING } from '../../check/context';
import { folded } from '../../check/expressions';
import { fits } from '../../check/references';
import { Report } from '../../check/report';
import { filled } from '../../check/settings';
import { placeholdersIn } from '../../language/arguments';
import { toText } from '../../language/value';
import { declarationsOf, literal, type Declaration, type Setting } from '../../project/declaration';
import { componentReference, findDefinition } from '../../project/lookup';
import { projectOf } from '../../project/project';
import { schemaOfKey } from '../../schemas/navigate';
import { pathTo, type Entry } from '../outline';
import { pathOf } from './components';
import { addDefinition, freeName, stringsOf, usesOf } from './definitions';
import { findKey, setKey } from './keys';
import { choiceAt, keeping, markOf } from './selection';
import { refusal, type Stage, type Subject } from './stage';

const NOT_A_VALUE = /^(blocktype|name|component|componentname|componentoptions\.componentname|stylename)$/;

/** The roots of the components that an entry lies in, from the outside in. */
function rootsAround(entry: Entry): Entry[] {
  return pathTo(entry).filter(({ parent }) => parent?.type === 'component');
}

function nameOf({ declaration, item }: Entry): string {
  return literal(declaration, 'componentname') ?? item.source.file.replace(/^.*\/|\.json$/gi, '');
}

export function exposable(stage: Stage, choice: BlockChoice): { key: string; label: string }[] {
  const entry = stage.find(choice)?.entry;
  const declaration = entry?.declaration;
  if (!entry || !declaration || rootsAround(entry).length === 0) return [];
  const content = entry.type === 'text' ? 'Text' : entry.type === 'image' ? 'Picture' : 'Items';
  return [...declaration.settings]
    .filter(
      ([key, { value }]) =>
        typeof value !== 'object' && !NOT_A_VALUE.test(key) && (entry.type === 'column' || schemaOfKey(key)),
    )
    .filter(([, { value }]) => placeholdersIn(toText(value)).length === 0)
    .map(([key, setting]) => ({
      key: pathOf(setting, declaration),
      label:
        key === 'source'
          ? content
          : setting.name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (start) => ` ${start.toLowerCase()}`),
    }));
}

/** An argument has no default, so every block that calls the component gets the value that was there. */
export function expose(stage: Stage, choice: BlockChoice, key: string, wanted: string): Arranged {
  const subject = stage.require(choice);
  const definition = rootsAround(subject.entry).at(-1)?.declaration;
  const edit = new EditBuilder(stage.inputs.files);
  const isOffered = exposable(stage, choice).some((each) => each.key.toLowerCase() === key.toLowerCase());
  const mark = isOffered ? findKey(edit, markOf(edit, subject), key) : undefined;
  if (!definition || !mark)
    throw refusal('Only a value that is written inside a component can become its argument.');
  const name = wanted.trim();
  if (!/^\p{L}[\p{L}\d_-]*$/u.test(name))
    throw refusal('Start the name with a letter, and use only letters, digits, _ and -.');

  const calls = callsOf(stage, definition).map(({ source, settings }) => ({
    caller: edit.mark(source),
    path: `${settings.has('vars') && !settings.has('componentoptions.vars') ? 'Vars' : 'ComponentOptions.Vars'}.${name}`,
  }));
  const isRead = stringsOf(definition).some(({ text }) =>
    placeholdersIn(text).some((each) => each.toLowerCase() === name.toLowerCase()),
  );
  if (isRead || calls.some(({ caller, path }) => findKey(edit, caller, path)))
    throw refusal(`The component has an argument ${quote(name)} already.`);
  const value = edit.valueOf(mark) ?? '';
  edit.set(mark, `<${name}>`);
  for (const { caller, path } of calls) setKey(edit, caller, path, value);
  return keeping(edit, [subject]);
}

/** Every block of the theme that may call it, by a name that is written, put together or set by a trigger. */
function callsOf({ inputs: { project, files } }: Stage, definition: Declaration): Declaration[] {
  const calls = new Set<Declaration>();
  const names = [...project.levels.values()]
    .flatMap(({ references }) => [...references])
    .flatMap(([key, { declaration }]) => (declaration === definition ? key.slice('component '.length) : []));
  checkBlocks(project, new Report(files), (block, context) => {
    const type =
      literal(block, 'blocktype')?.toLowerCase() ?? (block.settings.has('component') ? 'component' : '');
    if (type !== 'component' || block === definition) return;
    const set = declarationsOf(block.settings.get('triggers'))
      .flatMap((trigger) => [trigger, ...declarationsOf(trigger.settings.get('setters'))])
      .map((setter) =>
        /^component(name)?$/i.test(literal(setter, 'property') ?? '')
          ? setter.settings.get('value')
          : undefined,
      );
    const leadsThere = (reference: Setting | undefined): boolean => {
      const name = reference ? folded(filled(reference, context), context) : '';
      return name.includes(VARYING)
        ? names.some((each) => fits(each, name.toLowerCase().split(VARYING)))
        : findDefinition(context.levels, 'component', name)?.declaration === definition;
    };
    if ([componentReference(block.settings, false), ...set].some(leadsThere)) calls.add(block);
  });
  return [...calls];
}

export function sharingOf(stage: Stage, choice: BlockChoice): Sharing | undefined {
  const subject = stage.find(choice);
  const root = subject && rootsAround(subject.entry).at(-1);
  const uses = root?.declaration ? usesOf(stage, root.declaration) : [];
  if (!subject || !root || uses.length < 2) return undefined;
  return {
    component: nameOf(root),
    views: [...new Set(uses.map(({ view }) => view))],
    usesHere: uses.filter(({ view }) => view === stage.inputs.layout.id).length,
    changeOnlyThis: () => fork(stage, subject),
  };
}

/** The block that calls the component may lie in a shared one too, so each on the way down is copied. */
function fork(stage: Stage, subject: Subject): Arranged {
  const edit = new EditBuilder(stage.inputs.files);
  const route: Mark[] = [];
  let find = (entry: Entry): Mark => markOf(edit, { entry });
  for (const root of rootsAround(subject.entry)) {
    const { parent, declaration } = root;
    if (!parent?.declaration || !declaration) continue;
    const caller = find(parent);
    route.push(caller);
    if (usesOf(stage, declaration).length < 2) continue;

    const name = freeName(projectOf(edit.files), 'component', nameOf(root));
    const copy = addDefinition(
      edit,
      'component',
      name,
      withoutComments(edit.read(markOf(edit, { entry: root }))),
    );
    const reference = componentReference(parent.declaration.settings, parent.parent?.type === 'component');
    setKey(edit, caller, reference ? pathOf(reference, parent.declaration) : 'Component', name);
    find = ({ item }) =>
      edit.markNow({ file: copy.file, pointer: item.source.pointer.slice(root.item.source.pointer.length) });
  }
  return { edits: edit.edits(), selection: choiceAt(edit, [...route, find(subject.entry)], subject.copy) };
}
