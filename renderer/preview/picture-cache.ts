import { LIMITS } from '../../shared/limits';
import { centered, type Size } from '../../shared/scene/box';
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

/** A theme's pictures, each decoded once and kept at the sizes shown, so that a repaint only copies pixels. */
export class PictureCache {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly theme: string) {}

  /** Centre-cropped to the size. Starts loading a picture that is not here yet; `picturesLoaded` tells when to ask again. */
  get(file: ThemeFile | undefined, size: Size): HTMLCanvasElement | undefined {
    const { image, copies } = this.entryFor(file) ?? {};
    if (!image || !copies) return undefined;

    const key = `${size.width}x${size.height}`;
    const copy = copies.get(key) ?? covering(image, size);
    copies.delete(key);
    copies.set(key, copy);
    for (const oldest of copies.keys()) if (copies.size > MOST_COPIES) copies.delete(oldest);
    return copy;
  }

  preload(file: ThemeFile | undefined): void {
    this.entryFor(file);
  }

  dispose(): void {
    for (const entry of this.entries.values()) release(entry);
    this.entries.clear();
  }

  private entryFor(file: ThemeFile | undefined): Entry | undefined {
    if (file?.kind !== 'asset' || !file.picture) return undefined;
    const known = this.entries.get(file.path);
    return known?.revision === file.revision ? known : this.load(file, file.picture);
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

function covering(image: HTMLImageElement, { width, height }: Size): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = contextOf(canvas);
  // The whole picture is drawn, overhanging: an SVG with no size of its own cannot be cropped by a source box.
  const natural = { width: image.naturalWidth || width, height: image.naturalHeight || height };
  const scale = Math.max(width / natural.width, height / natural.height);
  const box = centered({ x: 0, y: 0, width, height }, natural.width * scale, natural.height * scale);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, box.x, box.y, box.width, box.height);
  return canvas;
}

function release(entry: Entry | undefined): void {
  if (entry?.image) URL.revokeObjectURL(entry.image.src);
}
