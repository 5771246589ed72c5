import { StudioError } from '../errors';
import { count } from '../wording';
import type { Diagnostic } from './diagnostic';

/** Errors block packing and publishing, never editing. */
export function themeHasErrors(errors: readonly Diagnostic[]): StudioError {
  const message = `The theme has ${count(errors.length, 'error')} to fix first.`;
  return new StudioError('theme/errors', message, { diagnostics: errors });
}

/** Text that cannot be read at all would give results for nothing but fallbacks. */
export function requireReadable(diagnostics: readonly Diagnostic[]): void {
  const unreadable = diagnostics.filter(
    ({ severity, code }) => severity === 'error' && /^(json\/syntax|text\/encoding|file\/.*)$/.test(code),
  );
  if (unreadable.length > 0) throw themeHasErrors(unreadable);
}

export function requireDecoded(diagnostics: readonly Diagnostic[]): void {
  requireReadable(diagnostics.filter(({ code }) => code === 'text/encoding'));
}
