import type { IconNode as LucideIcon } from 'lucide';
import { around, type Box } from './box';

export type Icon = LucideIcon;

const converted = new WeakMap<Icon, string[]>();

/** A Lucide icon's shapes as path data, which is all that the painter draws. */
export function iconPaths(icon: Icon): string[] {
  const paths = converted.get(icon) ?? icon.map(toPath);
  converted.set(icon, paths);
  return paths;
}

function toPath([tag, attributes]: Icon[number]): string {
  const number = (name: string): number => Number(attributes[name] ?? 0);
  switch (tag) {
    case 'circle':
      return roundedRectPath(around({ x: number('cx'), y: number('cy') }, 2 * number('r')), number('r'));
    case 'rect':
      return roundedRectPath(
        { x: number('x'), y: number('y'), width: number('width'), height: number('height') },
        number('rx'),
      );
    case 'line':
      return `M${number('x1')} ${number('y1')}L${number('x2')} ${number('y2')}`;
    case 'polyline':
      return `M${attributes.points ?? ''}`;
    case 'polygon':
      return `M${attributes.points ?? ''}Z`;
    default:
      return String(attributes.d ?? '');
  }
}

function roundedRectPath({ x, y, width, height }: Box, radius: number): string {
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  const turn = (dx: number, dy: number): string => `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}`;
  return `M${x + radius} ${y}h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}Z`;
}
