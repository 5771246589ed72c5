import { reduceToRgb565 } from '../color/rgb565';
import type { Box, Size } from './box';
import { NodePainter } from './painter';
import type { Scene } from './scene';
import type { PaintResources, Surface } from './surface';

/**
 * Paints the whole scene onto a surface of the size that `areaOf` gives.
 * @param zoom Pixels of the surface to one of the scene's.
 */
export function paintScene<Picture extends Size, Path>(
  surface: Surface<Picture, Path>,
  scene: Scene,
  resources: PaintResources<Picture, Path>,
  zoom = 1,
): void {
  const { width, height } = areaOf(scene, zoom);
  if (scene.isTransparent) surface.clearRect(0, 0, width, height);
  else {
    // An unlit screen is black, which is what shows through a translucent background.
    surface.fillStyle = '#000';
    surface.fillRect(0, 0, width, height);
  }
  paintOver(surface, scene, resources, zoom);
  finishScene(surface, scene, zoom);
}

/** Onto what the surface holds already. */
export function paintOver<Picture extends Size, Path>(
  surface: Surface<Picture, Path>,
  scene: Scene,
  resources: PaintResources<Picture, Path>,
  zoom: number,
): void {
  const mapping = { x: 0, y: 0, scale: scene.density * zoom, visible: areaOf(scene, zoom) };
  surface.save();
  new NodePainter(surface, resources).paint(scene.nodes, mapping);
  surface.restore();
}

/** Leaves only the colours that the scene's panel has. */
export function finishScene<Picture, Path>(
  surface: Surface<Picture, Path>,
  scene: Scene,
  zoom: number,
): void {
  if (!scene.isRgb565) return;
  const { width, height } = areaOf(scene, zoom);
  const pixels = surface.getImageData(0, 0, width, height);
  reduceToRgb565(pixels.data);
  surface.putImageData(pixels, 0, 0);
}

export function areaOf({ width, height }: Size, zoom: number): Box {
  return { x: 0, y: 0, width: Math.ceil(width * zoom), height: Math.ceil(height * zoom) };
}
