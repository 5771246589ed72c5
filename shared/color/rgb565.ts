/** Drops the low bits as a 16-bit panel's driver does, and spreads what is left over the whole range again. */
export function reduceToRgb565(pixels: Uint8ClampedArray): void {
  const keep = (at: number, bits: number): void => {
    const high = (pixels[at] ?? 0) & (0xff00 >> bits);
    pixels[at] = high | (high >> bits);
  };
  for (let at = 0; at < pixels.length; at += 4) {
    keep(at, 5);
    keep(at + 1, 6);
    keep(at + 2, 5);
  }
}
