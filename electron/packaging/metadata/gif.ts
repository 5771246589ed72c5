const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
const [FRAME_CONTROL, APPLICATION] = [0xf9, 0xff];
/** How often it loops, and its colour profile. */
const KEPT_APPLICATIONS = ['NETSCAPE2.0', 'ANIMEXTS1.0', 'ICCRGBG1012'];
const [HEADER_BYTES, IMAGE_HEADER_BYTES] = [13, 10];

export function cleanGif(bytes: Buffer): Buffer {
  const paletteBytes = (flags = 0): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  const pastBlocks = (from: number): number => {
    let at = from;
    for (let size = bytes[at]; size; size = bytes[at]) at += size + 1;
    return at + 1;
  };
  let start = HEADER_BYTES + paletteBytes(bytes[10]);
  const parts = [bytes.subarray(0, start)];
  while (start < bytes.length) {
    const [kind, label] = [bytes[start], bytes[start + 1]];
    if (kind === TRAILER) return Buffer.concat([...parts, Buffer.of(TRAILER)]);
    // Decoders step over a stray byte between blocks.
    let [end, isKept] = [start + 1, kind === 0];
    if (kind === IMAGE) {
      end = pastBlocks(start + IMAGE_HEADER_BYTES + paletteBytes(bytes[start + 9]) + 1);
      isKept = true;
    } else if (kind === EXTENSION) {
      end = pastBlocks(start + 2);
      const application = bytes.toString('latin1', start + 3, start + 14);
      isKept = label === FRAME_CONTROL || (label === APPLICATION && KEPT_APPLICATIONS.includes(application));
    }
    if (isKept) parts.push(bytes.subarray(start, end));
    start = end;
  }
  return Buffer.concat(parts);
}
