import { useEffect, useRef, type CSSProperties, type ReactElement } from 'react';
import type { Screen } from '../../shared/formats/contract/design';
import type { Size } from '../../shared/scene/box';
import { useDisplay, useDocument } from '../document/context';
import { usePixelRatio, useSize } from '../platform/ui/hooks';
import { arrange, SPACING } from './arrange';
import { useViewport } from './use-viewport';

const SPACING_VARIABLES = Object.fromEntries(
  Object.entries(SPACING).map(([name, pixels]) => [`--${name}`, `${pixels}px`]),
) as CSSProperties;

interface ViewportProps<Item> {
  items: readonly Item[];
  /** Leaves room for the tool bar, and lets the blocks' shortcuts work. */
  hasTools?: boolean;
  children: (item: Item, zoom: number) => ReactElement;
}

/** Screens side by side: fitted to the room, or zoomed and panned. */
export function Viewport<Item extends Size & { screen: Screen }>({
  items: all,
  hasTools,
  children,
}: ViewportProps<Item>): ReactElement {
  const doc = useDocument();
  const viewport = useRef<HTMLDivElement>(null);
  const room = useSize(viewport);
  const ratio = usePixelRatio();
  const zoom = useDisplay((state) => state.zoom);
  useViewport(doc.display, viewport, zoom);

  const rows = room ? arrange(all, room) : [];
  const fitted = ({ screen, height }: Item, rowHeight: number): number =>
    Math.min(screen.isLifeSize ? ratio / screen.density : 1, (rowHeight * ratio) / height);

  const first = rows[0]?.items[0];
  const fittedZoom = first ? fitted(first, rows[0]?.height ?? 0) : 1;
  useEffect(() => {
    doc.display.set({ fittedZoom });
  }, [doc, fittedZoom]);

  return (
    <div
      ref={viewport}
      className="stage"
      data-zoomed={zoom !== undefined || undefined}
      data-blocks={hasTools ? 'picture' : undefined}
      style={SPACING_VARIABLES}
      role="group"
      aria-label="Screens"
      tabIndex={0}
      onKeyDown={(event) => {
        if (event.key === 'Escape') doc.selection.select(undefined);
      }}
    >
      <div
        className="stage-content"
        onClick={(event) => {
          if (!(event.target instanceof Element && event.target.closest('.bezel')))
            doc.selection.select(undefined);
        }}
      >
        {rows.map(({ items, height }, index) => (
          <div key={index} className="stage-row">
            {items.map((item) => children(item, zoom ?? fitted(item, height)))}
          </div>
        ))}
      </div>
    </div>
  );
}
