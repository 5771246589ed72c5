// The fields of a style, its states and parts, and the controls that a theme can style by type.

export interface FieldInfo {
  kind: 'color' | 'dp' | 'sp' | 'integer' | 'boolean' | 'choice' | 'font';
  help: string;
  range?: readonly [least: number, most: number];
  options?: readonly string[];
}

const color = (help: string): FieldInfo => ({ kind: 'color', help });
const length = (help: string): FieldInfo => ({ kind: 'dp', help });
const byte = (help: string): FieldInfo => ({
  kind: 'integer',
  help: `${help}, from 0 to 255.`,
  range: [0, 255],
});
const side = (what: string, edge: string): FieldInfo =>
  length(`The ${what} at the ${edge}. It beats "${what}", even one from a later style.`);

const TABLE = {
  bgColor: color('The background. Without one the control is transparent.'),
  bgGradientColor: color('The far end of the background’s gradient. It needs a direction.'),
  bgGradientDirection: {
    kind: 'choice',
    help: 'Which way the background’s gradient runs.',
    options: ['none', 'horizontal', 'vertical'],
  },
  bgMainStop: byte('Where the gradient starts'),
  bgGradientStop: byte('Where the gradient ends'),
  bgGradientOpacity: byte('The opacity of the gradient’s far end'),
  textColor: color('The colour of text.'),
  font: {
    kind: 'font',
    help: 'A font that the firmware has registered, as ${font.id}. Empty for the language’s own.',
  },
  fontSize: { kind: 'sp', help: 'The size of text.' },
  imageFontSize: { kind: 'sp', help: 'The size of glyphs from an image font.' },
  textAlign: {
    kind: 'choice',
    help: 'How the lines of a text are aligned.',
    options: ['auto', 'left', 'center', 'right'],
  },
  borderColor: color('The colour of the border.'),
  borderWidth: length('The border, which lies inside the control.'),
  radius: length('The rounding of the corners.'),
  clipCorner: { kind: 'boolean', help: 'Cuts the children off at the rounded corners.' },
  padding: length('Room inside the control, on every side. On a knob it adds to the size.'),
  paddingLeft: side('padding', 'left'),
  paddingRight: side('padding', 'right'),
  paddingTop: side('padding', 'top'),
  paddingBottom: side('padding', 'bottom'),
  margin: length('Room around the control, on every side.'),
  marginLeft: side('margin', 'left'),
  marginRight: side('margin', 'right'),
  marginTop: side('margin', 'top'),
  marginBottom: side('margin', 'bottom'),
  shadowColor: color('The colour of the shadow, which is opaque at its core.'),
  shadowWidth: length('How far the shadow is blurred.'),
  shadowOffsetX: length('Moves the shadow to the right.'),
  shadowOffsetY: length('Moves the shadow down.'),
  opacity: byte('The opacity of the control and its children'),
  imageOpacity: byte('The opacity of an image'),
  imageRecolor: color('A tint for an image.'),
  imageRecolorOpacity: byte('The strength of the tint'),
  lineColor: color('The colour of a line.'),
  lineWidth: length('The thickness of a line.'),
  arcColor: color('The colour of an arc.'),
  arcGradientColor: color('The colour at the far end of an arc.'),
  arcGradientSegments: {
    kind: 'integer',
    help: 'The steps of an arc’s gradient, from 2 to 128.',
    range: [2, 128],
  },
  arcWidth: length('The thickness of an arc.'),
  arcOpacity: byte('The opacity of an arc'),
  arcRounded: { kind: 'boolean', help: 'Rounds the ends of an arc.' },
} satisfies Record<string, FieldInfo>;

export type FieldName = keyof typeof TABLE;

export const FIELDS: Readonly<Record<FieldName, FieldInfo>> = TABLE;
export const FIELD_NAMES = Object.keys(TABLE) as FieldName[];

export function isFieldName(name: string): name is FieldName {
  return Object.hasOwn(TABLE, name);
}

/** The firmware refuses these in a state or a part. */
export function isFontField(name: FieldName): boolean {
  return FIELDS[name].kind === 'sp' || name === 'font';
}

/** From the weakest to the strongest. */
export const STATES: readonly string[] = [
  'checked',
  'focused',
  'focusKey',
  'edited',
  'hovered',
  'pressed',
  'scrolled',
  'disabled',
  'user1',
  'user2',
  'user3',
  'user4',
];

export const PARTS: readonly string[] = ['indicator', 'knob'];

export const CONTROL_TYPES = [
  'screen',
  'container',
  'label',
  'button',
  'image',
  'textInput',
  'slider',
  'switch',
  'checkbox',
  'dropdown',
  'progressBar',
  'spinner',
  'arc',
  'line',
  'table',
  'keyboard',
  'canvas',
] as const;

/** The keys of a theme's styles that need no dot. */
export const TYPE_KEYS: readonly string[] = ['all', ...CONTROL_TYPES];
