// New colours, constants, styles and fields, each written beside its nearest relatives.
import type { JsonValue } from '../../../document/json-value';
import { childPointer, type Source } from '../../../document/pointer';
import { StudioError } from '../../../errors';
import type { FileEdit } from '../../../theme/edit';
import type { ThemeFiles } from '../../../theme/files';
import { quote } from '../../../wording';
import type { Control, Outcome, Question } from '../../contract/controls';
import { placeFor } from '../check/entries';
import {
  FIELD_NAMES,
  FIELDS,
  isFieldName,
  isFontField,
  PARTS,
  STATES,
  TYPE_KEYS,
  type FieldInfo,
} from '../language/fields';
import { reference } from '../language/references';
import { fieldOf, fieldsOf, type Value } from '../language/value';
import { entriesOf, rootOf } from '../project/entries';
import { themeOf, type Theme } from '../project/theme';

const ALWAYS = 'always';
const WHOLE = 'the whole control';

const NAME_RULE = 'Use letters, digits, _ and -, with dots between groups.';

export function refusal(message: string): StudioError {
  return new StudioError('usage/name', message);
}

function action(
  label: string,
  id: string,
  { entry }: Theme,
  fields: Question['fields'],
  make: Question['make'],
): Control {
  return {
    kind: 'action',
    label,
    help: label,
    source: { file: entry, pointer: childPointer('/+', id) },
    canUnset: false,
    edits: [],
    question: { fields, make },
  };
}

/** Into every entry that lacks it, so that light and dark keep the same names. */
function addConstant(files: ThemeFiles, theme: Theme, keys: readonly string[], value: JsonValue): Outcome {
  const edits = new Map<string, { edit: FileEdit; source: Source }>();
  for (const entry of new Set([theme.entry, ...entriesOf(files)])) {
    const { constants } = themeOf(files, entry, theme.environment);
    const place = placeFor(constants, keys);
    if (place)
      edits.set(place.file, {
        edit: { file: place.file, changes: [{ kind: 'set', pointer: place.pointer, value }] },
        source: place,
      });
    else if (constants.source.file === '') {
      const assets = fieldOf(rootOf(files, entry), 'assets');
      const list = assets?.source.pointer ?? '/assets';
      const asset = childPointer(list, assets?.items?.length ?? 0);
      const source = { file: entry, pointer: keys.reduce(childPointer, `${asset}/data`) };
      const changes = [
        assets?.items
          ? ({ kind: 'set', pointer: asset, value: { type: 'constant' } } as const)
          : ({ kind: 'set', pointer: list, value: [{ type: 'constant' }] } as const),
        { kind: 'set', pointer: source.pointer, value } as const,
      ];
      edits.set(entry, { edit: { file: entry, changes }, source });
    } else if (entry === theme.entry) throw refusal(`The name ${quote(keys.at(-1))} is taken there.`);
  }
  const made = [...edits.values()];
  return { edits: made.map(({ edit }) => edit), source: made[0]?.source ?? theme.constants.source };
}

function keysOf(name: string): string[] {
  if (!/^[\w-]+(\.[\w-]+)*$/.test(name.trim())) throw refusal(NAME_RULE);
  return name.trim().split('.');
}

export function newColor(files: ThemeFiles, theme: Theme): Control {
  return action('Add a colour…', 'color', theme, [{ label: 'Name', initial: 'brand.main' }], ([name = '']) =>
    addConstant(files, theme, ['colors', ...keysOf(name)], '#808080'),
  );
}

export function newConstant(files: ThemeFiles, theme: Theme): Control {
  const fields = [
    { label: 'Name', initial: 'space.large' },
    { label: 'Value', initial: '16dp' },
  ];
  return action('Add a constant…', 'constant', theme, fields, ([name = '', value = '']) =>
    addConstant(files, theme, keysOf(name), /^-?\d+$/.test(value) ? Number(value) : value.trim()),
  );
}

export function newStyle(files: ThemeFiles, theme: Theme): Control {
  return action(
    'Add a style…',
    'style',
    theme,
    [{ label: 'Name, or type of control', initial: 'app.banner' }],
    ([name = '']) => {
      const key = keysOf(name).join('.');
      if (!key.includes('.') && !TYPE_KEYS.includes(key))
        throw refusal('A name needs a dot, unless it is a type of control such as "slider".');
      if (theme.styles.has(key)) throw refusal(`The name ${quote(key)} is taken.`);
      return addConstant(files, theme, ['styles', key], {});
    },
  );
}

function firstValue({ kind, options, range }: FieldInfo, { colors }: Theme): JsonValue {
  const color = colors.has('primary.fill') ? reference('color', 'primary.fill') : '#808080';
  return {
    color,
    dp: '4dp',
    sp: '14sp',
    integer: range?.[1] ?? 0,
    boolean: true,
    choice: options?.[1] ?? '',
    font: '',
  }[kind];
}

export function newField(theme: Theme, key: string, style: Value): Control {
  const fields = [
    { label: 'Field', initial: 'bgColor', options: FIELD_NAMES },
    { label: 'State', initial: ALWAYS, options: [ALWAYS, ...STATES] },
    { label: 'Part', initial: WHOLE, options: [WHOLE, ...PARTS] },
  ];
  return action(
    'Add a field…',
    `field ${key}`,
    theme,
    fields,
    ([name = '', state = ALWAYS, part = WHOLE]) => {
      if (!isFieldName(name) || (isFontField(name) && (state !== ALWAYS || part !== WHOLE)))
        throw refusal(`A state or a part cannot set ${quote(name)}.`);
      const isWrapped = fieldOf(fieldOf(fieldOf(style, 'partStyles'), part), 'style') !== undefined;
      const steps = [
        ...(part === WHOLE ? [] : ['partStyles', part]),
        ...(state === ALWAYS ? (isWrapped ? ['style'] : []) : ['stateStyles', state]),
        name,
      ];
      // What exists is followed as it is spelt, and the rest is made.
      let holder = style;
      while (fieldsOf(holder).has(steps[0] ?? '')) holder = fieldOf(holder, steps.shift() ?? '') ?? holder;
      if (steps.length === 0) throw refusal(`${quote(name)} is set there already.`);
      if (!holder.members) throw refusal('A constant gives that part of the style. Add the field there.');
      const source = { ...holder.source, pointer: steps.reduce(childPointer, holder.source.pointer) };
      return {
        edits: [
          {
            file: source.file,
            changes: [{ kind: 'set', pointer: source.pointer, value: firstValue(FIELDS[name], theme) }],
          },
        ],
        source,
      };
    },
  );
}
