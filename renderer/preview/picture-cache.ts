import { LIMITS } from '../../shared/limits';
import type { Size } from '../../shared/scene/box';
import type { AssetFile, ThemeFile } from '../../shared/theme/files';
import { mediaTypeOf, type PictureInfo } from '../../shared/theme/picture-info';
import { call } from '../bridge';
import { contextOf, useResources } from './resources';

interface Entry {
  revision: string;
  /** Absent while it loads, and for good when it cannot be decoded. */
  image?: HTMLImageElement;
  /** By size, the least recently used first. */
  copies: Map<string, HTMLCanvasElement>;
}

/** Enough for every screen and thumbnail that can show one picture at a time. */
const MOST_COPIES = 20;
const LONGEST_SIDE = 8192;

/** A theme's pictures, each decoded once and kept at the sizes shown, so that a repaint only copies pixels. */
export class PictureCache {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly theme: string) {}

  /** Starts loading a picture that is not here yet; `picturesLoaded` tells when to ask again. */
  get(file: ThemeFile | undefined, cover: Size): HTMLCanvasElement | undefined {
    if (file?.kind !== 'asset' || !file.picture) return undefined;
    const known = this.entries.get(file.path);
    const { image, copies } = known?.revision === file.revision ? known : this.load(file, file.picture);
    if (!image) return undefined;

    const natural = { width: image.naturalWidth || cover.width, height: image.naturalHeight || cover.height };
    const most = file.picture.size ? 1 : LONGEST_SIDE / Math.max(natural.width, natural.height);
    const scale = Math.min(most, Math.max(cover.width / natural.width, cover.height / natural.height));
    const [width, height] = [
      Math.max(1, Math.round(natural.width * scale)),
      Math.max(1, Math.round(natural.height * scale)),
    ];
    const key = `${width}x${height}`;
    const copy = copies.get(key) ?? drawCopy(image, { width, height });
    copies.delete(key);
    copies.set(key, copy);
    for (const oldest of copies.keys()) if (copies.size > MOST_COPIES) copies.delete(oldest);
    return copy;
  }

  dispose(): void {
    for (const entry of this.entries.values()) release(entry);
    this.entries.clear();
  }

  private load({ path, revision }: AssetFile, { type, size }: PictureInfo): Entry {
    release(this.entries.get(path));
    const entry: Entry = { revision, copies: new Map() };
    this.entries.set(path, entry);
    if (size && size.width * size.height > LIMITS.picturePixels) return entry;

    const decode = async (): Promise<void> => {
      const bytes = new Uint8Array(await call('readFile', { theme: this.theme, path }));
      // As an image, an SVG runs no script and fetches nothing.
      const image = new Image();
      image.src = URL.createObjectURL(new Blob([bytes], { type: mediaTypeOf(type) }));
      entry.image = await image.decode().then(() => image);
      if (this.entries.get(path) !== entry) release(entry);
      useResources.setState(({ picturesLoaded }) => ({ picturesLoaded: picturesLoaded + 1 }));
    };
    // The checker reports a broken picture at its line; the preview just goes without.
    decode().catch(() => undefined);
    return entry;
  }
}

function drawCopy(image: HTMLImageElement, size: Size): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), size);
  const context = contextOf(canvas);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, size.width, size.height);
  return canvas;
}

function release(entry: Entry | undefined): void {
  if (entry?.image) URL.revokeObjectURL(entry.image.src);
}
