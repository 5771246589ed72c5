import type { HeldVersion } from './held-version';
import type { Diagnostic } from './theme/diagnostic';

export interface ErrorDetails {
  /** The errors in the theme that stopped the work. */
  diagnostics?: readonly Diagnostic[];
  /** A version that the catalog does not have yet. */
  nextVersion?: string;
  /** The version that stands in the way, and whether it holds these very files. */
  held?: HeldVersion & { isSame: boolean };
}

/** A failure as plain data, fit to cross the bridge or be printed as JSON. */
export interface Failure extends ErrorDetails {
  code: string;
  message: string;
}

/** A failure that the user can act on: its message is shown as it is, with no stack trace. */
export class StudioError extends Error {
  override readonly name = 'StudioError';

  /** @param code Reads `area/name`. */
  constructor(
    readonly code: string,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }

  static from({ code, message, ...details }: Failure): StudioError {
    return new StudioError(code, message, details);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toFailure(error: unknown): Failure {
  return error instanceof StudioError
    ? { code: error.code, message: error.message, ...error.details }
    : { code: 'studio/unexpected', message: `Something unexpected went wrong: ${messageOf(error)}` };
}
