import { StudioError } from '../errors';
import { count } from '../wording';
import type { Diagnostic } from './diagnostic';

/** Errors block packing and publishing, never editing. */
export function themeHasErrors(errors: readonly Diagnostic[]): StudioError {
  const message = `The theme has ${count(errors.length, 'error')} to fix first.`;
  return new StudioError('theme/errors', message, { diagnostics: errors });
}
