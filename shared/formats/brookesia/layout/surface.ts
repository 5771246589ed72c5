// What every node and part has: a shadow, a background and a border.
import { fade } from '../../../color/rgba';
import { inset, type Box } from '../../../scene/box';
import { cornerOf, type RectNode } from '../../../scene/scene';
import type { StyledNode } from './styled-node';

/** A blur is drawn as this many steps at most. */
const SHADOW_STEPS = 8;

export function drawSurface(styled: StyledNode, box: Box, opacity = 1): RectNode[] {
  const fill = fillOf(styled, opacity);
  const width = Math.min(styled.number('borderWidth'), box.width / 2, box.height / 2);
  const ink = width > 0 ? styled.ink('borderColor', opacity) : undefined;
  if (box.width <= 0 || box.height <= 0) return [];
  const shadow = drawShadow(styled, box, fill !== undefined);
  return fill || ink
    ? [...shadow, { kind: 'rect', box, radius: styled.radius, fill, stroke: ink && { ink, width } }]
    : shadow;
}

function fillOf(styled: StyledNode, opacity: number): RectNode['fill'] {
  const from = styled.ink('bgColor', opacity);
  const direction = styled.value('bgGradientDirection');
  if (!from || (direction !== 'horizontal' && direction !== 'vertical')) return from;
  const to = styled.ink('bgGradientColor', opacity * styled.fraction('bgGradientOpacity'));
  if (!to) return from;
  const first = styled.fraction('bgMainStop', 0);
  return {
    start: { x: 0, y: 0 },
    end: direction === 'horizontal' ? { x: 1, y: 0 } : { x: 0, y: 1 },
    stops: [
      [first, from],
      [Math.max(first, styled.fraction('bgGradientStop')), to],
    ],
  };
}

/** @param isCovered The background will hide the middle, which a transparent node must be left without. */
function drawShadow(styled: StyledNode, box: Box, isCovered: boolean): RectNode[] {
  const blur = styled.number('shadowWidth');
  const ink = blur > 0 ? styled.ink('shadowColor') : undefined;
  if (!ink) return [];
  const moved = {
    ...box,
    x: box.x + styled.number('shadowOffsetX'),
    y: box.y + styled.number('shadowOffsetY'),
  };
  const corner = cornerOf({ box, radius: styled.radius });
  const steps = Math.min(SHADOW_STEPS, Math.ceil(blur));
  return Array.from({ length: steps }, (_, step): RectNode => {
    const reach = blur / 2 - (blur * step) / steps;
    // Each step adds an equal share to what those under it have covered.
    const layer = { ...ink, color: fade(ink.color, 1 / (steps + 1 - step)) };
    const paint = isCovered ? { fill: layer } : reach > 0 ? { stroke: { ink: layer, width: reach } } : {};
    return { kind: 'rect', box: inset(moved, -reach), radius: { size: corner + reach }, ...paint };
  });
}
