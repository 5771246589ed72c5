import { CAPABILITIES } from './tokens';

/** A manifest's `requires`. */
export interface Requirements {
  schema?: number;
  dilink?: readonly string[];
  vehicleCapabilities?: readonly string[];
  modernWebview?: boolean;
  minBridge?: string;
}

/** A car, as the vendor's SDK describes one. */
export interface CarTarget {
  dilinkFamily: string;
  vehicleCapabilityBits?: number;
  vehicleCapabilities?: readonly string[];
  bridgeVersion?: string;
  modernWebview?: boolean;
}

export type Incompatibility =
  | 'unsupported_requires_schema'
  | 'dilink_unsupported'
  | 'missing_vehicle_capabilities'
  | 'webview_too_old'
  | 'bridge_too_old';

/** Why the car would refuse the theme, in the SDK's codes and order; empty when it fits. */
export function incompatibilities(requires: Requirements | undefined, car: CarTarget): Incompatibility[] {
  if (!requires) return [];
  if ((requires.schema ?? 1) > 1) return ['unsupported_requires_schema'];
  const reasons: Incompatibility[] = [];
  if (requires.dilink && !requires.dilink.includes(car.dilinkFamily)) reasons.push('dilink_unsupported');
  if (missingCapabilities(requires, car).length > 0) reasons.push('missing_vehicle_capabilities');
  if (requires.modernWebview && !car.modernWebview) reasons.push('webview_too_old');
  if (requires.minBridge !== undefined && !isAtLeast(car.bridgeVersion ?? '', requires.minBridge)) {
    reasons.push('bridge_too_old');
  }
  return reasons;
}

export function missingCapabilities(requires: Requirements, car: CarTarget): string[] {
  const bits = car.vehicleCapabilityBits;
  // The bits win over the list, even when they are 0.
  const present: readonly string[] =
    bits === undefined ? (car.vehicleCapabilities ?? []) : CAPABILITIES.filter((_, bit) => bits & (1 << bit));
  return (requires.vehicleCapabilities ?? []).filter((name) => !present.includes(name));
}

/** Each dotted part's leading integer, so `2.0.0-rc.1` reads as 2.0.0.1 and `v2` not at all. */
export function parseVersion(version: string): number[] | undefined {
  const parts = version
    .trim()
    .split('.')
    .map((part) => parseInt(part, 10));
  return parts.some(Number.isNaN) ? undefined : parts;
}

/** False when either version cannot be read. */
export function isAtLeast(version: string, least: string): boolean {
  const [have, want] = [parseVersion(version), parseVersion(least)];
  if (!have || !want) return false;
  for (let index = 0; index < Math.max(have.length, want.length); index++) {
    const difference = (have[index] ?? 0) - (want[index] ?? 0);
    if (difference !== 0) return difference > 0;
  }
  return true;
}
