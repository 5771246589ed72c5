import type { ReactElement } from 'react';
import { VISIONS, type VisionId } from '../../shared/color/vision';
import { useDisplay } from '../document/context';

export function filterFor(vision: VisionId | undefined): string | undefined {
  return vision && `url(#vision-${vision})`;
}

/** An SVG filter works on linear light, as the matrices ask, and on a page's frame as well as on a canvas. */
export function VisionFilter(): ReactElement | null {
  const vision = useDisplay((state) => state.vision);
  if (!vision) return null;
  const rows = VISIONS[vision].matrix.map((row: readonly (number | undefined)[]) =>
    [...row.slice(0, 3), 0, row[3] ?? 0].join(' '),
  );
  return (
    <svg className="visually-hidden" aria-hidden="true">
      <filter id={`vision-${vision}`}>
        <feColorMatrix values={`${rows.join(' ')} 0 0 0 1 0`} />
      </filter>
      <style>{`.bezel :is(canvas, iframe) { filter: ${filterFor(vision) ?? ''} }`}</style>
    </svg>
  );
}
