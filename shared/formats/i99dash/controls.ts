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
import { lastKey, type Pointer } from '../../document/pointer';
import { containedPath, type ThemeFiles } from '../../theme/files';
import type { PictureSlot } from '../../theme/picture-slot';
import type { ColorControl, Control, ControlPanel, PictureChoice, TextControl } from '../contract/controls';
import { schemaAt } from '../contract/schema-findings';
import { optionOf, type Viewing } from '../contract/viewing';
import { BUILT_IN } from './built-in';
import { CAR_FONTS } from './fonts';
import { resolveTheme, shownWallpaper, type ResolvedTheme } from './resolved-theme';
import { DRIVE_OPTION } from './scenes';
import { schema } from './schema';
import { COVER, ICON, SCREENSHOT, wallpaperSlot } from './slots';
import {
  ANIMATED,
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
  SURFACE_STYLE,
  WALLPAPER_NAMES,
  WALLPAPERS,
  type ColorToken,
  type WallpaperName,
} from './tokens';

const SKIN = '/spec/gauge/skin';
const NEVER_PAINTED = 'Today’s app never paints this.';
const NEVER_SHOWN = 'Catalogs show this. Today’s app does not.';

const REQUIRED: readonly Pointer[] = [
  ...['/id', '/name', '/icon', '/version', '/category', '/spec/brightness'],
  ...COLOR_NAMES.filter((token) => !OPTIONAL_COLORS.includes(token)).map(colorPointer),
];

export function controlPanels(files: ThemeFiles, viewing: Viewing = {}): ControlPanel[] {
  const theme = resolveTheme(files);
  return [designPanel(theme, viewing), listingPanel(theme.manifest)];
}

function designPanel(theme: ResolvedTheme, viewing: Viewing): ControlPanel {
  const { manifest } = theme;
  const colorGroups = [...new Set(COLOR_NAMES.map((token) => COLOR_TOKENS[token].group))].map((label) => ({
    label,
    controls: COLOR_NAMES.filter((token) => COLOR_TOKENS[token].group === label).map((token) =>
      tokenControl(theme, token),
    ),
  }));
  const corners = RADIUS_NAMES.map((token): Control => {
    const pointer = `/spec/shape/${token}`;
    const range = { fallback: BUILT_IN.midnight.shape[token], min: 0, max: MAX_RADIUS };
    return {
      kind: 'slider',
      ...base(manifest, pointer, RADII[token].label),
      value: numberAt(manifest, pointer),
      note: RADII[token].reach,
      ...range,
    };
  });
  const font = [
    text(manifest, '/spec/typography/family', 'Family', {
      placeholder: 'By language',
      suggestions: CAR_FONTS,
    }),
    noted(toggle(manifest, '/spec/typography/bundled', 'Ship the files in fonts/'), NEVER_PAINTED),
  ];
  return {
    id: 'design',
    label: 'Design',
    groups: [
      {
        label: 'Base',
        controls: [
          choice(manifest, '/spec/brightness', 'Brightness', ['dark', 'light']),
          driveControl(viewing),
        ],
      },
      ...colorGroups,
      { label: 'Wallpapers', controls: WALLPAPER_NAMES.map((name) => wallpaperControl(theme, name)) },
      { label: 'Effects', controls: effectControls(theme) },
      { label: 'Corners', controls: corners },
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
    noted(picture(manifest, '/icon', 'Icon', ICON), NEVER_SHOWN),
    noted(picture(manifest, '/coverImage', 'Cover', COVER), 'The app shows only its middle square.'),
    {
      kind: 'gallery',
      ...base(manifest, '/screenshots', 'Screenshots'),
      value: isJsonArray(screenshots) ? screenshots.map(pictureChoice) : [],
      slot: SCREENSHOT,
      most: MAX_SCREENSHOTS,
      note: NEVER_SHOWN,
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
      { label: 'Catalog', controls: discovery.map((control) => noted(control, NEVER_SHOWN)) },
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
    ...base(manifest, pointer, COLOR_TOKENS[token].label),
    key: token,
    value,
    fallback: ink[token].color,
    ...(OPTIONAL_COLORS.includes(token) && { isUnpainted: true, note: NEVER_PAINTED }),
  };
}

function driveControl(viewing: Viewing): Control {
  return {
    kind: 'choice',
    source: at(`/${DRIVE_OPTION}`),
    label: 'Preview for',
    help: 'The app mirrors its pages for a driver who sits on the right. This is not stored in the theme.',
    canUnset: false,
    setsViewing: { field: 'options', name: DRIVE_OPTION },
    value: optionOf(viewing, DRIVE_OPTION) === 'right' ? 'right' : 'left',
    options: ['left', 'right'],
    labels: ['Left-hand drive', 'Right-hand drive'],
  };
}

function effectControls(theme: ResolvedTheme): Control[] {
  const { manifest, isGlass } = theme;
  const animated = toggle(manifest, ANIMATED, 'Moving glows');
  return [
    { kind: 'toggle', ...base(manifest, SURFACE_STYLE, 'Glass surfaces'), value: isGlass, written: 'glass' },
    shownWallpaper(theme) ? noted(animated, 'They show only where there is no wallpaper.') : animated,
  ];
}

function gaugeControls({ manifest, ink }: ResolvedTheme): Control[] {
  const skin = text(manifest, SKIN, 'Skin', { placeholder: 'default' });
  const ring: ColorControl = {
    kind: 'color',
    ...base(manifest, RING_COLOR, 'Ring'),
    key: lastKey(RING_COLOR),
    isUnpainted: true,
    note: NEVER_PAINTED,
    value: parseHex(stringAt(manifest, RING_COLOR) ?? '', 'first'),
    fallback: ink.accent.color,
    // A gauge block must name a skin.
    alongside: skin.canUnset ? [] : [{ kind: 'set', pointer: SKIN, value: 'default' }],
  };
  return [ring, { ...skin, note: NEVER_PAINTED, canUnset: skin.canUnset && !ring.canUnset }];
}

function wallpaperControl({ manifest, isDark, wallpaper }: ResolvedTheme, name: WallpaperName): Control {
  const control = picture(manifest, `/spec/wallpaper/${name}`, WALLPAPERS[name].label, wallpaperSlot(name));
  if (name === 'cluster') return noted(control, NEVER_PAINTED);
  const isIdle = isDark ? name === 'home' && wallpaper.homeDark : name === 'homeDark';
  return isIdle
    ? noted(control, `The app does not show this while brightness is ${isDark ? 'dark' : 'light'}.`)
    : control;
}

function noted(control: Control, note: string): Control {
  return { ...control, note };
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
