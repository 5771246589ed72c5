import type { KeyboardEvent } from 'react';
import { reshape } from '../../features/layers/actions';
import { currentInspection } from '../../document/inspection';

const STEPS = new Map([
  ['ArrowLeft', ['x', -1]],
  ['ArrowRight', ['x', 1]],
  ['ArrowUp', ['y', -1]],
  ['ArrowDown', ['y', 1]],
] as const);
const LARGE_STEP = 10;

let press = Symbol('nudge');

/** Arrow keys move the selected block, and with Alt resize it. A held key is one undo step. */
export function nudge(event: KeyboardEvent): void {
  const [axis, direction = 0] = [...STEPS].find(([key]) => key === event.key)?.[1] ?? [];
  const handles = currentInspection()?.handles;
  const key = event.altKey ? (axis === 'x' ? 'width' : 'height') : axis;
  if (!axis || !key || !handles?.[key]) return;
  event.preventDefault();
  if (!event.repeat) press = Symbol('nudge');
  reshape(handles, { [key]: direction * (event.shiftKey ? LARGE_STEP : 1) }, press);
}
