import type { Failure } from '../../../shared/errors';

/** A failure that only counts a theme's errors is told by the first of them. */
export function causeOf({ message, diagnostics = [] }: Failure): string {
  const [first, ...others] = diagnostics;
  if (!first) return message;
  return `${first.file}, line ${first.line}: ${first.message}${others.length > 0 ? ` And ${others.length} more.` : ''}`;
}
