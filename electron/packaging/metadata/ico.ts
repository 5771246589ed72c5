const [HEADER_BYTES, ENTRY_BYTES] = [6, 16];
const [SIZE_AT, OFFSET_AT] = [8, 12];

/** An icon is a list of pictures, and its larger ones are whole PNG files. */
export async function cleanIco(bytes: Buffer, clean: (picture: Buffer) => Promise<Buffer>): Promise<Buffer> {
  const directory = Buffer.from(bytes.subarray(0, HEADER_BYTES + bytes.readUInt16LE(4) * ENTRY_BYTES));
  const pictures: Buffer[] = [];
  let [offset, isChanged] = [directory.length, false];
  for (let entry = HEADER_BYTES; entry < directory.length; entry += ENTRY_BYTES) {
    const start = directory.readUInt32LE(entry + OFFSET_AT);
    const stored = bytes.subarray(start, start + directory.readUInt32LE(entry + SIZE_AT));
    const picture = await clean(stored);
    isChanged ||= !picture.equals(stored);
    directory.writeUInt32LE(picture.length, entry + SIZE_AT);
    directory.writeUInt32LE(offset, entry + OFFSET_AT);
    pictures.push(picture);
    offset += picture.length;
    if (offset > 2 * bytes.length) throw new RangeError('The icon’s pictures overlap.');
  }
  return isChanged ? Buffer.concat([directory, ...pictures]) : bytes;
}
