import type { IconNode } from 'lucide';
import { createElement, type ReactElement } from 'react';

/** Decorative: whatever holds it carries the name. */
export function Icon({
  of,
  size = 16,
  className = '',
}: {
  of: IconNode;
  size?: number;
  className?: string;
}): ReactElement {
  return (
    <svg className={`icon ${className}`} width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
    </svg>
  );
}
