import { reduceToRgb565 } from '../color/rgb565';
import type { Box, Size } from './box';
import { Painter, type Mapping } from './painter';
import type { Patch } from './patches';
import type { Scene } from './scene';
import type { PaintResources, Surface } from './surface';

/** @param zoom Pixels of the surface to one of the scene's. */
export function paintScene<Picture extends Size, Path>(
  surface: Surface<Picture, Path>,
  scene: Scene,
  resources: PaintResources<Picture, Path>,
  zoom = 1,
): void {
  paintPatches(surface, scene, resources, zoom, [{ area: areaOf(scene, zoom), nodes: scene.nodes }]);
  finishScene(surface, scene, zoom);
}

/** Onto what the surface holds already. */
export function paintOver<Picture extends Size, Path>(
  surface: Surface<Picture, Path>,
  scene: Scene,
  resources: PaintResources<Picture, Path>,
  zoom: number,
): void {
  surface.save();
  new Painter(surface, resources).paint(scene.nodes, mappingOf(scene, zoom));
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

function mappingOf(scene: Scene, zoom: number): Mapping {
  return { x: 0, y: 0, scale: scene.density * zoom, visible: areaOf(scene, zoom) };
}

export function areaOf({ width, height }: Size, zoom: number): Box {
  return { x: 0, y: 0, width: Math.ceil(width * zoom), height: Math.ceil(height * zoom) };
}

/** Leaves the rest of the surface as it is. @param front A picture of the surface's size, to lay over each patch. */
export function paintPatches<Picture extends Size, Path>(
  surface: Surface<Picture, Path>,
  scene: Scene,
  resources: PaintResources<Picture, Path>,
  zoom: number,
  patches: readonly Patch[],
  front?: Picture,
): void {
  const mapping = mappingOf(scene, zoom);
  const painter = new Painter(surface, resources);
  // An unlit screen is black, which is what shows through a translucent background.
  surface.fillStyle = '#000';
  for (const { area, nodes } of patches) {
    const { x, y, width, height } = area;
    surface.save();
    surface.beginPath();
    surface.rect(x, y, width, height);
    surface.clip();
    surface[scene.isTransparent ? 'clearRect' : 'fillRect'](x, y, width, height);
    painter.paint(nodes, mapping, front);
    surface.restore();
  }
}
