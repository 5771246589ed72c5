import { ImageOff } from 'lucide';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { centered } from '../../shared/scene/box';
import { contextOf, useResources } from '../preview/resources';
import { useTheme, type Session } from '../theme/theme-store';
import { Icon } from '../ui/Icon';

/** Twice the size shown, for dense displays. */
const PIXELS = { width: 144, height: 88 };

export function Thumbnail({ session, path }: { session: Session; path: string | undefined }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const file = useTheme((state) => state.files.get(path ?? ''));
  const picturesLoaded = useResources((state) => state.picturesLoaded);

  useLayoutEffect(() => {
    if (!canvas.current) return;
    const context = contextOf(canvas.current);
    const picture = session.pictures.get(file, PIXELS);
    context.clearRect(0, 0, PIXELS.width, PIXELS.height);
    if (!picture) return;
    const scale = Math.min(PIXELS.width / picture.width, PIXELS.height / picture.height);
    const { x, y, width, height } = centered(
      { x: 0, y: 0, ...PIXELS },
      picture.width * scale,
      picture.height * scale,
    );
    context.drawImage(picture, x, y, width, height);
  }, [session, file, picturesLoaded]);

  const isPicture = file?.kind === 'asset' && file.picture !== undefined;
  return (
    <span className="thumbnail">
      {isPicture ? <canvas ref={canvas} {...PIXELS} /> : <Icon of={ImageOff} />}
    </span>
  );
}
