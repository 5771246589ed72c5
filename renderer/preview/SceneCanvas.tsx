import { useLayoutEffect, useRef, type ComponentProps, type ReactElement } from 'react';
import { useStore, type StoreApi } from 'zustand';
import { shallow } from 'zustand/shallow';
import { Repainter } from '../../shared/scene/repainter';
import { picturesIn, type Scene } from '../../shared/scene/scene';
import type { ThemeFiles } from '../../shared/theme/files';
import { painters, resourcesOf, type Painter } from './painting';
import type { PictureCache } from './picture-cache';
import { contextOf, useResources } from './resources';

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

  const shown = useRef<{ painter: Painter; under: readonly unknown[] }>(undefined);

  useLayoutEffect(() => {
    const paint = (scene: Scene): void => {
      if (!canvas.current) return;
      const now = files();
      // With another size, font or picture, the same nodes look different.
      const { measure } = useResources.getState();
      const revisions = [...new Set(picturesIn(scene.nodes).map(({ path }) => now.get(path)))].map(
        (file) => file?.kind === 'asset' && file.revision,
      );
      const zoom = Math.max(width / scene.width, height / scene.height);
      const under = [width, height, zoom, pictures, picturesLoaded, measure, revisions.join()];
      if (!shown.current || !shallow(shown.current.under, under))
        shown.current = {
          painter: new Repainter<HTMLCanvasElement, Path2D>(contextOf(canvas.current), zoom),
          under,
        };
      if (!('nodes' in given)) painters.set(given, shown.current.painter);
      shown.current.painter.show(scene, resourcesOf(pictures, now));
    };
    paint(latestOf(given));
    return 'nodes' in given ? undefined : given.subscribe(paint);
  }, [given, width, height, pictures, files, picturesLoaded]);

  return <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} {...props} />;
}
