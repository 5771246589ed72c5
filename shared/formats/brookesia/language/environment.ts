import type { Scalar } from './value';

/** What the firmware knows of its display when it parses a file. */
export interface Environment {
  widthPx: number;
  heightPx: number;
  density: number;
  fontScale: number;
  language: string;
}

const NEGLIGIBLE = 1e-6;

export function isNegligible(number: number): boolean {
  return Math.abs(number) < NEGLIGIBLE;
}

/** To six significant digits, as C++ streams print it. */
export function formatDp(number: number): string {
  return `${isNegligible(number) ? 0 : Number(number.toPrecision(6))}dp`;
}

/** The firmware holds both factors as 32-bit floats. */
const READERS = new Map<string, (environment: Environment) => Scalar>([
  ['widthPx', ({ widthPx }) => widthPx],
  ['heightPx', ({ heightPx }) => heightPx],
  ['widthDp', ({ widthPx, density }) => formatDp(widthPx / Math.fround(density))],
  ['heightDp', ({ heightPx, density }) => formatDp(heightPx / Math.fround(density))],
  ['density', ({ density }) => Math.fround(density)],
  ['fontScale', ({ fontScale }) => Math.fround(fontScale)],
  ['language', ({ language }) => language],
  // Themes are parsed before one is selected.
  ['theme', () => 'default'],
]);

export const ENVIRONMENT_NAMES: readonly string[] = [...READERS.keys()];

export function environmentValue(environment: Environment, name: string): Scalar | undefined {
  return READERS.get(name)?.(environment);
}

export function environmentKey({ widthPx, heightPx, density, fontScale, language }: Environment): string {
  return [widthPx, heightPx, density, fontScale, language].join();
}
