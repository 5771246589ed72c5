import { CornerUpRight } from 'lucide';
import {
  around,
  centered,
  columns,
  inset,
  REST,
  rows,
  within,
  type Box,
  type Point,
} from '../../../scene/box';
import { ROUND } from '../../../scene/sketch';
import { GAP, type ViewContext } from './context';
import { card, tint } from './widgets';

/** A point on the map: avenues run across from 0 to 1, and streets down, both a little askew. */
type Junction = readonly [avenue: number, street: number];

const AVENUES = [0.1, 0.3, 0.56, 0.74, 0.92];
const STREETS = [0.18, 0.46, 0.72, 0.92];
const START: Junction = [0.3, 0.72];
const END: Junction = [0.92, 0.18];
const ROUTE: readonly Junction[] = [START, [0.56, 0.72], [0.56, 0.46], [0.74, 0.46], [0.74, 0.18], END];

export function mapCard(context: ViewContext, box: Box): void {
  const { sketch, ink, radius } = context;
  const place = ([across, down]: Junction): Point =>
    within(box, across + (down - 0.5) * 0.08, down - (across - 0.5) * 0.1);
  card(context, box, ink.surfaceLow);
  sketch.clip(box, radius.cardRadius, () => {
    sketch.unmirrored(box, () => {
      const road = { ink: ink.outlineVariant, width: 7 };
      for (const avenue of AVENUES) sketch.line([place([avenue, -0.06]), place([avenue, 1.06])], road);
      for (const street of STREETS) sketch.line([place([-0.05, street]), place([1.05, street])], road);
      sketch.line(ROUTE.map(place), { ink: ink.secondary, width: 11 });
      sketch.rect(around(place(END), 26), {
        fill: ink.surfaceLow,
        stroke: { ink: ink.secondary, width: 7 },
        radius: ROUND,
      });
      sketch.rect(around(place(START), 60), { fill: tint(ink.accent, 0.22), radius: ROUND });
      sketch.rect(around(place(START), 28), { fill: ink.accent, radius: ROUND });
    });
  });
  const area = inset(box, GAP);
  sketch.unmirrored(box, () => {
    nextTurn(context, { ...area, width: Math.min(area.width, 264), height: Math.min(area.height, 96) });
  });
}

function nextTurn({ sketch, ink, radius, words }: ViewContext, box: Box): void {
  sketch.rect(box, { fill: ink.surfaceHigh, radius: radius.buttonRadius });
  const [arrow, text] = columns(inset(box, GAP, 0), [44, REST], 14);
  const [distance, street] = rows(centered(text, text.width, 68), [38, 30]);
  sketch.icon(CornerUpRight, arrow, 42, ink.accent);
  sketch.text(words.distance, distance, { size: 32, weight: 600, ink: ink.onSurface });
  sketch.text(words.street, street, { size: 22, ink: ink.onSurfaceVariant });
}
