// For the editor's completion and hover help. The checker follows the firmware's own parser instead.
import { isOwn } from '../../../theme/files';
import { ID_NOTE } from '../../../theme/id-note';
import type { Schema } from '../../contract/schema';
import {
  FIELD_NAMES,
  FIELDS,
  isFontField,
  PARTS,
  STATES,
  TYPE_KEYS,
  type FieldInfo,
  type FieldName,
} from '../language/fields';
import { STOCK_STYLES } from '../stock';
import { ABOUT } from './about';

const EXAMPLES: Partial<Record<FieldInfo['kind'], string>> = {
  dp: '8dp',
  sp: '14sp',
  font: '${font.default}',
};

const named = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const object = (description: string, properties: Schema['properties']): Schema => ({
  type: 'object',
  description,
  properties,
});
const each = (names: readonly string[], schema: Schema): Record<string, Schema> =>
  Object.fromEntries(names.map((name) => [name, schema]));

function fieldSchemas(names: readonly FieldName[]): Record<string, Schema> {
  return Object.fromEntries(
    names.map((name) => {
      const { kind, help, options } = FIELDS[name];
      const example = EXAMPLES[kind];
      return [
        name,
        {
          description: help,
          enum: options,
          examples: example ? [example] : undefined,
          type: kind === 'boolean' ? kind : undefined,
        },
      ];
    }),
  );
}

const PLAIN_FIELDS = fieldSchemas(FIELD_NAMES.filter((name) => !isFontField(name)));
const stateStyles = object(
  'Fields that apply while the control is in a state.',
  each(STATES, named('plain')),
);

const DATA = object(
  'Constants, merged with those of the assets before. Name one as ${constant.group.name}.',
  {
    colors: {
      type: 'object',
      description: 'The palette: groups of #RRGGBB colours. Name one as ${color.group.name}.',
    },
    styles: named('styles'),
  },
);

const definitions: Record<string, Schema> = {
  plain: { type: 'object', properties: PLAIN_FIELDS },
  part: { type: 'object', properties: { ...PLAIN_FIELDS, style: named('plain'), stateStyles } },
  style: {
    type: 'object',
    properties: {
      ...fieldSchemas(FIELD_NAMES),
      stateStyles,
      partStyles: object(
        'The indicator is the filled part of a control, and the knob its handle.',
        each(PARTS, named('part')),
      ),
    },
  },
  styles: {
    ...object(
      'Styles for all controls, for a type of control, or by a name with a dot.',
      each([...TYPE_KEYS, ...STOCK_STYLES], named('style')),
    ),
    additionalProperties: named('style'),
  },
  assets: {
    type: 'array',
    description: 'Paths of fragments, or constants in place. Later ones win.',
    items: { properties: { type: { enum: ['constant'] }, data: DATA } },
  },
};

const FRAGMENT: Schema = {
  definitions,
  type: 'object',
  properties: { type: { enum: ['constant'] }, data: DATA },
};

/** A fragment may lie beside the entries, so this serves both. */
const TOP_LEVEL: Schema = {
  definitions,
  type: 'object',
  properties: {
    type: { enum: ['theme', 'constant'], enumDescriptions: ['An entry.', 'A fragment.'] },
    id: {
      type: 'string',
      description: 'What the firmware selects the theme by. Stock firmware knows "light" and "dark".',
    },
    ...Object.fromEntries(Object.entries(ABOUT).map(([key, words]) => [key, { type: 'string', ...words }])),
    assets: named('assets'),
    variants: {
      type: 'array',
      description: 'Every variant that matches applies, in this order.',
      items: object('Assets for some screens only.', {
        when: {
          type: 'string',
          description: 'A condition on the screen. Parentheses group arithmetic only.',
          examples: ['${expr(${env.widthDp} <= 360dp)}'],
        },
        assets: named('assets'),
      }),
    },
    styles: {
      ...named('styles'),
      description: 'Each style here replaces the assets’ style of that name whole.',
    },
    data: DATA,
  },
};

export const SCHEMAS = { entry: TOP_LEVEL, fragment: FRAGMENT };

export function schemaFor(path: string): Schema | undefined {
  return isOwn(path) && path !== ID_NOTE ? (path.includes('/') ? FRAGMENT : TOP_LEVEL) : undefined;
}
