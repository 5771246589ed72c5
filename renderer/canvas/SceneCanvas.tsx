import { useLayoutEffect, useRef, type ComponentProps, type ReactElement } from 'react';
import { paintScene } from '../../shared/scene/paint';
import type { Scene } from '../../shared/scene/scene';
import type { ThemeFiles } from '../../shared/theme/files';
import { resourcesOf } from '../document/painting';
import { PictureCache } from '../document/picture-cache';
import { contextOf } from '../platform/canvas';
import { useStoreState } from '../platform/store';

interface SceneCanvasProps extends ComponentProps<'canvas'> {
  scene: Scene;
  /** Pixels of the canvas to one of the scene's. */
  resolution: number;
  pictures: PictureCache;
  /** Those that the scene was laid out from. */
  files: ThemeFiles;
  /** For the frames of a drag. See `PictureCache.get`. */
  allowsStandIns?: boolean;
  label: string;
}

/** Paints the whole scene whenever it, its size or one of its pictures changes. */
export function SceneCanvas({
  scene,
  resolution,
  pictures,
  files,
  allowsStandIns = false,
  label,
  ...props
}: SceneCanvasProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const arrivals = useStoreState(pictures, (state) => state.arrivals);
  const width = Math.max(1, Math.round(scene.width * resolution));
  const height = Math.max(1, Math.round(scene.height * resolution));

  useLayoutEffect(() => {
    if (!canvas.current) return;
    const zoom = Math.max(width / scene.width, height / scene.height);
    paintScene<HTMLCanvasElement, Path2D>(
      // A canvas that is read back moves from the GPU to the processor, and its edges then change.
      contextOf(canvas.current, { willReadFrequently: true }),
      scene,
      resourcesOf(pictures, files, allowsStandIns),
      zoom,
    );
  }, [scene, width, height, pictures, files, allowsStandIns, arrivals]);

  return <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} {...props} />;
}
