import { createCanvas, Path2D, type Canvas, type Image } from '@napi-rs/canvas';
import { pixelsUnder, type Box, type Size } from '../../shared/scene/box';
import { picturesIn, type Scene } from '../../shared/scene/scene';
import type { PaintResources } from '../../shared/scene/surface';
import type { ThemeStore } from '../../shared/theme/store';
import { covering, decodePicture, stretched, type DecodedPicture } from './decode-picture';

/** Decodes the pictures of one scene after another. Decoding is asynchronous and painting is not, so it comes first. */
export class ScenePictures {
  /** The last scene's, which the next is likely to share. */
  private decoded = new Map<string, DecodedPicture>();

  constructor(private readonly store: ThemeStore) {}

  async resourcesFor(scene: Scene): Promise<PaintResources<Canvas, Path2D>> {
    const needs = new Map<string, Size>();
    for (const { path, box } of picturesIn(scene.nodes)) {
      const { width, height } = pixelsUnder(box, scene.density);
      const other = needs.get(path) ?? { width: 1, height: 1 };
      needs.set(path, { width: Math.max(width, other.width), height: Math.max(height, other.height) });
    }
    // An SVG is rasterised for its size, and so cannot be kept.
    const decoded = new Map([...this.decoded].filter(([path, { info }]) => needs.has(path) && info.size));
    this.decoded = decoded;
    for (const [path, size] of needs) {
      if (!decoded.has(path)) decoded.set(path, await decodePicture(await this.store.read(path), path, size));
    }

    const copies = new Map<string, Canvas>();
    const copyOf = (image: Image, key: string, size: Size, part: Box | undefined): Canvas => {
      const copy = copies.get(key) ?? (part ? stretched(image, size, part) : covering(image, size));
      copies.set(key, copy);
      return copy;
    };
    return {
      picture(path, { width, height }, part) {
        const image = decoded.get(path)?.image;
        return image && copyOf(image, JSON.stringify([path, width, height, part]), { width, height }, part);
      },
      path: (data) => new Path2D(data),
      sheet({ width, height }) {
        const picture = createCanvas(width, height);
        return { picture, surface: picture.getContext('2d') };
      },
    };
  }
}
