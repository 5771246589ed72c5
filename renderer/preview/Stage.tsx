import { useEffect, useMemo, useRef, type CSSProperties, type ReactElement } from 'react';
import type { Source } from '../../shared/document/pointer';
import type { LayoutOptions } from '../../shared/formats/design';
import { nudge } from '../blocks/nudge';
import { useAnalysis } from '../theme/analysis';
import { select } from '../theme/selection';
import type { Session } from '../theme/theme-store';
import { usePixelRatio, useSize } from '../ui/hooks';
import { arrange, SPACING } from './arrange';
import { layOut, type LaidOut, type Showing } from './lay-out';
import { usePreview } from './preview-store';
import { ScreenView } from './ScreenView';
import { useViewport } from './use-viewport';

interface StageProps {
  session: Session;
  showings: readonly Showing[];
  options: LayoutOptions;
  highlighted: Source | undefined;
}

const SPACING_VARIABLES = Object.fromEntries(
  Object.entries(SPACING).map(([name, pixels]) => [`--${name}`, `${pixels}px`]),
) as CSSProperties;

export function Stage({ session, showings, options, highlighted }: StageProps): ReactElement {
  const viewport = useRef<HTMLDivElement>(null);
  const room = useSize(viewport);
  const ratio = usePixelRatio();
  const zoom = usePreview((state) => state.zoom);
  useViewport(viewport, zoom);

  const preview = useAnalysis((state) => state.preview);
  const laidOut = useMemo(
    () => (preview ? showings.map((showing) => layOut(preview, showing, options)) : []),
    [preview, showings, options],
  );
  const rows = room ? arrange(laidOut, room) : [];
  const fitted = ({ screen, height }: LaidOut, rowHeight: number): number =>
    Math.min(screen.isLifeSize ? ratio / screen.density : 1, (rowHeight * ratio) / height);

  const first = rows[0]?.items[0];
  const fittedZoom = first ? fitted(first, rows[0]?.height ?? 0) : 1;
  useEffect(() => {
    usePreview.setState({ fittedZoom });
  }, [fittedZoom]);

  return (
    <div
      ref={viewport}
      className="stage"
      data-zoomed={zoom !== undefined || undefined}
      style={SPACING_VARIABLES}
      role="group"
      aria-label="Screens"
      tabIndex={0}
      onKeyDown={(event) => {
        if (event.key === 'Escape') select(undefined);
        else nudge(event);
      }}
    >
      <div
        className="stage-content"
        onClick={(event) => {
          if (!(event.target instanceof Element && event.target.closest('.bezel'))) select(undefined);
        }}
      >
        {rows.map(({ items, height }, index) => (
          <div key={index} className="stage-row">
            {items.map((item) => (
              <ScreenView
                key={item.screen.id}
                laidOut={item}
                {...{ session, options, highlighted }}
                zoom={zoom ?? fitted(item, height)}
              />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
