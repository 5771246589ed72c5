import { useDeferredValue, useMemo, type ReactElement } from 'react';
import type { Source } from '../../shared/document/pointer';
import { outlinesOf } from '../../shared/scene/hit-test';
import type { Scene } from '../../shared/scene/scene';

interface HighlightsProps {
  scene: Scene;
  source: Source;
  /** CSS pixels to one of the screen's. */
  scale: number;
}

/** Outlines what a token paints. It lies over the canvas, whose pixels stay the theme's own. */
export function Highlights({ scene: latest, source, scale }: HighlightsProps): ReactElement {
  // Outlines hardly move as a value changes, so they may follow the picture late.
  const scene = useDeferredValue(latest);
  const outlines = useMemo(
    () => outlinesOf(scene, source, CLEARANCE / scale / scene.density),
    [scene, source, scale],
  );
  return (
    <svg
      className="highlights"
      viewBox={`0 0 ${scene.width / scene.density} ${scene.height / scene.density}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      {outlines && <path className="halo" d={outlines} />}
      {outlines && <path d={outlines} />}
    </svg>
  );
}

/** Outlines keep this far from their node, so that they hide none of its colour. In CSS pixels. */
const CLEARANCE = 2.5;
