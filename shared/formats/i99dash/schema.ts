import { describeSlotSize, type PictureSlot } from '../../theme/picture-slot';
import { formatBytes, listOf } from '../../wording';
import type { Schema } from '../contract/schema';
import { BUILT_IN } from './built-in';
import { COVER, ICON, SCREENSHOT, wallpaperSlot } from './slots';
import {
  CAPABILITIES,
  CATEGORIES,
  COLOR_NAMES,
  COLOR_TOKENS,
  DILINK_FAMILIES,
  mapKeys,
  MAX_RADIUS,
  MAX_SCREENSHOTS,
  MAX_TAGS,
  OPTIONAL_COLORS,
  RADII,
  RADIUS_NAMES,
  WALLPAPER_NAMES,
  WALLPAPERS,
} from './tokens';

function block(description: string, properties: Record<string, Schema>, required?: string[]): Schema {
  return {
    type: 'object',
    description,
    properties,
    additionalProperties: false,
    ...(required && { required }),
  };
}

function color(description: string, example: string): Schema {
  return {
    type: 'string',
    description,
    examples: [example],
    pattern: '^#([0-9a-fA-F]{6}|[0-9a-fA-F]{8})$',
    patternErrorMessage: 'is not a colour that the car reads. Write #RRGGBB, or #AARRGGBB with alpha first.',
  };
}

function picture(description: string, slot: PictureSlot): Schema {
  const extensions = slot.types.flatMap((type) => (type === 'jpeg' ? ['jpg', 'jpeg'] : [type]));
  // JSON Schema patterns have no flag for ignoring case.
  const anyCase = extensions.map((name) =>
    name.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`),
  );
  const endings = listOf(
    extensions.map((name) => `.${name}`),
    'or',
  );
  return {
    type: 'string',
    description: `${description} A ${endings} file of ${describeSlotSize(slot)} pixels, up to ${formatBytes(slot.maxBytes)}.`,
    examples: [`./${slot.stem}.png`],
    maxLength: 256,
    pattern: `^(?![\\s\\S]*/\\.\\./)\\./[\\s\\S]*\\.(${anyCase.join('|')})$`,
    patternErrorMessage: `must start with "./", stay inside the theme (no "..") and end in ${endings}.`,
  };
}

function translations(description: string, example: string): Schema {
  return {
    type: 'object',
    description: `${description} The car shows its own language, else English, else the first.`,
    examples: [{ en: example }],
    minProperties: 1,
    propertyNames: {
      type: 'string',
      pattern: '^[a-z]{2}$',
      patternErrorMessage: 'is not a language code. Use two lower-case letters, such as "en" or "ar".',
    },
    properties: {
      en: { type: 'string', minLength: 1, description: 'In English.' },
      ru: { type: 'string', minLength: 1, description: 'In Russian.' },
      ar: { type: 'string', minLength: 1, description: 'In Arabic.' },
    },
    additionalProperties: { type: 'string', minLength: 1, description: 'In the language of this key.' },
  };
}

function revision(description: string): Schema {
  return { type: 'integer', minimum: 1, default: 1, description };
}

const requires: Schema = {
  type: 'object',
  description: 'What a car must have. The catalog hides the theme from other cars.',
  properties: {
    schema: revision('The revision of these rules. Above 1, no car of today takes the theme.'),
    dilink: {
      type: 'array',
      description: 'The DiLink systems that may use the theme. 5.1 does not count as 5.0.',
      minItems: 1,
      items: {
        enum: DILINK_FAMILIES,
        enumDescriptions: ['DiLink 5.0', 'DiLink 5.1', 'A car whose system was not recognised'],
      },
    },
    vehicleCapabilities: {
      type: 'array',
      description: 'Everything that the car must be able to do, such as painting the cluster.',
      minItems: 1,
      items: { enum: CAPABILITIES },
    },
    modernWebview: { type: 'boolean', description: 'Only cars with a modern WebView (DiLink 5.1).' },
    minBridge: {
      type: 'string',
      description: 'The oldest version of the app’s bridge that will do, such as 2.0.0.',
      minLength: 1,
      maxLength: 32,
    },
  },
};

const spec = block(
  'The look itself: colours, wallpapers, font, corners and gauge.',
  {
    schema: revision('The revision of the look’s format. Above 1, cars show their built-in theme instead.'),
    brightness: {
      enum: ['dark', 'light'],
      enumDescriptions: ['Light text on dark surfaces', 'Dark text on light surfaces'],
      description: 'Whether the theme builds on the car’s dark or light look.',
    },
    colors: block(
      'The palette. Eight hex digits put alpha first: #80FF0000 is half-transparent red.',
      mapKeys(COLOR_NAMES, (name) => color(COLOR_TOKENS[name].help, BUILT_IN.midnight.colors[name])),
      COLOR_NAMES.filter((name) => !OPTIONAL_COLORS.includes(name)),
    ),
    wallpaper: block(
      'Pictures behind the screens. Without one, the app draws a gradient of the brand colours.',
      mapKeys(WALLPAPER_NAMES, (name) => picture(WALLPAPERS[name].help, wallpaperSlot(name))),
    ),
    surfaceStyle: {
      enum: ['solid', 'glass'],
      enumDescriptions: ['Opaque surfaces', 'The backdrop shows through panels, cards and tiles'],
      description: 'Whether surfaces are translucent. The vendor’s SDK 7.1.1 refuses this key.',
    },
    animatedBackground: {
      type: 'boolean',
      description:
        'Two glows drift behind the screens, where there is no wallpaper. The vendor’s SDK 7.1.1 refuses this key.',
    },
    typography: block('The font. Without a family the car picks Inter or Cairo by language.', {
      family: {
        type: 'string',
        description: 'The font’s family name. The car has Inter and Cairo.',
        default: 'Inter',
        examples: ['Inter', 'Cairo'],
        minLength: 1,
        maxLength: 64,
      },
      bundled: {
        type: 'boolean',
        description:
          'Ships the .ttf and .otf files under fonts/ with the theme. Today’s app does not load them.',
        default: false,
      },
    }),
    shape: block(
      'How round the corners are.',
      mapKeys(RADIUS_NAMES, (name) => ({
        type: 'number',
        description: `The corner radius of ${RADII[name].label.toLowerCase()}, from 0 to ${MAX_RADIUS} logical pixels. ${RADII[name].reach}`,
        default: BUILT_IN.midnight.shape[name],
        minimum: 0,
        maximum: MAX_RADIUS,
      })),
    ),
    gauge: block(
      'The cluster’s gauges. Today’s app draws none.',
      {
        skin: {
          type: 'string',
          description: 'The gauge design, by name. No names are published; an unknown one gives the default.',
          examples: ['default'],
          minLength: 1,
          maxLength: 32,
        },
        ringColor: color('The gauge ring. Without it the accent is used.', BUILT_IN.midnight.colors.accent),
      },
      ['skin'],
    ),
  },
  ['brightness', 'colors'],
);

/** `theme.json` as the vendor's SDK 7.1.1 judges it, with the two keys that only the app knows. Lengths count UTF-16 code units, as the SDK's do. */
export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'i99dash car theme',
  type: 'object',
  required: ['id', 'name', 'icon', 'version', 'category', 'spec'],
  properties: {
    id: {
      type: 'string',
      description: 'The theme’s permanent key in the catalog. Cars store it, so keep it once published.',
      examples: ['my-theme'],
      pattern: '^[a-z0-9][a-z0-9_-]{1,63}$',
      patternErrorMessage:
        'cannot be an id. Use 2 to 64 lower-case letters, digits, "-" or "_", starting with a letter or digit.',
    },
    name: translations('The name that drivers see, by language.', 'My Theme'),
    description: translations('A few words for the catalog, by language.', 'A calm look for night drives.'),
    icon: picture('The theme’s icon in the catalog.', ICON),
    coverImage: picture('The large picture on the theme’s tile and page.', COVER),
    screenshots: {
      type: 'array',
      description: `Up to ${MAX_SCREENSHOTS} pictures for the theme’s page, in order.`,
      maxItems: MAX_SCREENSHOTS,
      items: picture('A screenshot.', SCREENSHOT),
    },
    version: {
      type: 'string',
      description: 'Each version can be published once.',
      examples: ['1.0.0'],
      minLength: 1,
    },
    minHostVersion: {
      type: 'string',
      description: 'The oldest i99dash app that shows the theme, such as 3.1.0.',
      examples: ['3.1.0'],
    },
    category: { enum: CATEGORIES, description: 'Where the catalog files the theme.' },
    tags: {
      type: 'array',
      description: `Up to ${MAX_TAGS} words that help drivers find the theme.`,
      maxItems: MAX_TAGS,
      items: {
        type: 'string',
        minLength: 1,
        maxLength: 24,
        pattern: '^[a-z0-9-]+$',
        patternErrorMessage: 'cannot be a tag. Use lower-case letters, digits and "-".',
      },
    },
    requires,
    spec,
  },
};
