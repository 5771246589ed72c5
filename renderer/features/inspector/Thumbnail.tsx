import { ImageOff } from 'lucide';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Size } from '../../../shared/scene/box';
import { contextOf } from '../../platform/resources';
import { useTheme, type Session } from '../../document/theme-store';
import { Icon } from '../../platform/ui/Icon';

/** Twice the height shown, for dense displays. */
const HEIGHT = 88;

/** In the slot's proportions, so it shows the crop that the target will make. */
export function Thumbnail({
  session,
  path,
  slot,
}: {
  session: Session;
  path: string | undefined;
  slot: Size;
}): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const file = useTheme((state) => state.files.get(path ?? ''));
  const picturesLoaded = useStore(session.pictures.arrivals);
  const width = Math.round((HEIGHT * slot.width) / slot.height);

  useLayoutEffect(() => {
    if (!canvas.current) return;
    const context = contextOf(canvas.current);
    const picture = session.pictures.get(file, { width, height: HEIGHT });
    context.clearRect(0, 0, width, HEIGHT);
    if (picture) context.drawImage(picture, 0, 0);
  }, [session, file, width, picturesLoaded]);

  const isPicture = file?.kind === 'asset' && file.picture !== undefined;
  return (
    <span className="thumbnail" style={{ width: width / 2, height: HEIGHT / 2 }}>
      {isPicture ? <canvas ref={canvas} width={width} height={HEIGHT} /> : <Icon of={ImageOff} />}
    </span>
  );
}
