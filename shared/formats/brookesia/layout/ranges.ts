// The widgets with an indicator, and maybe a knob.
import type { Rgba } from '../../../color/rgba';
import { around, centerOf, clamp, onCircle, type Box, type Point } from '../../../scene/box';
import type { Ink, LineNode, SceneNode } from '../../../scene/scene';
import { inside } from './item';
import type { StyledNode } from './styled-node';
import { drawSurface } from './surface';
import { drawText, lineHeight, textSize } from './text';
import { numberProp, usualSize, type Widget } from './widget';

/** In degrees, clockwise from three o'clock. */
const ARC = { start: 135, sweep: 270 };
const SPINNER = { start: 270, sweep: 200 };
const DEGREES_PER_POINT = 4;

function progress(styled: StyledNode): number {
  const [least, most] = [numberProp(styled, 'min'), numberProp(styled, 'max', 100)];
  return clamp((numberProp(styled, 'value') - least) / (most - least) || 0, 0, 1);
}

/** A part's padding adds to its size. */
function grown(part: StyledNode, box: Box): Box {
  const { left, top, right, bottom } = part.edges('padding');
  return inside(box, { left: -left, top: -top, right: -right, bottom: -bottom });
}

function drawPart(part: StyledNode, box: Box): SceneNode[] {
  return drawSurface(part, box, part.fraction('opacity'));
}

function drawKnob(styled: StyledNode, center: Point, size: number): SceneNode[] {
  const knob = styled.part('knob');
  return drawPart(knob, grown(knob, around(center, size)));
}

/** A bar that is taller than it is wide fills from the bottom. */
function drawBar(styled: StyledNode, box: Box): { nodes: SceneNode[]; tip: Point } {
  const track = inside(box, styled.edges('padding'));
  const isUpright = box.height > box.width;
  const length = Math.round((isUpright ? track.height : track.width) * progress(styled));
  const filled = isUpright
    ? { ...track, y: track.y + track.height - length, height: length }
    : { ...track, width: length };
  const children = drawPart(styled.part('indicator'), filled);
  const middle = centerOf(box);
  return {
    nodes: [{ kind: 'clip', box: track, radius: styled.radius, children }],
    tip: isUpright ? { ...middle, y: filled.y } : { ...middle, x: filled.x + length },
  };
}

export const progressBar: Widget = {
  size: usualSize(160, 10),
  draw: (styled, _content, box) => drawBar(styled, box).nodes,
};

export const slider: Widget = {
  size: usualSize(160, 10),
  overflows: true,
  draw(styled, _content, box) {
    const { nodes, tip } = drawBar(styled, box);
    return [...nodes, ...drawKnob(styled, tip, Math.min(box.width, box.height))];
  },
};

export const toggle: Widget = {
  size: usualSize(52, 30),
  overflows: true,
  draw(styled, _content, box) {
    const travel = styled.node.states.includes('checked') ? box.width - box.height : 0;
    const center = { x: box.x + box.height / 2 + travel, y: centerOf(box).y };
    return [
      ...drawPart(styled.part('indicator'), inside(box, styled.edges('padding'))),
      ...drawKnob(styled, center, box.height),
    ];
  },
};

function markerOf(styled: StyledNode): { width: number; height: number; gap: number } {
  const side = lineHeight(styled.font);
  return {
    ...grown(styled.part('indicator'), { x: 0, y: 0, width: side, height: side }),
    gap: styled.node.text ? Math.round(side / 2) : 0,
  };
}

export const checkbox: Widget = {
  size(styled) {
    const [marker, text] = [markerOf(styled), textSize(styled, styled.node.text)];
    return { width: marker.width + marker.gap + text.width, height: Math.max(marker.height, text.height) };
  },
  draw(styled, { x, y }) {
    const { width, height, gap } = markerOf(styled);
    const beside = { x: x + width + gap, y, width: 0, height };
    return [
      ...drawPart(styled.part('indicator'), { x, y, width, height }),
      ...drawText(styled, styled.node.text, beside, { across: 0, down: 0.5, isOneLine: true }),
    ];
  },
};

function mixed(from: Ink, to: Ink, amount: number): Ink {
  const channel = (name: keyof Rgba): number =>
    Math.round(from.color[name] + (to.color[name] - from.color[name]) * amount);
  return {
    ...(amount < 0.5 ? from : to),
    color: { ...from.color, red: channel('red'), green: channel('green'), blue: channel('blue') },
  };
}

function drawArc(styled: StyledNode, center: Point, outer: number, start: number, sweep: number): LineNode[] {
  const [width, opacity] = [Math.min(outer, styled.number('arcWidth')), styled.fraction('arcOpacity')];
  const to = styled.node.type === 'arc' ? styled.ink('arcGradientColor', opacity) : undefined;
  const from =
    styled.ink('arcColor', opacity) ??
    (to && (styled.ink('lineColor', opacity) ?? styled.ink('bgColor', opacity)));
  if (!from || width <= 0 || sweep <= 0) return [];
  const segments = to ? clamp(styled.number('arcGradientSegments', 32), 2, 128) : 1;
  const steps = Math.ceil(sweep / segments / DEGREES_PER_POINT);
  return Array.from({ length: segments }, (_, segment) => {
    // Each segment runs a little under the next, or the seams would show.
    const own = sweep / segments + (segment < segments - 1 ? 1 : 0);
    const points = Array.from({ length: steps + 1 }, (_, step) =>
      onCircle(center, outer - width / 2, start + (sweep * segment) / segments + (own * step) / steps),
    );
    const ink = to ? mixed(from, to, segment / (segments - 1)) : from;
    return {
      kind: 'line',
      points,
      stroke: { ink, width, cap: styled.value('arcRounded') === true ? 'round' : 'butt' },
    };
  });
}

function ringOf(styled: StyledNode, box: Box): { center: Point; outer: number; inner: number } {
  const area = inside(box, styled.edges('padding'));
  const outer = Math.min(area.width, area.height) / 2;
  return {
    center: { x: area.x + outer, y: area.y + outer },
    outer,
    inner: outer - styled.part('indicator').edges('padding').left,
  };
}

export const arc: Widget = {
  size: usualSize(100, 100),
  overflows: true,
  draw(styled, _content, box) {
    const { center, outer, inner } = ringOf(styled, box);
    const [indicator, sweep] = [styled.part('indicator'), ARC.sweep * progress(styled)];
    const width = indicator.number('arcWidth');
    return [
      ...drawArc(styled, center, outer, ARC.start, ARC.sweep),
      ...drawArc(indicator, center, inner, ARC.start, sweep),
      ...drawKnob(styled, onCircle(center, inner - width / 2, ARC.start + sweep), width),
    ];
  },
};

export const spinner: Widget = {
  size: usualSize(48, 48),
  draw(styled, _content, box) {
    const { center, outer, inner } = ringOf(styled, box);
    return [
      ...drawArc(styled, center, outer, 0, 360),
      ...drawArc(styled.part('indicator'), center, inner, SPINNER.start, SPINNER.sweep),
    ];
  },
};
