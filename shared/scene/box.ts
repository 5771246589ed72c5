export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

/** A fixed length, or a share of what the fixed ones leave. */
export type Track = number | { share: number };
export const REST: Track = { share: 1 };

type BoxFor<Tracks extends readonly Track[]> = { [Index in keyof Tracks]: Box };

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function centerOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function contains({ x, y, width, height }: Box, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}

/** What two boxes share; of no size where they do not meet. */
export function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x),
    height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y),
  };
}

export function inset({ x, y, width, height }: Box, horizontal: number, vertical = horizontal): Box {
  return {
    x: x + horizontal,
    y: y + vertical,
    width: Math.max(0, width - 2 * horizontal),
    height: Math.max(0, height - 2 * vertical),
  };
}

export function padded(
  { x, y, width, height }: Box,
  left: number,
  top: number,
  right: number,
  bottom: number,
): Box {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}

export function around({ x, y }: Point, width: number, height = width): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function centered(box: Box, width: number, height = width): Box {
  return around(centerOf(box), width, height);
}

/** The point at these fractions of the box's width and height. */
export function within(box: Box, across: number, down: number): Point {
  return { x: box.x + box.width * across, y: box.y + box.height * down };
}

/** Degrees run clockwise from three o'clock. */
export function onCircle(center: Point, radius: number, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return { x: center.x + radius * Math.cos(radians), y: center.y + radius * Math.sin(radians) };
}

export function columns<const Tracks extends readonly Track[]>(
  box: Box,
  tracks: Tracks,
  gap = 0,
): BoxFor<Tracks> {
  return divide(box.x, box.width, tracks, gap).map(([x, width]) => ({ ...box, x, width })) as BoxFor<Tracks>;
}

export function rows<const Tracks extends readonly Track[]>(
  box: Box,
  tracks: Tracks,
  gap = 0,
): BoxFor<Tracks> {
  return divide(box.y, box.height, tracks, gap).map(([y, height]) => ({
    ...box,
    y,
    height,
  })) as BoxFor<Tracks>;
}

/** Pairs each item with an equal column of the box. */
export function spread<Item>(box: Box, items: readonly Item[], gap = 0): [Item, Box][] {
  const width = Math.max(0, (box.width - gap * (items.length - 1)) / items.length);
  return items.map((item, index) => [item, { ...box, x: box.x + index * (width + gap), width }]);
}

/** Pairs items with rows of one height, for as many as fit whole. */
export function stack<Item>(box: Box, items: readonly Item[], height: number, gap = 0): [Item, Box][] {
  const fitting = Math.max(0, Math.floor((box.height + gap) / (height + gap) + 1e-9));
  return items
    .slice(0, fitting)
    .map((item, index) => [item, { ...box, y: box.y + index * (height + gap), height }]);
}

/** The whole pixels nearest to a box that is drawn at `scale`. */
export function pixelsUnder({ x, y, width, height }: Box, scale: number): Box {
  const [left, top] = [Math.round(x * scale), Math.round(y * scale)];
  return {
    x: left,
    y: top,
    width: Math.round((x + width) * scale) - left,
    height: Math.round((y + height) * scale) - top,
  };
}

/** The centred part of `source` that has the proportions of `target`. */
export function coverCrop(source: Size, target: Size): Box {
  const scale = Math.min(source.width / target.width, source.height / target.height);
  return centered(
    { x: 0, y: 0, width: source.width, height: source.height },
    target.width * scale,
    target.height * scale,
  );
}

/** The largest box of these proportions in the middle of `room`. */
export function contained({ width, height }: Size, room: Box): Box {
  const scale = Math.min(room.width / width, room.height / height);
  return centered(room, width * scale, height * scale);
}

/** The box that these fractions of a size stand for. */
export function partOf({ width, height }: Size, part: Box): Box {
  return { x: part.x * width, y: part.y * height, width: part.width * width, height: part.height * height };
}

function divide(start: number, length: number, tracks: readonly Track[], gap: number): [number, number][] {
  let free = length - gap * (tracks.length - 1);
  let shares = 0;
  for (const track of tracks) {
    if (typeof track === 'number') free -= track;
    else shares += track.share;
  }
  let position = start;
  return tracks.map((track) => {
    const size = Math.max(0, typeof track === 'number' ? track : (free * track.share) / shares);
    position += size + gap;
    return [position - size - gap, size];
  });
}
