import type { JsonValue } from '../../document/json-value';
import { clamp } from '../../scene/box';

export type OptionValue = string | number | boolean;

/**
 * How a theme is looked at. None of it is stored in the theme, and an absent field means the default.
 * It is plain data, so it can be sent to a worker or written as JSON.
 */
export interface Viewing {
  language?: string;
  fontScale?: number;
  /** The id of one of the preview's entries, such as the path of one of several manifests. */
  entry?: string;
  /** The screen that values are resolved and edited for, as an id or `WxH[@density]`. */
  screen?: string;
  /** Every screen that is shown, in the same form. The check covers them besides the format's own. */
  screens?: readonly string[];
  /** The name of the sample data that fills the views. */
  data?: string;
  /** Which part of that data a view shows, where it serves several. */
  dataVariant?: string;
  /** Which session of the designer's own data is shown. By default the latest. */
  session?: string;
  preset?: string;
  /** What the theme or the format offers to set, by names in lower case. They win over the preset. */
  options?: Readonly<Record<string, OptionValue>>;
  /** The moment of a theme that moves. */
  seconds?: number;
  /** By each layer's id in the outline. */
  hiddenLayers?: Readonly<Record<string, boolean>>;
  /** Where the theme lies, with forward slashes. */
  folder?: string;
  /** The address that the theme is hosted at. */
  url?: string;
  /** The path of the reference's root that `resolve` reports on. */
  reference?: string;
}

/** The fields to set. `changeViewing` says how they combine with the present ones. */
export type ViewingChange = Viewing;

/** The part of the viewing that a control sets. */
export type ViewingSetting =
  | { field: 'screen' | 'fontScale' | 'data' | 'dataVariant' | 'session' | 'preset' }
  | { field: 'options'; name: string };

export const FONT_SCALE = { least: 0.5, most: 3 };

/**
 * Options and hidden layers are merged by name, and choosing a preset first clears the options.
 * @returns The same object when nothing changes.
 */
export function changeViewing(viewing: Viewing, change: ViewingChange): Viewing {
  const changed = { ...viewing, ...change };
  if (change.preset === undefined) changed.options = merged(viewing.options, change.options);
  else changed.options = change.options;
  changed.hiddenLayers = merged(viewing.hiddenLayers, change.hiddenLayers);
  return JSON.stringify(changed) === JSON.stringify(viewing) ? viewing : changed;
}

function merged<Values extends object>(kept?: Values, added?: Values): Values | undefined {
  return kept && added ? { ...kept, ...added } : (kept ?? added);
}

/** The change that gives a setting the value of its control. */
export function viewingChangeFor(setting: ViewingSetting, value: JsonValue | undefined): ViewingChange {
  const scalar = typeof value === 'object' ? '' : value;
  if (setting.field === 'options') return { options: { [setting.name.toLowerCase()]: scalar ?? false } };
  if (setting.field === 'fontScale')
    return { fontScale: clamp(Number(scalar) || 1, FONT_SCALE.least, FONT_SCALE.most) };
  return { [setting.field]: scalar?.toString() };
}

export function optionOf({ options = {} }: Viewing, name: string): OptionValue | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(options, key) ? options[key] : undefined;
}

export function isLayerHidden({ hiddenLayers }: Viewing, layer: string): boolean {
  return hiddenLayers?.[layer] === true;
}
