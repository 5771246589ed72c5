import { useDeferredValue, useMemo, type ReactElement } from 'react';
import type { StoreApi } from 'zustand';
import type { Source } from '../../shared/document/pointer';
import { inset, type Point } from '../../shared/scene/box';
import { nodesPaintedBy } from '../../shared/scene/hit-test';
import { roundedRectPath } from '../../shared/scene/icon-paths';
import { cornerOf, type LeafNode, type Scene } from '../../shared/scene/scene';
import { useAnalysis } from '../document/analysis';

interface HighlightsProps {
  scenes: StoreApi<Scene>;
  source: Source;
  /** CSS pixels to one of the screen's. */
  scale: number;
}

/** Outlines what a token paints. It lies over the canvas, whose pixels stay the theme's own. */
export function Highlights({ scenes, source, scale }: HighlightsProps): ReactElement {
  // Outlines hardly move as a value changes, so they render when the typing pauses, not with each scene.
  useAnalysis((state) => state.settledPreview);
  const scene = useDeferredValue(scenes.getState());
  const outlines = useMemo(
    () =>
      nodesPaintedBy(scene, source)
        .map((node) => outlineOf(node, CLEARANCE / scale / scene.density))
        .join(''),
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

function outlineOf(node: LeafNode, gap: number): string {
  if (node.kind === 'line') return sleeve(node.points, node.stroke.width / 2 + gap);
  const corner = node.kind === 'text' || node.kind === 'icon' ? 0 : cornerOf(node);
  // What fills the screen is outlined from inside.
  const clearance = node.box.x === 0 && node.box.y === 0 ? -gap : gap;
  return roundedRectPath(inset(node.box, -clearance), corner + gap);
}

/** A closed path that runs along both sides of a line. */
function sleeve(points: readonly Point[], reach: number): string {
  const heading = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
  const side = (line: readonly Point[]): string =>
    line
      .map((point, index) => {
        const [before, after] = [line[index - 1], line[index + 1]];
        const incoming = before ? heading(before, point) : heading(point, after ?? point);
        const turn = after ? heading(point, after) - incoming : 0;
        const halfTurn = Math.atan2(Math.sin(turn), Math.cos(turn)) / 2;
        const distance = reach / Math.max(0.5, Math.cos(halfTurn));
        return `${point.x + distance * Math.sin(incoming + halfTurn)} ${point.y - distance * Math.cos(incoming + halfTurn)}`;
      })
      .join(' ');
  const [out, back] = [side(points), side([...points].reverse())];
  const capTo = (path: string): string => `A${reach} ${reach} 0 0 1 ${path.split(' ', 2).join(' ')}`;
  return `M${out}${capTo(back)}L${back}${capTo(out)}Z`;
}
