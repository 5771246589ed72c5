// What every reader of token files gives.
import type { Rgba } from '../../color/rgba';
import { StudioError } from '../../errors';
import { LIMITS } from '../../limits';
import { formatNumber } from '../../wording';
import type { Brightness } from '../roles';

/** With neither a colour nor a fault, it is a value of another kind. */
export interface Token {
  name: string;
  color?: Rgba;
  /** Why a value that may be meant as a colour gives none. */
  fault?: string;
}

/** A file's tokens as they stand in one of its modes, such as light, dark or a named theme. */
export interface Sheet {
  /** Empty for the values that hold when no mode is asked for. */
  name: string;
  /** What the file says of it. Its colours may say otherwise. */
  brightness?: Brightness;
  tokens: Token[];
}

/** `bgColor-onEmphasis2` is `bg color on emphasis 2`. */
export function wordsOf(name: string): string[] {
  return Array.from(name.matchAll(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{N}+/gu), ([word]) =>
    word.toLowerCase(),
  );
}

export function brightnessNamed(name: string): Brightness | undefined {
  return wordsOf(name).find((word) => word === 'dark' || word === 'light');
}

export function requireFewEnough(values: number): void {
  if (values > LIMITS.tokenValues)
    throw new StudioError(
      'limit/tokens',
      `It has over ${formatNumber(LIMITS.tokenValues)} values in all its modes, which is the limit.`,
    );
}

export function requireFewModes(modes: number): void {
  if (modes > LIMITS.tokenModes)
    throw new StudioError('limit/tokens', `It has over ${LIMITS.tokenModes} modes, which is the limit.`);
}
