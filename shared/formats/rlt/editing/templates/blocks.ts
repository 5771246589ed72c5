// Short ways to write the blocks that templates are made of.
import type { JsonObject, JsonValue } from '../../../../document/json-value';
import type { Face, Look, Paint } from './look';

/** A key without a value is left out. */
export type Keys = Readonly<Record<string, JsonValue | undefined>>;

export interface Lettering {
  face: Face;
  size: number;
  paint?: Paint;
}

/** A template's main content, and the components that it calls. */
export interface Body {
  block: JsonObject;
  components?: readonly { name: string; root: JsonObject }[];
}

/** The room between a page's header and its footer. */
export interface Room {
  look: Look;
  width: number;
  height: number;
}

export const GAP = 24;
export const CENTRED = { HorizontalAlignment: 'Center' };
export const MIDDLE = { VerticalAlignment: 'Center' };
export const RIGHT = { HorizontalAlignment: 'Right' };
/** What text is sized for. A longer name is cut. */
export const LONG_NAME = 'BRUNO BACKMARKER';

export function defined(keys: Keys): JsonObject {
  return Object.fromEntries(
    Object.entries(keys).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}

export function upper(path: string): string {
  return `{${path}, Converter=StringToUpperString}`;
}

/** The font size, made smaller where the theme's font is too wide for the sample to fit. */
export function fitted(face: Face, size: number, sample: string, width: number): Lettering {
  return { face, size: even(Math.min(size, width / face.widthOf(sample))) };
}

export function widthOf({ face, size }: Lettering, sample: string): number {
  return even(face.widthOf(sample) * size + 6);
}

/** Rounds down. */
export function even(length: number): number {
  return Math.max(2, 2 * Math.floor(length / 2));
}

export function text(
  look: Look,
  Name: string,
  Source: string,
  { face, size, paint = look.ink }: Lettering,
  more: Keys = {},
): JsonObject {
  const Foreground = paint === look.ink && look.isInkDefault ? undefined : paint.written;
  return defined({
    BlockType: 'text',
    Name,
    Source,
    FontName: face.written,
    FontSize: size,
    Foreground,
    ...more,
  });
}

export function image(Name: string, Source: string, more: Keys): JsonObject {
  return defined({ BlockType: 'image', Name, Source, ...more });
}

export function bar(Name: string, Fill: string, size: Keys): JsonObject {
  return defined({ BlockType: 'shape', Name, ...size, ShapeOptions: { ShapeType: 'rectangle', Fill } });
}

type Items = readonly (JsonObject | false | undefined)[];

function panel(BlockType: string, Name: string, more: Keys, items: Items): JsonObject {
  return defined({ BlockType, Name, ...more, Items: items.filter((item) => typeof item === 'object') });
}

export function row(name: string, more: Keys, items: Items): JsonObject {
  return panel('stack', name, more, items);
}

export function column(name: string, more: Keys, items: Items): JsonObject {
  return panel('stack', name, { Orientation: 'Vertical', ...more }, items);
}

export function dock(name: string, more: Keys, items: Items): JsonObject {
  return panel('dock', name, more, items);
}

export function list(Name: string, more: Keys, options: Keys, ItemTemplate: JsonObject): JsonObject {
  return defined({
    BlockType: 'itemstack',
    Name,
    ...more,
    ItemStackOptions: defined({ ...options, ItemTemplate }),
  });
}

export function call(Component: string, Vars?: JsonObject): JsonObject {
  return defined({ BlockType: 'component', Component, ComponentOptions: Vars && { Vars } });
}

/** Sets the accent behind a block's text while the condition holds. */
export function highlight({ accent, onAccent, ink }: Look, Condition: string): Keys {
  const background = { Property: 'Background', Value: accent.written };
  const foreground = { Property: 'Foreground', Value: onAccent.written };
  return {
    Triggers: [
      onAccent === ink ? { Condition, ...background } : { Condition, Setters: [background, foreground] },
    ],
  };
}

export const IS_FIRST = '{Item.Position, Converter=NumberEquals, Parameter=1}';
