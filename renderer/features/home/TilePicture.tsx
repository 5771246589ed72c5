import { useCallback, useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import type { LibraryTheme } from '../../../shared/bridge/library-api';
import { indexFiles } from '../../../shared/theme/files';
import { ThemePicture } from '../../canvas/ThemePicture';
import { contextOf } from '../../platform/canvas';
import { usePixelRatio, useSize } from '../../platform/ui/hooks';
import { useLoaded } from '../../platform/ui/use-loaded';
import { paintTile } from './paint-tile';
import { CARD_WIDTH } from './StarterCard';

async function stillOf(theme: LibraryTheme, unwanted: AbortSignal): Promise<ImageBitmap | undefined> {
  const kept = theme.tile && (await createImageBitmap(new Blob([theme.tile])).catch(() => undefined));
  if (kept) return kept;
  const painted = await paintTile(theme, unwanted);
  return painted && createImageBitmap(painted);
}

function release(still: ImageBitmap | undefined): void {
  still?.close();
}

/** A scene is shown as a still. A web page cannot be read back, so it is shown live. */
export function TilePicture({ theme }: { theme: LibraryTheme }): ReactElement {
  const { value: still, isLoading } = useLoaded(
    useCallback((unwanted: AbortSignal) => stillOf(theme, unwanted), [theme]),
    release,
  );
  const files = useMemo(() => indexFiles(theme.files), [theme]);

  if (!still && !isLoading)
    return (
      <ThemePicture handle={theme.handle} format={theme.format} files={files} width={CARD_WIDTH} label="" />
    );
  return still ? <Still still={still} /> : <span className="theme-picture" />;
}

/** Scaled here, since the browser's own scaling of a canvas leaves small text ragged. */
function Still({ still }: { still: ImageBitmap }): ReactElement {
  const frame = useRef<HTMLSpanElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [room, ratio] = [useSize(frame), usePixelRatio()];
  const zoom = room ? ratio * Math.min(room.width / still.width, room.height / still.height) : 0;
  const [width, height] = [Math.round(still.width * zoom), Math.round(still.height * zoom)];
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const context = contextOf(canvas.current);
    context.imageSmoothingQuality = 'medium';
    context.drawImage(still, 0, 0, width, height);
  }, [still, width, height]);
  return (
    <span ref={frame} className="theme-picture">
      {room && <canvas ref={canvas} width={width} height={height} role="img" aria-label="" />}
    </span>
  );
}
