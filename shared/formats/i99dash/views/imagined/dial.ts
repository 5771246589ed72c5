import { around, centerOf, onCircle, type Box } from '../../../../scene/box';
import type { Ink } from '../../../../scene/scene';
import type { ViewContext } from '../context';

export interface Reading {
  fraction: number;
  value: string;
  unit: string;
  ink: Ink;
  hasTicks?: boolean;
}

const START = 135;
const SWEEP = 270;
const TICKS = 24;
/** The ticks from here on mark the red zone. */
const RED_FROM = 21;

export function dial({ sketch, ink }: ViewContext, box: Box, reading: Reading): void {
  const size = Math.min(box.width, box.height);
  const center = centerOf(box);
  const width = size * (reading.hasTicks ? 0.052 : 0.085);
  const radius = (size - width) / 2;
  sketch.unmirrored(box, () => {
    sketch.arc(center, radius, [START, START + SWEEP], { ink: ink.surfaceHigh, width });
    sketch.arc(center, radius, [START, START + SWEEP * reading.fraction], { ink: reading.ink, width });
    for (let tick = 0; reading.hasTicks && tick <= TICKS; tick++) {
      const angle = START + (SWEEP * tick) / TICKS;
      const ends = [radius * 0.88, radius * (tick % 3 === 0 ? 0.79 : 0.84)];
      sketch.line(
        ends.map((distance) => onCircle(center, distance, angle)),
        { ink: tick >= RED_FROM ? ink.error : ink.outline, width: size * 0.009 },
      );
    }
    const line = (drop: number): Box => around({ x: center.x, y: center.y + size * drop }, size * 0.7, 0);
    sketch.text(reading.value, line(-0.02), {
      size: size * 0.3,
      weight: 600,
      ink: ink.onSurface,
      align: 'center',
    });
    sketch.text(reading.unit, line(0.21), {
      size: Math.max(18, size * 0.075),
      ink: ink.onSurfaceVariant,
      align: 'center',
    });
  });
}
