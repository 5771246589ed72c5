import type { Box, Size } from '../../../scene/box';
import type { SceneNode } from '../../../scene/scene';
import { numberOf, textOf } from '../language/value';
import type { Room } from './item';
import type { Look } from './look';

/** What a type of node draws between its background and its children. */
export interface Widget {
  /** Of its content, for a side that is left to wrap. */
  size(look: Look, room: Room): Size;
  /** @param content The box without border and padding. */
  draw(look: Look, content: Box, box: Box): SceneNode[];
  /** It may reach past its box, as a knob does. */
  overflows?: boolean;
}

export function numberProp({ node }: Look, name: string, fallback = 0): number {
  return numberOf(node.props.get(name)) ?? fallback;
}

export function textProp({ node }: Look, name: string): string {
  return textOf(node.props.get(name)) ?? '';
}

export function isOn({ node }: Look, name: string): boolean {
  return node.props.get(name)?.scalar === true;
}

/** A size in dp, for a widget that has no content to take one from. */
export function usualSize(width: number, height: number): Widget['size'] {
  return ({ stage }) => {
    const { density } = stage.environment;
    return { width: Math.round(width * density), height: Math.round(height * density) };
  };
}
