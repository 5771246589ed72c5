function levelsWith(bits: number): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, level) => {
    const high = level & (0xff00 >> bits);
    return high | (high >> bits);
  });
}

const [FIVE_BITS, SIX_BITS] = [levelsWith(5), levelsWith(6)];

/** Drops the low bits as a 16-bit panel's driver does, and spreads what is left over the whole range again. */
export function reduceToRgb565(pixels: Uint8ClampedArray): void {
  for (let at = 0; at < pixels.length; at += 4) {
    pixels[at] = FIVE_BITS[pixels[at] ?? 0] ?? 0;
    pixels[at + 1] = SIX_BITS[pixels[at + 1] ?? 0] ?? 0;
    pixels[at + 2] = FIVE_BITS[pixels[at + 2] ?? 0] ?? 0;
  }
}
