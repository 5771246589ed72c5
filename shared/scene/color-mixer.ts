// Painting mixes colours in proportion. So a picture in black and one in white give each pixel's share of a colour,
// and with the shares any other colour needs no layout and no painting.
import type { Rgba } from '../color/rgba';
import type { PixelData } from './surface';

/** Skia smooths the edges of dark and of light letters differently. A pixel that is further off follows no proportion. */
const SMOOTHING = 48;
const ALPHA = 3;

export class ColorMixer {
  /** For each of the bytes at `places`: its value with the first colour. */
  private readonly values: Uint8Array;

  /** @param shares Each of those bytes' share of the colour, out of 255. */
  private constructor(
    private readonly color: Rgba,
    private readonly pixels: PixelData,
    private readonly places: Uint32Array,
    private readonly shares: Uint8ClampedArray,
  ) {
    this.values = new Uint8Array(places.length);
    for (let index = 0; index < places.length; index++)
      this.values[index] = pixels.data[places[index] ?? 0] ?? 0;
  }

  /**
   * Undefined where the colour does more than mix, as when text turns dark on a light ground.
   * @param given The picture with `color`. It becomes the mixer's own.
   */
  static from(color: Rgba, given: PixelData, black: PixelData, white: PixelData): ColorMixer | undefined {
    const levels = [color.red, color.green, color.blue, 0];
    const [withColor, withBlack, withWhite] = [given.data, black.data, white.data];
    const { length } = withColor;
    const [places, shares] = [new Uint32Array(length), new Uint8ClampedArray(length)];
    let count = 0;
    for (let place = 0; place < length; place++) {
      const share = (withWhite[place] ?? 0) - (withBlack[place] ?? 0);
      const extra = (withColor[place] ?? 0) - (withBlack[place] ?? 0);
      if (share === 0 && extra === 0) continue;
      const isAlpha = place % 4 === ALPHA;
      const error = Math.max(Math.abs(extra - (share * (levels[place % 4] ?? 0)) / 255), -share);
      // The colour of a nearly clear pixel is coarse, and hardly shows.
      const opacity = (withColor[place | ALPHA] ?? 0) / 255;
      if ((isAlpha ? Math.abs(share) : error * opacity) > SMOOTHING) return undefined;
      if (isAlpha) continue;
      shares[count] = share;
      places[count++] = place;
    }
    return new ColorMixer(color, given, places.slice(0, count), shares.slice(0, count));
  }

  /** The same object each time. */
  pixelsWith({ red, green, blue }: Rgba): PixelData {
    const { color, places, values, shares } = this;
    const { data } = this.pixels;
    const changes = Float64Array.of(red - color.red, green - color.green, blue - color.blue).map(
      (change) => change / 255,
    );
    for (let index = 0; index < places.length; index++) {
      const place = places[index] ?? 0;
      data[place] = (values[index] ?? 0) + (shares[index] ?? 0) * (changes[place & 3] ?? 0);
    }
    return this.pixels;
  }
}
