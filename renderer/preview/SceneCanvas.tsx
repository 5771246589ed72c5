import { useLayoutEffect, useRef, type ComponentProps, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Size } from '../../shared/scene/box';
import { paintScene } from '../../shared/scene/paint';
import type { Scene } from '../../shared/scene/scene';
import type { Sheet } from '../../shared/scene/surface';
import type { ThemeFiles } from '../../shared/theme/files';
import type { PictureCache } from './picture-cache';
import { canvasOf, contextOf } from './resources';

interface SceneCanvasProps extends ComponentProps<'canvas'> {
  scene: Scene;
  /** Pixels of the canvas to one of the scene's. */
  resolution: number;
  pictures: PictureCache;
  /** Read when painting. A change of pictures comes with a new scene. */
  files: () => ThemeFiles;
  label: string;
}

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

export function SceneCanvas({
  scene,
  resolution,
  pictures,
  files,
  label,
  ...props
}: SceneCanvasProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const picturesLoaded = useStore(pictures.arrivals);
  const width = Math.max(1, Math.round(scene.width * resolution));
  const height = Math.max(1, Math.round(scene.height * resolution));

  useLayoutEffect(() => {
    if (!canvas.current) return;
    paintScene<HTMLCanvasElement, Path2D>(
      contextOf(canvas.current),
      scene,
      {
        picture: (path, pixels, part) => pictures.get(files().get(path), pixels, part),
        path: pathFor,
        sheet,
      },
      Math.max(width / scene.width, height / scene.height),
    );
  }, [scene, width, height, pictures, files, picturesLoaded]);

  return <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} {...props} />;
}
