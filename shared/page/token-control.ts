import { parseWebColor } from '../color/web';
import type { Control } from '../formats/contract/controls';

const LENGTH = /^(\d*\.?\d+)(px|rem|em|ch|%|vw|vh)$/;
const SLIDERS: Readonly<Record<string, { end: number; step: number }>> = {
  px: { end: 64, step: 1 },
  rem: { end: 4, step: 0.05 },
  em: { end: 4, step: 0.05 },
};
const FONT_STACKS = [
  'system-ui, sans-serif',
  "Georgia, 'Times New Roman', serif",
  "'Trebuchet MS', Verdana, sans-serif",
  'ui-monospace, Menlo, Consolas, monospace',
];

type Base = Pick<Control, 'label' | 'help' | 'source' | 'canUnset'>;

/**
 * The control that suits a CSS value: a colour, a length, or else text.
 * @param fallback Stands in while the value is not set.
 */
export function tokenControl(base: Base, value: string | undefined, fallback = ''): Control {
  const text = (value ?? fallback).trim();
  const color = parseWebColor(text);
  if (color)
    return {
      kind: 'color',
      // One by one, since a spread is slow over thousands of tokens.
      label: base.label,
      help: base.help,
      source: base.source,
      canUnset: base.canUnset,
      value: value === undefined ? undefined : color,
      fallback: color,
      notation: /^\d/.test(text) ? 'decimal' : 'hex',
    };
  const [, number, unit] = LENGTH.exec(text) ?? [];
  if (unit !== undefined) {
    const { end, step } = SLIDERS[unit] ?? { end: 100, step: 1 };
    return {
      kind: 'slider',
      ...base,
      value: Number(number),
      fallback: 0,
      min: 0,
      max: end * (Math.floor(Number(number) / end) + 1),
      limits: {},
      step,
      unit,
    };
  }
  return {
    kind: 'text',
    ...base,
    value: value ?? '',
    placeholder: fallback,
    suggestions: /font/i.test(base.source.pointer) ? FONT_STACKS : undefined,
  };
}
