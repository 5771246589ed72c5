import { BLEND_MODES, blendColors, COMPOSITION_NAMES } from '../../../color/blend';
import type { Box } from '../../../scene/box';
import type { Ink, SceneNode, Tint } from '../../../scene/scene';
import { findImage } from '../project/lookup';
import type { Properties } from './properties';

export function faded(children: SceneNode[], box: Box, opacity: number): SceneNode[] {
  if (opacity === 1 || children.length === 0) return children;
  return opacity === 0 ? [] : [{ kind: 'group', box, opacity, children }];
}

export function colorized(children: SceneNode[], box: Box, tint: Tint | undefined): SceneNode[] {
  if (!tint || children.length === 0) return children;
  // The usual tint changes each pixel by itself, so it can go into the colours and spare an off-screen pass.
  if ('ink' in tint && tint.blending.composition === 'SrcAtop')
    return children.map((node) => recolored(node, tint));
  return [{ kind: 'group', box, tint, children }];
}

export const blockTint = (properties: Properties): Tint | undefined => tintOf(properties, 'colorize.');
export const backgroundTint = (properties: Properties): Tint | undefined =>
  tintOf(properties, 'colorizebackground.');

function tintOf(properties: Properties, options: string): Tint | undefined {
  const [ink, reference] = [properties.ink(`${options}color`), properties.text(`${options}colorimage`)];
  if ((!ink && reference === undefined) || !properties.flag(`${options}enabled`, true)) return undefined;
  const mode = properties.choice(`${options}colorblendingmode`, BLEND_MODES);
  const blending = {
    mode: mode ?? 'Screen',
    composition: properties.choice(`${options}alphacompositionmode`, COMPOSITION_NAMES) ?? 'SrcAtop',
    amount: properties.share(`${options}blendpercentage`),
  };
  const file = reference === undefined ? undefined : findImage(properties.levels, reference);
  const source = properties.settings.get(`${options}colorimage`)?.source;
  if (reference !== undefined && source && !file) properties.evaluator.missing.add(reference, source, false);
  if (!file?.picture) return ink && { blending, ink };
  const isMask = !properties.choice(`${options}colorimagemode`, ['alpha']);
  return { blending: { ...blending, mode: mode ?? 'Normal' }, path: file.path, isMask };
}

function recolored(node: SceneNode, tint: Tint & { ink: Ink }): SceneNode {
  const mixed = ({ color, source }: Ink): Ink => ({
    color: blendColors(color, tint.ink.color, tint.blending),
    source: tint.ink.source ?? source,
  });
  if (node.kind === 'text') return { ...node, ink: mixed(node.ink) };
  if (node.kind === 'rect' && node.fill && 'color' in node.fill && !node.stroke)
    return { ...node, fill: mixed(node.fill) };
  if (node.kind === 'path') {
    return {
      ...node,
      fill: node.fill && mixed(node.fill),
      stroke: node.stroke && { ...node.stroke, ink: mixed(node.stroke.ink) },
    };
  }
  if (node.kind === 'clip' || (node.kind === 'group' && !node.tint)) {
    return { ...node, children: node.children.map((child) => recolored(child, tint)) };
  }
  return 'box' in node ? { kind: 'group', box: node.box, tint, children: [node] } : node;
}
