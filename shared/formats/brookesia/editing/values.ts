// A control for a value of the theme, at the place that wins on the chosen screen.
import { parseHex } from '../../../color/hex';
import { WHITE } from '../../../color/rgba';
import type { Source } from '../../../document/pointer';
import type { ThemeFiles } from '../../../theme/files';
import type { Control, Winner } from '../../contract/controls';
import { FIELDS, type FieldName } from '../language/fields';
import { pathIn, reference } from '../language/references';
import { HEX_COLOR, type Setting } from '../language/style';
import { textOf, toJson, type Value } from '../language/value';
import { variantName, type Variant } from '../project/assets';
import { plainConstants, type Theme } from '../project/theme';
import { isForOneSize, isInData, override, variantOf } from './override';

const LENGTH = /^(\d+(?:\.\d+)?)([ds]p)$/;
const SLIDER_ENDS = { dp: 48, sp: 64 };

function written(value: Value): string {
  return value.written ?? textOf(value) ?? JSON.stringify(toJson(value));
}

export class ValueControls {
  readonly constants: readonly [string, Value][];
  /** A fragment is loaded whole, by one variant or none. */
  private readonly variants = new Map<string, Variant | undefined>();
  private readonly suggested = new Map<string, readonly string[]>();

  constructor(
    private readonly files: ThemeFiles,
    readonly theme: Theme,
    private readonly sizeName: string,
  ) {
    this.constants = plainConstants(theme.constants);
  }

  color(label: string, name: string, value: Value): Control {
    return {
      kind: 'color',
      ...this.base(label, reference('color', name), value.source),
      value: parseHex(textOf(value) ?? '', 'none'),
      fallback: WHITE,
      reference: { text: reference('color', name), scope: 'style' },
    };
  }

  constant(label: string, name: string, value: Value): Control {
    const base = this.base(label, reference('constant', name), value.source);
    const [, number, unit] = LENGTH.exec(textOf(value) ?? '') ?? [];
    if (unit === 'dp' || unit === 'sp') {
      // In steps, so that the end does not run away from a drag.
      const max = SLIDER_ENDS[unit] * Math.max(1, Math.ceil(Number(number) / SLIDER_ENDS[unit]));
      return {
        kind: 'slider',
        ...base,
        value: Number(number),
        fallback: 0,
        min: Number(unit === 'sp'),
        max,
        limits: unit === 'sp' ? { min: 1 } : {},
        unit,
      };
    }
    const text = written(value);
    const type = typeof value.scalar === 'boolean' ? 'boolean' : HEX_COLOR.test(text) ? 'color' : 'number';
    return {
      kind: 'property',
      ...base,
      type,
      value: text,
      color: parseHex(text, 'none'),
      origins: [],
      isRare: false,
    };
  }

  /** @param setting Absent while what is written does not resolve. */
  field(label: string, name: FieldName, value: Value, setting: Setting | undefined): Control {
    const { kind, help, options } = FIELDS[name];
    const text = written(value);
    const named = this.theme.colors.get(pathIn('color', setting?.value) ?? '');
    const isLength = kind === 'dp' || kind === 'sp';
    const result = textOf(named) ?? (setting && (isLength ? `${setting.value} px` : String(setting.value)));
    const origin = named?.source ?? setting?.from.token;
    return {
      kind: 'property',
      ...this.base(label, `${label}: ${help}`, value.source),
      type:
        kind === 'color' || kind === 'boolean'
          ? kind
          : kind === 'choice' || kind === 'font'
            ? 'text'
            : 'number',
      value: text,
      suggestions: options ?? this.sharedSuggestions(kind),
      result: result === text ? undefined : result,
      color: kind === 'color' ? parseHex(result ?? '', 'none') : undefined,
      referenceScopes: ['style'],
      origins: origin ? [{ label: named ? 'colour' : 'constant', source: origin }] : [],
      isRare: false,
    };
  }

  /** A list for each field would grow with the square of the theme. */
  private sharedSuggestions(kind: string): readonly string[] {
    const list = this.suggested.get(kind) ?? this.suggestions(kind);
    this.suggested.set(kind, list);
    return list;
  }

  private suggestions(kind: string): string[] {
    if (kind === 'color') return Array.from(this.theme.colors.keys(), (name) => reference('color', name));
    if (kind === 'boolean') return ['true', 'false'];
    return this.constants
      .filter(([, value]) => textOf(value)?.endsWith(kind))
      .map(([name]) => reference('constant', name));
  }

  private base(
    label: string,
    help: string,
    source: Source,
  ): Pick<Control, 'label' | 'help' | 'source' | 'canUnset' | 'winner'> {
    return { label, help, source, canUnset: false, winner: this.winner(source) };
  }

  private winner(source: Source): Winner {
    const { files, theme, sizeName } = this;
    if (source.file === theme.entry || !this.variants.has(source.file))
      this.variants.set(source.file, variantOf(theme, source));
    const variant = this.variants.get(source.file);
    const canOverride = isInData(source) && !(variant && isForOneSize(variant, theme.environment));
    return {
      label:
        variant && source.file === theme.entry
          ? `${source.file}, ${variantName({ ...variant, assets: undefined })}`
          : source.file,
      isVariant: variant !== undefined,
      override: canOverride
        ? { label: `Override for ${sizeName}`, make: () => override(files, theme, source) }
        : undefined,
    };
  }
}
