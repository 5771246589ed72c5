import { LIMITS } from '../../shared/limits';
import { centered, partOf, type Box, type Size } from '../../shared/scene/box';
import type { AssetFile, ThemeFile } from '../../shared/theme/files';
import { mediaTypeOf } from '../../shared/theme/picture-info';
import { canvasOf, contextOf } from '../platform/canvas';
import { Store } from '../platform/store';
import { readBytes } from './assets';

type Decoded = ImageBitmap | HTMLImageElement;

interface Entry {
  file: AssetFile;
  pixels: number;
  /** Absent until it has loaded, and for good when it cannot be decoded. */
  image?: Decoded;
  loading?: Promise<void>;
  lastUsed: number;
  /** The most recently used first. */
  copies: Copy[];
}

interface Copy extends Size {
  canvas: HTMLCanvasElement;
  part: Box | undefined;
}

/** For each picture: enough for every size at which the screens and thumbnails show it at one time. */
const MOST_COPIES = { count: 200, pixels: 24_000_000 };
/** Past this, decoded pictures that have not been shown for a while are let go. */
const MOST_DECODED_PIXELS = 100_000_000;
const IDLE_MS = 5000;
/** By this share a stand-in may be off in size or in what it shows. More would look blurred or displaced. */
const LEEWAY = 0.12;

/** A theme's pictures, each decoded once and kept at the sizes shown, so that a repaint only copies pixels. */
export class PictureCache extends Store<{ arrivals: number }> {
  /** By path and revision, since a comparison shows two versions of one file. */
  private readonly entries = new Map<string, Entry>();
  private frame = 0;

  constructor(private readonly theme: string) {
    super({ arrivals: 0 });
  }

  /**
   * Starts loading a picture that is not here yet; `arrivals` counts up when it is time to ask again.
   * @param part What to stretch over the size, in fractions of the picture. Without it, the picture is centre-cropped.
   * @param allowsStandIn Takes a copy that is much like the right one, rather than make that.
   */
  get(
    file: ThemeFile | undefined,
    size: Size,
    part?: Box,
    allowsStandIn = false,
  ): HTMLCanvasElement | undefined {
    const entry = this.entryFor(file);
    if (!entry) return undefined;
    const { image, copies } = entry;
    const index = copies.findIndex((copy) => resembles(copy, size, part, 0));
    if (index > 0) copies.unshift(...copies.splice(index, 1));
    if (index >= 0) return copies[0]?.canvas;
    const standIn = allowsStandIn && copies.find((copy) => resembles(copy, size, part, LEEWAY));
    if (standIn) return standIn.canvas;
    if (!image) {
      void this.load(entry);
      return undefined;
    }
    trim(copies);
    const canvas = part ? stretched(image, size, part) : covering(image, size);
    copies.unshift({ canvas, width: size.width, height: size.height, part });
    return canvas;
  }

  /** Resolves once it is here, or has turned out to be unreadable. */
  async preload(file: ThemeFile | undefined): Promise<void> {
    const entry = this.entryFor(file);
    if (entry) await this.load(entry);
  }

  /** Keeps only the copies at the sizes shown, which are all that showing the theme again needs. */
  releaseOriginals(): void {
    for (const entry of this.entries.values()) {
      if (!entry.image) continue;
      close(entry.image);
      [entry.image, entry.loading] = [undefined, undefined];
    }
  }

  dispose(): void {
    this.releaseOriginals();
    this.entries.clear();
  }

  private entryFor(file: ThemeFile | undefined): Entry | undefined {
    if (file?.kind !== 'asset' || !file.picture) return undefined;
    const { width = 0, height = 0 } = file.picture.size ?? {};
    const entry = this.entries.get(keyOf(file)) ?? { file, pixels: width * height, lastUsed: 0, copies: [] };
    this.entries.set(keyOf(file), entry);
    return Object.assign(entry, { file, lastUsed: performance.now() });
  }

  private load(entry: Entry): Promise<void> {
    // The checker reports a broken picture at its line; the preview just goes without.
    return (entry.loading ??= this.decode(entry).catch(() => undefined));
  }

  private async decode(entry: Entry): Promise<void> {
    const { file, pixels } = entry;
    if (!file.picture || pixels > LIMITS.picturePixels) return;
    this.makeRoom();
    const blob = new Blob([await readBytes(this.theme, file)], { type: mediaTypeOf(file.picture.type) });
    // A bitmap stays decoded, whereas the browser may drop an image's pixels and decode them again.
    const image = await (file.picture.type === 'svg' ? decodeSvg(blob) : createImageBitmap(blob));
    if (this.entries.get(keyOf(file)) === entry) entry.image = image;
    else close(image);
    // Pictures that arrive within one frame share a repaint.
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      this.set({ arrivals: this.state.arrivals + 1 });
    });
  }

  private makeRoom(): void {
    let pixels = 0;
    for (const [key, entry] of [...this.entries].sort(([, a], [, b]) => b.lastUsed - a.lastUsed)) {
      pixels += entry.pixels;
      if (pixels <= MOST_DECODED_PIXELS || performance.now() - entry.lastUsed < IDLE_MS) continue;
      close(entry.image);
      this.entries.delete(key);
    }
  }
}

function keyOf({ path, revision }: AssetFile): string {
  return `${revision} ${path}`;
}

/** As an image, an SVG runs no script and fetches nothing. */
async function decodeSvg(blob: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode();
  return image;
}

function close(image: Decoded | undefined): void {
  if (image instanceof ImageBitmap) image.close();
  else if (image) URL.revokeObjectURL(image.src);
}

function resembles(copy: Copy, size: Size, part: Box | undefined, leeway: number): boolean {
  if (!isAbout(copy, size, leeway)) return false;
  const own = copy.part;
  if (!own || !part) return own === part;
  return (
    Math.abs(own.x - part.x) <= part.width * leeway &&
    Math.abs(own.y - part.y) <= part.height * leeway &&
    isAbout(own, part, leeway)
  );
}

function isAbout(own: Size, { width, height }: Size, leeway: number): boolean {
  return Math.abs(own.width - width) <= width * leeway && Math.abs(own.height - height) <= height * leeway;
}

/** Makes room for one more. */
function trim(copies: Copy[]): void {
  let pixels = 0;
  const fitting = copies.filter(({ width, height }) => (pixels += width * height) <= MOST_COPIES.pixels);
  copies.length = Math.min(fitting.length, MOST_COPIES.count - 1);
}

function drawn(image: CanvasImageSource, size: Size, { x, y, width, height }: Box): HTMLCanvasElement {
  const canvas = canvasOf(size);
  // On the processor, as the canvases are that it is drawn onto. From the GPU it would be read back for each.
  const context = contextOf(canvas, { willReadFrequently: true });
  // Mipmaps are all that shrinking needs. The best filter would cost many times more on each change of size.
  context.imageSmoothingQuality = 'medium';
  context.drawImage(image, x, y, width, height);
  return canvas;
}

function covering(image: Decoded, size: Size): HTMLCanvasElement {
  // The whole picture is drawn, overhanging: an SVG with no size of its own cannot be cropped by a source box.
  const natural = { width: image.width || size.width, height: image.height || size.height };
  const scale = Math.max(size.width / natural.width, size.height / natural.height);
  return drawn(image, size, centered({ ...size, x: 0, y: 0 }, natural.width * scale, natural.height * scale));
}

function stretched(image: Decoded, size: Size, part: Box): HTMLCanvasElement {
  const whole = { width: size.width, height: size.height, x: 0, y: 0 };
  if (part.width === 1 && part.height === 1) return drawn(image, size, whole);
  if (image instanceof HTMLImageElement) {
    const [width, height] = [size.width / part.width, size.height / part.height];
    return drawn(image, size, { x: -part.x * width, y: -part.y * height, width, height });
  }
  // The part is cut out first, or mipmaps would be made of all the rest as well.
  const { x, y, width, height } = partOf(image, part);
  const cut = { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  return drawn(
    drawn(image, cut, { x: -Math.round(x), y: -Math.round(y), width: image.width, height: image.height }),
    size,
    whole,
  );
}
