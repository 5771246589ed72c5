import { notationOf } from '../../../color/notation';
import { quote } from '../../../wording';
import type { ControlGroup, PropertyControl } from '../../contract/controls';
import type { Schema } from '../../contract/schema';
import { SAMPLE_PICTURE } from '../language/evaluator';
import { isList, toText } from '../language/value';
import { CORNERS } from '../layout/corners';
import type { Applied, Properties } from '../layout/properties';
import { below, canonicalKey, membersOf, sourceFor, type Declaration } from '../project/declaration';
import { definitionNames, fontReference, imageReference } from '../project/lookup';
import type { Project } from '../project/project';
import { BLOCK } from '../schemas/block';
import { schemaOfKey } from '../schemas/navigate';
import { COLUMN, OPTIONS } from '../schemas/options';
import { argumentNames } from './design/arguments';
import { writtenHeader } from './design/header';
import { THEME_SCOPE } from './theme-panel';

/** A written block, and what is in force on it. */
export interface InspectedBlock {
  project: Project;
  type: string;
  declaration: Declaration;
  properties: Properties;
  /** It is in the picture, so its expressions have results. */
  isDrawn: boolean;
}

const MOST_SUGGESTIONS = 200;

/** A key with `*` is shown even when it is unset. One with `|` has two spellings, of which the one in use is shown. */
const everyKeyOf = (options: keyof typeof OPTIONS): string[] =>
  Object.entries(OPTIONS[options].properties ?? {}).flatMap(([key, { properties }]) =>
    properties ? Object.keys(properties).map((inner) => `${options}.${key}.${inner}`) : `${options}.${key}`,
  );
const PANEL = [
  '*Orientation|PanelOptions.Orientation',
  '*Spacing|PanelOptions.Spacing',
  ...everyKeyOf('PanelOptions'),
];
const OWN_KEYS = new Map([
  [
    'text',
    [
      '*Source|TextOptions.Text',
      ...['FontName', 'FontSize', 'Foreground'].map((key) => `*${key}|TextOptions.${key}`),
      ...everyKeyOf('TextOptions'),
    ],
  ],
  ['image', ['*Source|ImageOptions.Path', ...everyKeyOf('ImageOptions')]],
  ['shape', ['*ShapeOptions.ShapeType', '*ShapeOptions.Fill', ...everyKeyOf('ShapeOptions')]],
  ['stack', PANEL],
  ['dock', PANEL],
  [
    'itemstack',
    [
      '*ItemStackOptions.ItemSource|Source',
      ...PANEL,
      '*ItemStackOptions.Limit',
      ...everyKeyOf('ItemStackOptions'),
    ],
  ],
  [
    'table',
    [
      '*TableOptions.ItemsSource|Source',
      '*TableOptions.RowSpacing',
      '*TableOptions.ColSpacing',
      ...everyKeyOf('TableOptions'),
    ],
  ],
  ['component', ['*Component|ComponentName']],
]);
const sides = (key: string): string[] => [
  `*${key}`,
  ...['Left', 'Top', 'Right', 'Bottom'].map((side) => key + side),
];
const SHARED_KEYS = {
  Size: [
    '*Width',
    '*Height',
    ...['Width', 'Height'].flatMap((key) => [`Min${key}`, `Max${key}`, `Stretch${key}`, `${key}Percent`]),
  ],
  Place: [
    'PositionX',
    'PositionY',
    'PositionZ',
    'GridRow',
    'GridCol',
    '*HorizontalAlignment',
    '*VerticalAlignment',
    ...sides('Margin'),
    ...sides('Padding'),
    ...everyKeyOf('PlotPosition'),
  ],
  Background: [
    '*Background',
    'BackgroundImage',
    'DefaultBackgroundImage',
    'BackgroundImageFitMode',
    'BackgroundImageOpacity',
    'UseBackgroundCrop',
    'BorderRadius',
    ...CORNERS.map(([corner]) => `BorderRadius${corner}`),
    ...everyKeyOf('ColorizeBackground'),
  ],
  Block: ['Name', 'Style', 'RenderIf', 'RenderForce', 'Opacity', ...everyKeyOf('Colorize')],
};

export function propertyGroups(block: InspectedBlock): ControlGroup[] {
  const { type, properties } = block;
  const isColumn = type === 'column';
  const own = isColumn
    ? ['*Header', '*Width', ...Object.keys(COLUMN.properties ?? {})]
    : (OWN_KEYS.get(type) ?? []);
  const shown = new Set<string>();
  const controlsFor = (keys: readonly string[]): PropertyControl[] =>
    keys.flatMap((marked) => {
      const spellings = marked.replace('*', '').split('|');
      const path =
        spellings.find((each) => properties.settings.has(canonicalKey(each))) ?? spellings[0] ?? '';
      const schema = schemaOfKey(path, isColumn ? COLUMN : BLOCK);
      if (!schema || schema.$ref || schema.items || shown.has(canonicalKey(path))) return [];
      for (const each of spellings) shown.add(canonicalKey(each));
      return propertyControl(block, path, schema, marked.startsWith('*'));
    });
  return [
    { label: type.charAt(0).toUpperCase() + type.slice(1), controls: controlsFor(own) },
    { label: 'Arguments', controls: type === 'component' ? argumentControls(block) : [] },
    ...Object.entries(isColumn ? {} : SHARED_KEYS).map(([label, keys]) => ({
      label,
      controls: controlsFor(keys),
    })),
  ].filter(({ controls }) => controls.length > 0);
}

function propertyControl(
  block: InspectedBlock,
  path: string,
  schema: Schema,
  isUsual: boolean,
): PropertyControl {
  const { declaration, properties, type } = block;
  const header =
    type === 'text' && /^(Source|TextOptions\.Text)$/.test(path)
      ? writtenHeader(properties.scope)
      : undefined;
  const setting = header ?? properties.settings.get(canonicalKey(path));
  const meaning = type === 'image' && path === 'Source' ? 'image' : schema.format;
  const isNumeric = schema.type === 'number' || meaning === 'length';
  return {
    ...describe(block, setting),
    kind: 'property',
    // An edit goes where the value won, except that a style serves other blocks too and so is overridden instead.
    source: setting && setting.via !== 'style' ? setting.source : sourceFor(declaration, path),
    label: labelOf(path),
    help: `${path}: ${schema.description ?? ''}`,
    type:
      meaning === 'color' ? 'color' : schema.type === 'boolean' ? 'boolean' : isNumeric ? 'number' : 'text',
    color: meaning === 'color' ? properties.inkOf(setting)?.color : undefined,
    referenceScopes: [THEME_SCOPE],
    suggestions: suggestionsFor(block, schema, meaning)?.slice(0, MOST_SUGGESTIONS),
    isRare: !isUsual && !setting,
  };
}

function describe(
  { properties, isDrawn }: InspectedBlock,
  setting: Applied | undefined,
): Pick<PropertyControl, 'value' | 'result' | 'origins' | 'canUnset' | 'notation'> {
  if (!setting) return { value: '', origins: [], canUnset: false };
  const value = typeof setting.value === 'object' ? '' : String(setting.value);
  const outcome = properties.valueOf(setting);
  const text = isList(outcome) ? `${outcome.length} items` : toText(outcome);
  const result = text.startsWith(SAMPLE_PICTURE) ? 'a picture from the data' : text;
  const variables = properties.variablesBehind(setting);
  const origins = [
    setting.via
      ? {
          label: setting.via === 'style' ? `style ${properties.text('style') ?? ''}` : setting.via,
          source: setting.source,
        }
      : { label: 'block', source: setting.source },
    ...variables.map(({ name, source }) => ({ label: `variable ${name}`, source })),
  ];
  const isComputed = typeof setting.value === 'string' && result !== value && isDrawn;
  return {
    value,
    result: isComputed ? result : undefined,
    origins: setting.via || isComputed ? origins : [],
    canUnset: setting.via === undefined || setting.via === 'caller',
    notation: isComputed ? 'hex' : notationOf(value),
  };
}

function argumentControls(block: InspectedBlock): PropertyControl[] {
  const { declaration, properties } = block;
  const passed = membersOf(properties.settings.get('componentoptions.vars'));
  return argumentNames(properties).map((name) => {
    const setting = passed.find((each) => each.name === name);
    return {
      ...describe(block, setting),
      kind: 'property',
      type: 'text',
      source: below(sourceFor(declaration, 'ComponentOptions.Vars'), name),
      label: name,
      help: `The component reads it as ${quote(`<${name}>`)}.`,
      isRare: false,
    };
  });
}

function suggestionsFor(
  { project, properties }: InspectedBlock,
  schema: Schema,
  meaning: string | undefined,
): readonly string[] | undefined {
  const { levels } = properties.scope;
  if (schema.type === 'boolean') return ['true', 'false'];
  if (meaning === 'font') return Array.from(project.fonts.values(), fontReference);
  if (meaning === 'image') return levels.flatMap(({ images }) => Array.from(images.values(), imageReference));
  return meaning === 'component' || meaning === 'style' ? definitionNames(levels, meaning) : schema.enum;
}

/** `TextOptions.FontSize` reads "Font size", and `Colorize.Color` "Tint color". */
function labelOf(path: string): string {
  const words = path
    .replace(/^(Text|Image)Options\.(?=\w+Alignment|Opacity)/, '$1')
    .replace(/^\w+Options\./, '')
    .replace(/^Colorize(Background)?\./, 'Tint')
    .replace(/^Background(?=Image.)/, '')
    .replace(/Alignment$/, (word, at: number, whole: string) => (whole === 'TextAlignment' ? word : ''))
    .replaceAll('.', '')
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ');
}
