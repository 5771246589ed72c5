// What every node and part has: a shadow, a background and a border.
import { fade } from '../../../color/rgba';
import { inset, type Box } from '../../../scene/box';
import { cornerOf, type RectNode } from '../../../scene/scene';
import type { Look } from './look';

/** A blur is drawn as this many steps at most. */
const SHADOW_STEPS = 8;

export function drawSurface(look: Look, box: Box, opacity = 1): RectNode[] {
  const fill = fillOf(look, opacity);
  const width = Math.min(look.number('borderWidth'), box.width / 2, box.height / 2);
  const ink = width > 0 ? look.ink('borderColor', opacity) : undefined;
  if (box.width <= 0 || box.height <= 0) return [];
  const shadow = drawShadow(look, box, fill !== undefined);
  return fill || ink
    ? [...shadow, { kind: 'rect', box, radius: look.radius, fill, stroke: ink && { ink, width } }]
    : shadow;
}

function fillOf(look: Look, opacity: number): RectNode['fill'] {
  const from = look.ink('bgColor', opacity);
  const direction = look.value('bgGradientDirection');
  if (!from || (direction !== 'horizontal' && direction !== 'vertical')) return from;
  const to = look.ink('bgGradientColor', opacity * look.fraction('bgGradientOpacity'));
  return to
    ? { from, to, direction, stops: [look.fraction('bgMainStop', 0), look.fraction('bgGradientStop')] }
    : from;
}

/** @param isCovered The background will hide the middle, which a transparent node must be left without. */
function drawShadow(look: Look, box: Box, isCovered: boolean): RectNode[] {
  const blur = look.number('shadowWidth');
  const ink = blur > 0 ? look.ink('shadowColor') : undefined;
  if (!ink) return [];
  const moved = { ...box, x: box.x + look.number('shadowOffsetX'), y: box.y + look.number('shadowOffsetY') };
  const corner = cornerOf({ box, radius: look.radius });
  const steps = Math.min(SHADOW_STEPS, Math.ceil(blur));
  return Array.from({ length: steps }, (_, step): RectNode => {
    const reach = blur / 2 - (blur * step) / steps;
    // Each step adds an equal share to what those under it have covered.
    const layer = { ...ink, color: fade(ink.color, 1 / (steps + 1 - step)) };
    const paint = isCovered ? { fill: layer } : reach > 0 ? { stroke: { ink: layer, width: reach } } : {};
    return { kind: 'rect', box: inset(moved, -reach), radius: { size: corner + reach }, ...paint };
  });
}
