import { lastKey, type Source } from '../../../document/pointer';
import { listOf, quote } from '../../../wording';
import { replacement, suggestion, type Faults } from './faults';
import {
  FIELD_NAMES,
  FIELDS,
  isFieldName,
  isFontField,
  PARTS,
  STATES,
  TYPE_KEYS,
  type FieldName,
} from './fields';
import { isReference, pathIn, reference, substitute, type Scope } from './references';
import { blamed, readLength } from './units';
import { camelCase, fieldOf, fieldsOf, textOf, type Value } from './value';

/** A field of a style. Lengths are in pixels, and `${color.…}` is not yet looked up. */
export interface Setting {
  value: string | number | boolean;
  from: Value;
}

export type Style = Readonly<Partial<Record<FieldName, Setting>>>;

export interface StatefulStyle {
  style: Style;
  states: ReadonlyMap<string, Style>;
}

export interface StyleSet extends StatefulStyle {
  parts: ReadonlyMap<string, StatefulStyle>;
}

export interface NamedStyle extends StyleSet {
  /** As it is written, before references are resolved. */
  from: Value;
}

export const HEX_COLOR = /^#[\da-f]{6}$/i;

/** The firmware validates a document's values, and lets a theme's through. */
export type Owner = 'theme' | 'document';

export class StyleReader {
  private readonly faults: Faults;

  constructor(
    private readonly scope: Scope,
    private readonly owner: Owner,
  ) {
    this.faults = scope.faults;
  }

  /** A `styles` object. */
  named(styles: Value | undefined): Map<string, NamedStyle> {
    const result = new Map<string, NamedStyle>();
    const typeKeys = this.owner === 'theme' ? TYPE_KEYS : [];
    for (const [key, from] of this.faults.membersOf('styles-shape', styles)) {
      if (!key.includes('.') && !typeKeys.includes(key)) {
        const [advice, details] = suggestion(from.source, key, typeKeys);
        const kind = this.owner === 'theme' ? 'is no type of control, so it' : 'is a local style, so it';
        this.faults.refuse(
          'style-key',
          from.source,
          `${quote(key)} ${kind} needs a dot, as in ${quote(`app.${key}`)}.${advice}`,
          details,
        );
      }
      if (!from.members) this.faults.mistyped('style-not-object', from, 'an object');
      else {
        const style = substitute(from, this.scope, [key, 'styles']);
        result.set(key, { ...this.set(style, style, ['stateStyles', 'partStyles']), from });
      }
    }
    return result;
  }

  /** A node keeps its own fields under `style`, beside its states and parts. */
  ofNode(node: Value): StyleSet {
    const style = fieldOf(node, 'style');
    this.faults.membersOf('style-not-object', style);
    return this.set(style, node, []);
  }

  private set(base: Value | undefined, holder: Value, siblings: readonly string[]): StyleSet {
    const parts = this.each('part', fieldOf(holder, 'partStyles'), PARTS, (part) => this.part(part));
    return { style: this.style(base, true, siblings), states: this.states(holder, 'state-shape'), parts };
  }

  private part(part: Value): StatefulStyle {
    const wrapped = fieldOf(part, 'style');
    this.faults.membersOf('part-shape', wrapped);
    for (const [name, { source }] of wrapped ? fieldsOf(part) : []) {
      if (name !== 'style' && name !== 'stateStyles')
        this.faults.warn(
          'style/ignored',
          source,
          `${quote(name)} is ignored beside "style". Move it in there.`,
          { mark: 'key' },
        );
    }
    return {
      style: this.style(wrapped ?? part, false, wrapped ? [] : ['stateStyles']),
      states: this.states(part, 'part-shape'),
    };
  }

  private states(holder: Value, shapeFault: string): Map<string, Style> {
    const states = fieldOf(holder, 'stateStyles');
    this.faults.membersOf(shapeFault, states);
    return this.each('state', states?.members && states, STATES, (state) => this.style(state, false, []));
  }

  private each<Result>(
    noun: 'state' | 'part',
    object: Value | undefined,
    names: readonly string[],
    read: (value: Value) => Result,
  ): Map<string, Result> {
    const result = new Map<string, Result>();
    for (const [name, value] of this.faults.membersOf(`${noun}-shape`, object)) {
      if (!names.includes(name)) {
        const [advice, details] = suggestion(value.source, name, names);
        this.faults.refuse(
          `${noun}-name`,
          value.source,
          `There is no ${noun} ${quote(name)}.${advice || ` Use ${listOf(names, 'or')}.`}`,
          details,
        );
      } else if (value.members) result.set(name, read(value));
      else this.faults.mistyped(`${noun}-shape`, value, 'an object');
    }
    return result;
  }

  private style(object: Value | undefined, isBase: boolean, siblings: readonly string[]): Style {
    const style: Partial<Record<FieldName, Setting>> = {};
    for (const [name, from] of fieldsOf(object)) {
      if (!isFieldName(name)) {
        if (!siblings.includes(name)) this.ignored(name, from.source);
      } else if (!isBase && isFontField(name)) {
        this.faults.refuse('font-in-state', from.source, `A state or a part cannot set ${quote(name)}.`, {
          mark: 'key',
        });
      } else {
        const value = this.field(name, from);
        if (value !== undefined) style[name] = { value, from };
      }
    }
    return style;
  }

  private ignored(name: string, source: Source): void {
    const [advice, details] = suggestion(
      source,
      name,
      [...FIELD_NAMES, 'stateStyles', 'partStyles'].filter((each) => each !== name),
    );
    const cause =
      name === 'style'
        ? 'The fields stand directly in the style here, so all in "style" is ignored.'
        : `A style has no field ${quote(name)} here, so it is ignored.${advice}`;
    this.faults.warn('style/ignored', source, cause, details);
  }

  private field(name: FieldName, from: Value): Setting['value'] | undefined {
    const { kind, range } = FIELDS[name];
    const { scalar } = from;
    if (kind === 'dp' || kind === 'sp') {
      const pixels = readLength(from, kind, this.scope.environment, this.faults);
      const least = kind === 'sp' ? 1 : /^(margin|padding|shadowOffset)/.test(name) ? -Infinity : 0;
      if (pixels !== undefined && pixels < least)
        this.doubt(
          'range',
          from,
          `${quote(name)} comes to ${pixels} pixels, and should be at least ${least}.`,
        );
      return pixels;
    }
    if (kind === 'boolean') {
      if (typeof scalar === 'boolean') return scalar;
      this.faults.mistyped('boolean-type', blamed(from), 'true or false');
    } else if (range) {
      if (from.isInteger) return this.integer(name, from, range);
      this.faults.mistyped('integer-type', blamed(from), `a whole number from ${range[0]} to ${range[1]}`);
    } else if (typeof scalar === 'string') return this.text(name, from, scalar);
    else this.faults.mistyped('string-type', blamed(from), 'text');
    return undefined;
  }

  private integer(name: FieldName, from: Value, [least, most]: readonly [number, number]): number {
    const number = Number(from.scalar) | 0;
    if (number < least || number > most)
      this.doubt(
        'range',
        from,
        `${quote(name)} runs from ${least} to ${most}, so ${number} does not give what it says.`,
        number < least ? least : most,
      );
    return number;
  }

  private text(name: FieldName, from: Value, text: string): string | undefined {
    const { kind, options = [] } = FIELDS[name];
    if (kind === 'font') {
      if (text === '' || pathIn('font', text)) return pathIn('font', text) ?? '';
      this.faults.mistyped('font-form', from, 'like ${font.default}', {
        fixes: isReference(text) ? [] : [replacement(from.source, reference('font', text))],
      });
      return undefined;
    }
    if (name === 'textAlign') return readChoice(from, [...options, 'max'], 'text-align', this.faults);
    if (
      kind === 'color' ? text === '' || HEX_COLOR.test(text) || pathIn('color', text) : options.includes(text)
    )
      return text;

    const value = blamed(from);
    if (isReference(text)) {
      const cause = pathIn('color', text)
        ? 'counts only in a colour field'
        : 'is not followed inside a constant';
      this.doubt(
        'dead-reference',
        value,
        `${quote(text)} ${cause}, so ${quote(name)} gets no value from it.`,
      );
    } else if (kind === 'color') {
      this.doubt(
        'color',
        value,
        `${quote(text)} is no colour here, and nothing is drawn. Write #RRGGBB or \${color.…}.`,
        sixDigits(text),
      );
    } else
      this.doubt('choice', value, `${quote(lastKey(from.source.pointer))} must be ${listOf(options, 'or')}.`);
    return text;
  }

  private doubt(name: string, { source, written }: Value, message: string, fix?: string | number): void {
    const details = { fixes: fix === undefined || written !== undefined ? [] : [replacement(source, fix)] };
    if (this.owner === 'theme') this.faults.warn(`style/${name}`, source, message, details);
    else this.faults.refuse(`style-${name}`, source, message, details);
  }
}

/** What a near miss of `#RRGGBB` most likely means. Eight digits are left alone: either end could be the alpha. */
export function sixDigits(text: string): string | undefined {
  const digits = /^\s*#?([\da-f]{3}|[\da-f]{6})\s*$/i.exec(text)?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** One of the options, in camel, Pascal or snake case. */
export function readChoice<Option extends string>(
  value: Value | undefined,
  options: readonly Option[],
  fault: string,
  faults: Faults,
): Option | undefined {
  const name = camelCase(textOf(value) ?? '');
  const choice = options.find((option) => option === name);
  if (value && choice === undefined) {
    const [, details] = suggestion(value.source, name, options, String);
    faults.mistyped(
      fault,
      value,
      listOf(
        options.filter((option) => option !== 'max'),
        'or',
      ),
      details,
    );
  }
  return choice;
}

/** The base, each state, each part and each state of a part. */
export function stylesIn({
  style,
  states,
  parts,
}: StyleSet): { part?: string; state?: string; style: Style }[] {
  const withStates = (own: StatefulStyle, part?: string): ReturnType<typeof stylesIn> => [
    { part, style: own.style },
    ...Array.from(own.states, ([state, each]) => ({ part, state, style: each })),
  ];
  return [...withStates({ style, states }), ...[...parts].flatMap(([part, own]) => withStates(own, part))];
}

export function settingsOf(style: Style): [FieldName, Setting][] {
  return Object.entries(style) as [FieldName, Setting][];
}
