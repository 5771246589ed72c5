import { useEffect, useMemo, useRef, type CSSProperties, type ReactElement } from 'react';
import type { Source } from '../../shared/document/pointer';
import type { LayoutOptions, Screen, View } from '../../shared/formats/design';
import { select } from '../theme/selection';
import type { Session } from '../theme/theme-store';
import { usePixelRatio, useSize } from '../ui/hooks';
import { arrange, SPACING } from './arrange';
import { usePreview } from './preview-store';
import { ScreenView } from './ScreenView';
import { useViewport } from './use-viewport';

export interface Showing {
  screen: Screen;
  view: View;
}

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

  const rows = useMemo(() => {
    const sized = showings.map((showing) => ({
      ...showing,
      width: showing.screen.width,
      height: showing.screen.height,
    }));
    return room ? arrange(sized, room) : [];
  }, [showings, room]);
  const fitted = (screen: { height: number }, rowHeight: number): number =>
    Math.min(1, (rowHeight * ratio) / screen.height);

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
      }}
    >
      <div
        className="stage-content"
        onClick={(event) => {
          if (!(event.target instanceof HTMLCanvasElement)) select(undefined);
        }}
      >
        {rows.map(({ items, height }, index) => (
          <div key={index} className="stage-row">
            {items.map(({ screen, view }) => (
              <ScreenView
                key={screen.id}
                {...{ session, screen, view, options, highlighted }}
                zoom={zoom ?? fitted(screen, height)}
              />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
