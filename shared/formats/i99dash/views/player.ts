import { Pause, Repeat, Shuffle, SkipBack, SkipForward } from 'lucide';
import { around, centered, REST, rows, spread, within, type Box } from '../../../scene/box';
import { ROUND } from '../../../scene/sketch';
import type { ViewContext } from './context';
import { inkOn, slider, tint } from './widgets';

export const PROGRESS_HEIGHT = 52;

/** A sleeve in the theme's two brand colours. */
export function albumArt({ sketch, ink, radius }: ViewContext, box: Box): void {
  sketch.rect(box, { fill: { from: ink.accent, to: ink.secondary }, radius: radius.buttonRadius });
  sketch.clip(box, radius.buttonRadius, () => {
    for (const size of [1.25, 0.9, 0.55]) {
      sketch.rect(around(within(box, 0.68, 0.72), box.width * size), {
        fill: { color: tint(ink.background, 0.16).color },
        radius: ROUND,
      });
    }
  });
}

export function progress(context: ViewContext, box: Box): void {
  const { sketch, ink } = context;
  const [bar, times] = rows(box, [24, REST]);
  sketch.unmirrored(box, () => {
    slider(context, bar, 0.42);
    sketch.text('1:38', times, { size: 18, ink: ink.onSurfaceVariant });
    sketch.text('3:54', times, { size: 18, ink: ink.onSurfaceVariant, align: 'end' });
  });
}

export function transport(context: ViewContext, box: Box): void {
  const { sketch, ink, radius } = context;
  const core = [SkipBack, Pause, SkipForward];
  const icons = box.width >= 460 ? [Shuffle, ...core, Repeat] : core;
  sketch.unmirrored(box, () => {
    for (const [icon, slot] of spread(centered(box, Math.min(box.width, 620), box.height), icons)) {
      if (icon === Pause) {
        sketch.rect(centered(slot, Math.min(slot.width, 104), box.height), {
          fill: ink.accent,
          radius: radius.buttonRadius,
        });
        sketch.icon(icon, slot, 34, inkOn(context, ink.accent));
      } else {
        sketch.icon(
          icon,
          slot,
          32,
          core.includes(icon) ? ink.onSurface : icon === Shuffle ? ink.secondary : ink.neutral,
        );
      }
    }
  });
}
