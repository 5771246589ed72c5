import { ImageOff } from 'lucide';
import { useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { drawingOf } from '../../../shared/pictures/painted';
import { layOutIn } from '../../../shared/pictures/repaint';
import type { Size } from '../../../shared/scene/box';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { useAnalysis, useBuffers, useDocument, useLayoutOptions } from '../../document/context';
import { contextOf } from '../../platform/canvas';
import { useStoreState } from '../../platform/store';
import { Icon } from '../../platform/ui/Icon';

/** Twice the height shown, for dense displays. */
const HEIGHT = 88;

/** In the slot's proportions, so it shows the crop that the target will make. */
export function Thumbnail({ path, slot }: { path: string | undefined; slot: Size }): ReactElement {
  const doc = useDocument();
  const canvas = useRef<HTMLCanvasElement>(null);
  const file = useBuffers((state) => state.files.get(path ?? ''));
  const picturesLoaded = useStoreState(doc.pictures, (state) => state.arrivals);
  const width = Math.round((HEIGHT * slot.width) / slot.height);

  const { files } = useAnalysis((state) => state.settled);
  const options = useLayoutOptions();
  const drawing = useMemo(() => {
    const rules = doc.design.pictures;
    const place =
      path === undefined ? undefined : rules?.places(files).find(({ current }) => current === path);
    return rules && place && drawingOf(files, path ?? '', place.kind, layOutIn(rules, files), options);
  }, [doc, files, path, options]);

  useLayoutEffect(() => {
    if (!canvas.current) return;
    const context = contextOf(canvas.current);
    const picture = doc.pictures.get(file, { width, height: HEIGHT });
    context.clearRect(0, 0, width, HEIGHT);
    if (picture) context.drawImage(picture, 0, 0);
  }, [doc, file, width, picturesLoaded, drawing]);

  const isPicture = file?.kind === 'asset' && file.picture !== undefined;
  return (
    <span className="thumbnail" style={{ width: width / 2, height: HEIGHT / 2 }}>
      {drawing ? (
        <SceneCanvas
          scene={drawing}
          resolution={width / drawing.width}
          pictures={doc.pictures}
          files={files}
          label=""
          role="presentation"
        />
      ) : isPicture ? (
        <canvas ref={canvas} width={width} height={HEIGHT} />
      ) : (
        <Icon of={ImageOff} />
      )}
    </span>
  );
}
