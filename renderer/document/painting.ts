import type { Size } from '../../shared/scene/box';
import { paintScene } from '../../shared/scene/paint';
import { picturesIn, type Scene } from '../../shared/scene/scene';
import type { PaintResources, Sheet } from '../../shared/scene/surface';
import type { ThemeFiles } from '../../shared/theme/files';
import type { PictureCache } from './picture-cache';
import { canvasOf, contextOf } from '../platform/canvas';

type Resources = PaintResources<HTMLCanvasElement, Path2D>;

const MOST_PATHS = 5000;
const paths = new Map<string, Path2D>();

function sheet(size: Size): Sheet<HTMLCanvasElement, Path2D> {
  const picture = canvasOf(size);
  return { picture, surface: contextOf(picture, { willReadFrequently: true }) };
}

function pathFor(data: string): Path2D {
  if (paths.size >= MOST_PATHS) paths.clear();
  const path = paths.get(data) ?? new Path2D(data);
  paths.set(data, path);
  return path;
}

/** A picture that has not arrived yet is left out. */
export function resourcesOf(pictures: PictureCache, files: ThemeFiles, allowsStandIns = false): Resources {
  return {
    picture: (path, pixels, part) => pictures.get(files.get(path), pixels, part, allowsStandIns),
    path: pathFor,
    sheet,
  };
}

export async function loadedResources(
  scene: Scene,
  pictures: PictureCache,
  files: ThemeFiles,
): Promise<Resources> {
  await Promise.all(picturesIn(scene.nodes).map(({ path }) => pictures.preload(files.get(path))));
  return resourcesOf(pictures, files);
}

/** With all its pictures, by default at its true size. */
export async function paintWhole(
  scene: Scene,
  pictures: PictureCache,
  files: ThemeFiles,
  zoom = 1,
): Promise<HTMLCanvasElement> {
  const pixels = (length: number): number => Math.max(1, Math.round(length * zoom));
  const { picture, surface } = sheet({ width: pixels(scene.width), height: pixels(scene.height) });
  paintScene(surface, scene, await loadedResources(scene, pictures, files), zoom);
  return picture;
}
