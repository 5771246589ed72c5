import { CircleAlert, CornerUpRight, SquareParking, TriangleAlert } from 'lucide';
import { centered, columns, inset, REST, rows, spread, type Box } from '../../../../scene/box';
import { dial } from './dial';
import type { ViewContext } from '../context';
import { TIME } from '../shell';
import { divider, GAP, PADDING } from './widgets';

export function drawCluster(context: ViewContext, screen: Box): void {
  const { ink, words, wallpaper } = context;
  if (wallpaper.cluster) context.picture(screen, wallpaper.cluster);
  const area = inset(screen, PADDING + 8, PADDING);
  const tracks = [{ share: 3 }, { share: 2.2 }, { share: 3 }] as const;
  const [speed, middle, power] =
    area.width > area.height ? columns(area, tracks, GAP) : rows(area, tracks, GAP);
  // An open dial is shorter than it is wide, so it looks centred a little below the middle.
  const lowered = (box: Box): Box => ({ ...box, y: box.y + Math.min(box.width, box.height) * 0.04 });
  dial(context, lowered(speed), {
    fraction: 0.54,
    value: '86',
    unit: words.speedUnit,
    ink: ink.ring,
    hasTicks: true,
  });
  dial(context, lowered(power), {
    fraction: 0.26,
    value: '24',
    unit: words.powerUnit,
    ink: ink.secondary,
    hasTicks: true,
  });
  guidance(context, centered(middle, Math.min(middle.width, 300), Math.min(middle.height, 340)));
}

function guidance(context: ViewContext, box: Box): void {
  const { sketch, ink, radius, words } = context;
  const [telltales, , arrow, distance, street, , gears, foot] = rows(box, [
    30,
    REST,
    52,
    44,
    28,
    REST,
    48,
    40,
  ]);
  const lamps = [
    [TriangleAlert, ink.warning],
    [CircleAlert, ink.error],
    [SquareParking, ink.neutral],
  ] as const;
  for (const [[icon, color], slot] of spread(centered(telltales, 150, 30), lamps))
    sketch.icon(icon, slot, 26, color);

  sketch.icon(CornerUpRight, arrow, 50, ink.secondary);
  sketch.text(words.distance, distance, { size: 34, weight: 600, ink: ink.onSurface, align: 'center' });
  sketch.text(words.street, street, { size: 20, ink: ink.onSurfaceVariant, align: 'center' });

  const selector = { ...centered(gears, 164, 38), y: gears.y };
  sketch.rect(selector, { fill: ink.surfaceContainer, radius: radius.buttonRadius });
  sketch.unmirrored(selector, () => {
    for (const [gear, slot] of spread(inset(selector, 8, 0), ['P', 'R', 'N', 'D'])) {
      sketch.text(gear, slot, {
        size: 22,
        weight: 600,
        ink: gear === 'D' ? ink.accent : ink.neutral,
        align: 'center',
      });
    }
  });

  divider(context, foot);
  sketch.text(TIME, foot, { size: 18, ink: ink.onSurfaceVariant });
  sketch.text(words.odometer, foot, { size: 18, ink: ink.onSurfaceVariant, align: 'end' });
}
