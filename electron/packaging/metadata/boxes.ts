// AVIF, HEIC and MP4, which are all made of boxes. They point into themselves by offset, so what is private is
// blanked where it lies and nothing moves. Orientation and colour have boxes of their own, which stay.

interface Box {
  type: string;
  start: number;
  /** Where its content starts. */
  body: number;
  end: number;
}

/** At the top level. The rest is XMP, padding, a motion photo's video and the like. */
const NEEDED = ['ftyp', 'meta', 'mdat', 'moov', 'moof', 'mfra', 'sidx', 'styp', 'mini'];
const CONTAINERS = ['moov', 'trak', 'iprp', 'ipco'];
const PRIVATE_BOXES = ['udta', 'uuid', 'XMP_', 'xml ', 'udes', 'crtt', 'mdft'];
const PRIVATE_ITEMS = ['Exif', 'mime', 'uri '];

/** @throws RangeError When a box is too short for what it says that it holds. */
export function cleanBoxes(original: Buffer): Buffer {
  const bytes = Buffer.from(original);
  const boxes = boxesIn(bytes, 0, bytes.length);
  for (const box of boxes) {
    if (NEEDED.includes(box.type)) cleanBox(bytes, box, 0);
    else if (bytes.subarray(box.body, box.end).some(Boolean)) blank(bytes, box);
  }
  const last = boxes
    .filter(
      ({ type, start, end }) =>
        NEEDED.includes(type) || original.compare(bytes, start, end, start, end) === 0,
    )
    .at(-1);
  return bytes.subarray(0, last?.end);
}

function boxesIn(bytes: Buffer, from: number, to: number): Box[] {
  const boxes: Box[] = [];
  for (let start = from; start + 8 <= to;) {
    const size = bytes.readUInt32BE(start);
    const body = start + (size === 1 ? 16 : 8);
    if (body > to) break;
    const end =
      size === 0 ? to : Math.min(to, start + (size === 1 ? Number(bytes.readBigUInt64BE(start + 8)) : size));
    if (end < body) break;
    boxes.push({ type: bytes.toString('latin1', start + 4, start + 8), start, body, end });
    start = end;
  }
  return boxes;
}

function blank(bytes: Buffer, { start, body, end }: Box): void {
  bytes.fill(0, body, end).write('free', start + 4, 'latin1');
}

function cleanBox(bytes: Buffer, box: Box, depth: number): void {
  if (PRIVATE_BOXES.includes(box.type)) blank(bytes, box);
  if (depth > CONTAINERS.length || !(box.type === 'meta' || CONTAINERS.includes(box.type))) return;
  const children = boxesIn(bytes, box.body + (box.type === 'meta' ? 4 : 0), box.end);
  // A `meta` that locates no pictures is a video's list of tags.
  if (box.type === 'meta' && !children.some(({ type }) => type === 'iloc')) {
    blank(bytes, box);
    return;
  }
  if (box.type === 'meta') cleanItems(bytes, new Map(children.map((child) => [child.type, child])));
  for (const child of children) cleanBox(bytes, child, depth + 1);
}

/** Reads a box's big-endian numbers in turn, each by its size in bytes. */
function numbersIn(bytes: Buffer, { body, end }: Box): (size: number) => number {
  const content = bytes.subarray(body, end);
  let at = 0;
  return (size) => {
    let value = 0;
    for (let left = size; left > 0; left--) value = value * 256 + content.readUInt8(at++);
    return value;
  };
}

function cleanItems(bytes: Buffer, boxes: ReadonlyMap<string, Box>): void {
  const [info, locations] = [boxes.get('iinf'), boxes.get('iloc')];
  if (!info || !locations) return;
  const thumbnails = thumbnailsIn(bytes, boxes.get('iref'));
  const removed = new Set<number>();
  for (const entry of boxesIn(bytes, info.body + (bytes[info.body] === 0 ? 6 : 8), info.end)) {
    const next = numbersIn(bytes, entry);
    const idBytes = next(4) >>> 24 > 2 ? 4 : 2;
    const [id, typeAt] = [next(idBytes), entry.body + 4 + idBytes + 2];
    if (!thumbnails.has(id) && !PRIVATE_ITEMS.includes(bytes.toString('latin1', typeAt, typeAt + 4)))
      continue;
    // Decoders pass over an item of a type that they do not know.
    bytes.fill(0, typeAt, entry.end).write('skip', typeAt, 'latin1');
    removed.add(id);
  }
  for (const { id, method, offset, length } of extentsIn(bytes, locations)) {
    const holder = [{ body: 0, end: bytes.length }, boxes.get('idat')][method];
    if (!holder || !removed.has(id)) continue;
    const start = holder.body + offset;
    bytes.subarray(start, length === 0 ? holder.end : start + length).fill(0);
  }
}

function thumbnailsIn(bytes: Buffer, references: Box | undefined): Set<number> {
  if (!references) return new Set();
  const links = boxesIn(bytes, references.body + 4, references.end).filter(({ type }) => type === 'thmb');
  return new Set(links.map((link) => numbersIn(bytes, link)(bytes[references.body] === 0 ? 2 : 4)));
}

/** Where each item's bytes lie: by `method`, in the file or in the `idat` box. */
function* extentsIn(
  bytes: Buffer,
  locations: Box,
): Generator<Record<'id' | 'method' | 'offset' | 'length', number>> {
  const next = numbersIn(bytes, locations);
  const [version, sizes] = [next(4) >>> 24, next(2)];
  const [offsetBytes, lengthBytes, baseBytes] = [sizes >> 12, (sizes >> 8) & 15, (sizes >> 4) & 15];
  const [idBytes, indexBytes] = [version < 2 ? 2 : 4, version === 0 ? 0 : sizes & 15];
  for (let items = next(idBytes); items > 0; items--) {
    const [id, method] = [next(idBytes), version === 0 ? 0 : next(2) & 15];
    next(2);
    const base = next(baseBytes);
    // Extents without sizes take no room, so a small box could list millions of the same.
    for (
      let extents = Math.min(next(2), offsetBytes + lengthBytes > 0 ? Infinity : 1);
      extents > 0;
      extents--
    ) {
      next(indexBytes);
      yield { id, method, offset: base + next(offsetBytes), length: next(lengthBytes) };
    }
  }
}
