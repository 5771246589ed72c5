import { createCanvas, Path2D, type Canvas, type Image } from '@napi-rs/canvas';
import { StudioError } from '../../shared/errors';
import { pixelsUnder, type Size } from '../../shared/scene/box';
import { paintScene } from '../../shared/scene/paint';
import { picturesIn, type Scene } from '../../shared/scene/scene';
import type { PaintResources } from '../../shared/scene/surface';
import type { AssetFile, ThemeFiles } from '../../shared/theme/files';
import { covering, decodePicture, stretched } from './decode-picture';

interface Decoded {
  image: Image;
  /** By size and part. */
  copies: Map<string, Canvas>;
}

/** Of each picture: enough for one on every screen. */
const MOST_KEPT = { count: 8, pixels: 24_000_000 };

/** Decodes the pictures of one scene after another. Decoding is asynchronous and painting is not, so it comes first. */
export class ScenePictures {
  /** The last scene's files, which the next is likely to share. An SVG is rasterised for each size. */
  private kept = new Map<AssetFile, Map<string, Decoded>>();

  constructor(private readonly read: (file: AssetFile) => Promise<Uint8Array>) {}

  async paint(scene: Scene, files: ThemeFiles): Promise<Canvas> {
    const canvas = createCanvas(scene.width, scene.height);
    paintScene(canvas.getContext('2d'), scene, await this.resourcesFor(scene, files));
    return canvas;
  }

  async resourcesFor(scene: Scene, files: ThemeFiles): Promise<PaintResources<Canvas, Path2D>> {
    const needs = new Map<string, Size>();
    for (const { path, box } of picturesIn(scene.nodes)) {
      const { width, height } = pixelsUnder(box, scene.density);
      const other = needs.get(path) ?? { width: 1, height: 1 };
      needs.set(path, { width: Math.max(width, other.width), height: Math.max(height, other.height) });
    }
    const before = this.kept;
    this.kept = new Map();
    const decoded = new Map<string, Decoded>();
    for (const [path, size] of needs) {
      const file = files.get(path);
      if (file?.kind !== 'asset') throw new StudioError('file/missing', `The theme has no picture ${path}.`);
      const sizes = trimmed(before.get(file) ?? new Map<string, Decoded>(), ({ image }) => image);
      const key = file.picture?.size ? '' : `${size.width} ${size.height}`;
      const { image, copies } = sizes.get(key) ?? {
        ...(await decodePicture(await this.read(file), path, size)),
        copies: new Map<string, Canvas>(),
      };
      this.kept.set(file, sizes.set(key, { image, copies }));
      decoded.set(path, { image, copies: trimmed(copies, (copy) => copy) });
    }

    return {
      picture(path, { width, height }, part) {
        const { image, copies } = decoded.get(path) ?? {};
        if (!image || !copies) return undefined;
        const [size, key] = [{ width, height }, JSON.stringify([width, height, part])];
        const copy = copies.get(key) ?? (part ? stretched(image, size, part) : covering(image, size));
        copies.set(key, copy);
        return copy;
      },
      path: (data) => new Path2D(data),
      sheet({ width, height }) {
        const picture = createCanvas(width, height);
        return { picture, surface: picture.getContext('2d') };
      },
    };
  }
}

function trimmed<Value>(cache: Map<string, Value>, sizeOf: (value: Value) => Size): Map<string, Value> {
  const pixels = [...cache.values()].map(sizeOf).reduce((sum, { width, height }) => sum + width * height, 0);
  if (cache.size > MOST_KEPT.count || (cache.size > 1 && pixels > MOST_KEPT.pixels)) cache.clear();
  return cache;
}
