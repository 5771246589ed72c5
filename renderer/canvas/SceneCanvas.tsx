import { useLayoutEffect, useRef, type ComponentProps, type ReactElement } from 'react';
import { useStore, type StoreApi } from 'zustand';
import type { Scene } from '../../shared/scene/scene';
import type { ThemeFiles } from '../../shared/theme/files';
import type { PictureCache } from '../document/picture-cache';
import { paintings, ScenePainting } from '../features/preview/scene-painting';

interface SceneCanvasProps extends ComponentProps<'canvas'> {
  /** A store's scenes, all of one size, are painted as they come. */
  scene: Scene | StoreApi<Scene>;
  /** Pixels of the canvas to one of the scene's. */
  resolution: number;
  pictures: PictureCache;
  /** Read when painting. A change of pictures comes with a new scene. */
  files: () => ThemeFiles;
  label: string;
}

function latestOf(scene: SceneCanvasProps['scene']): Scene {
  return 'nodes' in scene ? scene : scene.getState();
}

export function SceneCanvas({
  scene: given,
  resolution,
  pictures,
  files,
  label,
  ...props
}: SceneCanvasProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const picturesLoaded = useStore(pictures.arrivals);
  const width = Math.max(1, Math.round(latestOf(given).width * resolution));
  const height = Math.max(1, Math.round(latestOf(given).height * resolution));

  const kept = useRef<ScenePainting>(undefined);

  useLayoutEffect(() => {
    if (!canvas.current) return undefined;
    const painting = (kept.current ??= new ScenePainting(canvas.current));
    const paint = (scene: Scene): void => {
      painting.show(scene, pictures, files());
    };
    paint(latestOf(given));
    if (!('nodes' in given)) paintings.set(given, painting);
    const unsubscribe = 'nodes' in given ? undefined : given.subscribe(paint);
    return () => {
      unsubscribe?.();
      painting.stop();
    };
  }, [given, width, height, pictures, files, picturesLoaded]);

  return <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} {...props} />;
}
