import type { KeyboardEvent } from 'react';
import { ThemeDocument } from '../../document/theme-document';
import { reshape } from './reshape';

const STEPS = new Map([
  ['ArrowLeft', ['x', -1]],
  ['ArrowRight', ['x', 1]],
  ['ArrowUp', ['y', -1]],
  ['ArrowDown', ['y', 1]],
] as const);
const LARGE_STEP = 10;

/** Arrow keys move the selected block, and with Alt resize it. A held key is one undo step. */
export function createNudgeTool(doc: ThemeDocument): (event: KeyboardEvent) => void {
  let press = Symbol('nudge');
  return (event) => {
    const [axis, direction = 0] = [...STEPS].find(([key]) => key === event.key)?.[1] ?? [];
    const handles = doc.inspection()?.handles;
    const key = event.altKey ? (axis === 'x' ? 'width' : 'height') : axis;
    if (!axis || !key || !handles?.[key]) return;
    event.preventDefault();
    if (!event.repeat) press = Symbol('nudge');
    reshape(doc, handles, { [key]: direction * (event.shiftKey ? LARGE_STEP : 1) }, press);
  };
}
