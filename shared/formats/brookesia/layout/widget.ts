import type { Box, Size } from '../../../scene/box';
import type { SceneNode } from '../../../scene/scene';
import { numberOf, textOf } from '../language/value';
import type { Room } from './item';
import type { StyledNode } from './styled-node';

/** What a type of node draws between its background and its children. */
export interface Widget {
  /** Of its content, for a side that is left to wrap. */
  size(styled: StyledNode, room: Room): Size;
  /** @param content The box without border and padding. */
  draw(styled: StyledNode, content: Box, box: Box): SceneNode[];
  /** It may reach past its box, as a knob does. */
  overflows?: boolean;
}

export function numberProp({ node }: StyledNode, name: string, fallback = 0): number {
  return numberOf(node.props.get(name)) ?? fallback;
}

export function textProp({ node }: StyledNode, name: string): string {
  return textOf(node.props.get(name)) ?? '';
}

export function isOn({ node }: StyledNode, name: string): boolean {
  return node.props.get(name)?.scalar === true;
}

/** A size in dp, for a widget that has no content to take one from. */
export function usualSize(width: number, height: number): Widget['size'] {
  return ({ context }) => {
    const { density } = context.environment;
    return { width: Math.round(width * density), height: Math.round(height * density) };
  };
}
