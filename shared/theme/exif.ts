const [APP1, START_OF_SCAN, EXIF, ORIENTATION] = [0xffe1, 0xffda, 0x45786966, 0x0112];
const LITTLE_ENDIAN = 0x4949;
const ENTRY_BYTES = 12;

/** Whether a JPEG says that it is stored on its side, as phones' photos are. Decoders then turn it upright. */
export function isOnItsSide(jpeg: Uint8Array): boolean {
  const view = new DataView(jpeg.buffer, jpeg.byteOffset, jpeg.byteLength);
  try {
    for (let at = 2; view.getUint16(at) !== START_OF_SCAN; at += view.getUint16(at + 2) + 2)
      if (view.getUint16(at) === APP1 && view.getUint32(at + 4) === EXIF)
        return orientationIn(view, at + 10) >= 5;
  } catch {
    // A header that ends early says nothing.
  }
  return false;
}

function orientationIn(view: DataView, tiff: number): number {
  const isLittle = view.getUint16(tiff) === LITTLE_ENDIAN;
  const directory = tiff + view.getUint32(tiff + 4, isLittle);
  for (let index = 0; index < view.getUint16(directory, isLittle); index++) {
    const entry = directory + 2 + index * ENTRY_BYTES;
    if (view.getUint16(entry, isLittle) === ORIENTATION) return view.getUint16(entry + 8, isLittle);
  }
  return 1;
}
