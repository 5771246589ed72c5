import { parseHex } from '../../color/hex';
import {
  isJsonArray,
  numberAt,
  stringAt,
  stringEntriesAt,
  stringsAt,
  valueAt,
  type JsonValue,
} from '../../document/json-value';
import type { Pointer } from '../../document/pointer';
import { containedPath, type ThemeFiles } from '../../theme/files';
import type { PictureSlot } from '../../theme/picture-slot';
import type { ColorControl, Control, ControlPanel, PictureChoice, TextControl } from '../contract/controls';
import { schemaAt } from '../contract/schema-findings';
import { CAR_FONTS } from './fonts';
import { resolveTheme, type ResolvedTheme } from './resolved-theme';
import { schema } from './schema';
import { COVER, ICON, SCREENSHOT, wallpaperSlot } from './slots';
import {
  at,
  CAPABILITIES,
  CATEGORIES,
  COLOR_NAMES,
  COLOR_TOKENS,
  colorPointer,
  DILINK_FAMILIES,
  MAX_RADIUS,
  MAX_SCREENSHOTS,
  MAX_TAGS,
  OPTIONAL_COLORS,
  RADII,
  RADIUS_NAMES,
  RING_COLOR,
  WALLPAPER_NAMES,
  WALLPAPERS,
  type ColorToken,
  type WallpaperName,
} from './tokens';

const SKIN = '/spec/gauge/skin';

const REQUIRED: readonly Pointer[] = [
  ...['/id', '/name', '/icon', '/version', '/category', '/spec/brightness'],
  ...COLOR_NAMES.filter((token) => !OPTIONAL_COLORS.includes(token)).map(colorPointer),
];

export function controlPanels(files: ThemeFiles): ControlPanel[] {
  const theme = resolveTheme(files);
  return [designPanel(theme), listingPanel(theme.manifest)];
}

function designPanel(theme: ResolvedTheme): ControlPanel {
  const { manifest } = theme;
  const colorGroups = [...new Set(COLOR_NAMES.map((token) => COLOR_TOKENS[token].group))].map((label) => ({
    label,
    controls: COLOR_NAMES.filter((token) => COLOR_TOKENS[token].group === label).map((token) =>
      tokenControl(theme, token),
    ),
  }));
  const corners = RADIUS_NAMES.map((token): Control => {
    const pointer = `/spec/shape/${token}`;
    const range = { fallback: RADII[token].builtIn, min: 0, max: MAX_RADIUS };
    return {
      kind: 'slider',
      ...base(manifest, pointer, RADII[token].label),
      value: numberAt(manifest, pointer),
      ...range,
    };
  });
  const font = [
    text(manifest, '/spec/typography/family', 'Family', {
      placeholder: 'By language',
      suggestions: CAR_FONTS,
    }),
    toggle(manifest, '/spec/typography/bundled', 'Ship the files in fonts/'),
  ];
  return {
    id: 'design',
    label: 'Design',
    groups: [
      { label: 'Base', controls: [choice(manifest, '/spec/brightness', 'Brightness', ['dark', 'light'])] },
      ...colorGroups,
      { label: 'Corners', controls: corners },
      { label: 'Wallpapers', controls: WALLPAPER_NAMES.map((name) => wallpaperControl(theme, name)) },
      { label: 'Font', controls: font },
      { label: 'Gauge', controls: gaugeControls(theme) },
    ],
  };
}

function listingPanel(manifest: JsonValue | undefined): ControlPanel {
  const screenshots = valueAt(manifest, '/screenshots');
  const words = (pointer: Pointer, label: string, isRequired: boolean): Control => ({
    kind: 'translations',
    ...base(manifest, pointer, label),
    value: stringEntriesAt(manifest, pointer),
    isRequired,
    isMultiline: !isRequired,
  });
  const identity = [
    words('/name', 'Name', true),
    words('/description', 'Description', false),
    text(manifest, '/id', 'Id'),
    text(manifest, '/version', 'Version'),
  ];
  const discovery: Control[] = [
    choice(manifest, '/category', 'Category', CATEGORIES),
    { kind: 'tags', ...base(manifest, '/tags', 'Tags'), value: stringsAt(manifest, '/tags'), most: MAX_TAGS },
  ];
  const pictures: Control[] = [
    picture(manifest, '/icon', 'Icon', ICON),
    picture(manifest, '/coverImage', 'Cover', COVER),
    {
      kind: 'gallery',
      ...base(manifest, '/screenshots', 'Screenshots'),
      value: isJsonArray(screenshots) ? screenshots.map(pictureChoice) : [],
      slot: SCREENSHOT,
      most: MAX_SCREENSHOTS,
    },
  ];
  const requirements = [
    text(manifest, '/minHostVersion', 'Oldest app', { placeholder: 'Any' }),
    text(manifest, '/requires/minBridge', 'Oldest bridge', { placeholder: 'Any' }),
    toggle(manifest, '/requires/modernWebview', 'Needs a modern WebView'),
    checklist(manifest, '/requires/dilink', 'Only these systems', DILINK_FAMILIES),
    checklist(manifest, '/requires/vehicleCapabilities', 'Needs these capabilities', CAPABILITIES),
  ];
  return {
    id: 'listing',
    label: 'Listing',
    groups: [
      { label: 'Identity', controls: identity },
      { label: 'Catalog', controls: discovery },
      { label: 'Pictures', controls: pictures },
      { label: 'Cars', controls: requirements },
    ],
  };
}

function tokenControl({ manifest, ink }: ResolvedTheme, token: ColorToken): ColorControl {
  const pointer = colorPointer(token);
  const value = parseHex(stringAt(manifest, pointer) ?? '', 'first');
  return {
    kind: 'color',
    ...base(manifest, pointer, token),
    value,
    fallback: ink[token].color,
  };
}

function gaugeControls({ manifest, ink }: ResolvedTheme): Control[] {
  const skin = text(manifest, SKIN, 'Skin', { placeholder: 'default' });
  const ring: ColorControl = {
    kind: 'color',
    ...base(manifest, RING_COLOR, 'ringColor'),
    value: parseHex(stringAt(manifest, RING_COLOR) ?? '', 'first'),
    fallback: ink.accent.color,
    // A gauge block must name a skin.
    alongside: skin.canUnset ? [] : [{ kind: 'set', pointer: SKIN, value: 'default' }],
  };
  return [ring, { ...skin, canUnset: skin.canUnset && !ring.canUnset }];
}

function wallpaperControl({ manifest, isDark, wallpaper }: ResolvedTheme, name: WallpaperName): Control {
  const control = picture(manifest, `/spec/wallpaper/${name}`, WALLPAPERS[name].label, wallpaperSlot(name));
  const isIdle = wallpaper.homeDark && wallpaper[name] && name === (isDark ? 'home' : 'homeDark');
  return isIdle
    ? { ...control, note: `Home does not show this while brightness is ${isDark ? 'dark' : 'light'}.` }
    : control;
}

function base(
  manifest: JsonValue | undefined,
  pointer: Pointer,
  label: string,
): Pick<Control, 'source' | 'label' | 'help' | 'canUnset'> {
  const canUnset = !REQUIRED.includes(pointer) && valueAt(manifest, pointer) !== undefined;
  return { source: at(pointer), label, help: schemaAt(schema, pointer)?.description ?? '', canUnset };
}

function text(
  manifest: JsonValue | undefined,
  pointer: Pointer,
  label: string,
  extras?: Pick<TextControl, 'placeholder' | 'suggestions'>,
): TextControl {
  return {
    kind: 'text',
    ...base(manifest, pointer, label),
    value: stringAt(manifest, pointer) ?? '',
    ...extras,
  };
}

function toggle(manifest: JsonValue | undefined, pointer: Pointer, label: string): Control {
  return { kind: 'toggle', ...base(manifest, pointer, label), value: valueAt(manifest, pointer) === true };
}

function choice(
  manifest: JsonValue | undefined,
  pointer: Pointer,
  label: string,
  options: readonly string[],
): Control {
  return { kind: 'choice', ...base(manifest, pointer, label), value: stringAt(manifest, pointer), options };
}

function checklist(
  manifest: JsonValue | undefined,
  pointer: Pointer,
  label: string,
  options: readonly string[],
): Control {
  return {
    kind: 'checklist',
    ...base(manifest, pointer, label),
    value: stringsAt(manifest, pointer),
    options,
  };
}

function picture(
  manifest: JsonValue | undefined,
  pointer: Pointer,
  label: string,
  slot: PictureSlot,
): Control {
  const value = valueAt(manifest, pointer);
  return {
    kind: 'picture',
    ...base(manifest, pointer, label),
    value: value === undefined ? undefined : pictureChoice(value),
    slot,
  };
}

function pictureChoice(value: JsonValue): PictureChoice {
  return typeof value === 'string'
    ? { reference: value, path: containedPath(value) }
    : { reference: JSON.stringify(value) };
}
