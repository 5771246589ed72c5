import { useLayoutEffect, useRef, type ComponentProps, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { paintScene } from '../../shared/scene/paint';
import type { Scene } from '../../shared/scene/scene';
import type { ThemeFiles } from '../../shared/theme/files';
import { resourcesOf } from './painting';
import type { PictureCache } from './picture-cache';
import { contextOf } from './resources';

interface SceneCanvasProps extends ComponentProps<'canvas'> {
  scene: Scene;
  /** Pixels of the canvas to one of the scene's. */
  resolution: number;
  pictures: PictureCache;
  /** Read when painting. A change of pictures comes with a new scene. */
  files: () => ThemeFiles;
  label: string;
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
      resourcesOf(pictures, files()),
      Math.max(width / scene.width, height / scene.height),
    );
  }, [scene, width, height, pictures, files, picturesLoaded]);

  return <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} {...props} />;
}
