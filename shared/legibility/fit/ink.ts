// A text's ink where it lies in its scene, and how much of that something takes away.
import { contains, type Box, type Point } from '../../scene/box';
import { baselineOf, type TextNode } from '../../scene/scene';
import { combine, transformPoint, untransformPoint, type Transform } from '../../scene/transform';
import type { Line } from './glyphs';
import { boundsOf, type Placed } from './placed';

/** What may take ink away. Its points and boxes are the scene's. */
export interface Threat {
  /** False where it takes nothing from the box, which spares looking at each dot. */
  reaches(box: Box): boolean;
  takes(dot: Point): boolean;
}

/** A letter that loses this share of its ink is harmed. Less is a serif, or the tip of an italic. */
export const HARMED = 0.15;

export function anyOf(threats: readonly Threat[]): Threat {
  return {
    reaches: (box) => threats.some((threat) => threat.reaches(box)),
    takes: (dot) => threats.some((threat) => threat.takes(dot)),
  };
}

export class Ink {
  readonly bounds: Box;
  /** From the line's ems to the scene. */
  private readonly transform: Transform;

  constructor(
    { node, transform }: Placed<TextNode>,
    private readonly line: Line,
  ) {
    const own = { x: node.box.x, y: baselineOf(node), scale: node.font.size, degrees: 0 };
    this.transform = combine(transform, own);
    this.bounds = boundsOf(line.box, this.transform);
  }

  /** @returns The share of the ink that is left, if any letter is harmed. */
  leftBy(threat: Threat, harmed = HARMED): number | undefined {
    if (!threat.reaches(this.bounds)) return undefined;
    let [all, taken, isHarmed] = [0, 0, false];
    for (const { box, dots, pen } of this.line.glyphs) {
      all += dots.length;
      if (!threat.reaches(boundsOf(box, this.transform))) continue;
      let own = 0;
      for (const { x, y } of dots) if (threat.takes(transformPoint(this.transform, { x: x + pen, y }))) own++;
      isHarmed ||= own >= harmed * dots.length;
      taken += own;
    }
    return isHarmed ? 1 - taken / all : undefined;
  }

  /** Within the box of one of its letters. */
  holds(point: Point): boolean {
    const own = untransformPoint(this.transform, point);
    return contains(this.line.box, own) && this.line.glyphs.some(({ box }) => contains(box, own));
  }
}
