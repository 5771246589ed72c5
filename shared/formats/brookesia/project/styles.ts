import { listOf, quote } from '../../../wording';
import { environmentKey, type Environment } from '../language/environment';
import { Faults, type Fault } from '../language/faults';
import type { Scope } from '../language/references';
import { StyleReader, type NamedStyle } from '../language/style';
import { fieldOf, fieldsOf, valueAtPath, type Value } from '../language/value';

interface Reading {
  inputs: readonly Value[];
  used: ReadonlyMap<string, Value | undefined>;
  /** The parts of the environment that the styles depend on. Boards that agree in these share a reading. */
  seen: ReadonlyMap<keyof Environment, unknown>;
  styles: ReadonlyMap<string, NamedStyle>;
  faults: readonly Fault[];
}

const readings = new WeakMap<Value, Map<string, Reading>>();

/**
 * The same map comes back while the styles and the constants that they use stay the same. An edit to the palette
 * changes neither, so all that was laid out from the map is kept.
 * @param layers The `styles` of each asset, which the scope's constants hold merged.
 * @param own The entry's.
 */
export function stylesOf(
  layers: readonly (Value | undefined)[],
  own: Value | undefined,
  scope: Scope,
): ReadonlyMap<string, NamedStyle> {
  const inputs = [...layers, own].filter((value) => value !== undefined);
  const [owner = scope.constants] = inputs;
  const known = readings.get(owner) ?? new Map<string, Reading>();
  const key = environmentKey(scope.environment);
  const isCurrent = (last: Reading): boolean =>
    [...last.seen].every(([name, value]) => scope.environment[name] === value) &&
    last.inputs.length === inputs.length &&
    last.inputs.every((input, index) => input === inputs[index]) &&
    [...last.used].every(([path, value]) => value && value === valueAtPath(scope.constants, path));
  const reading = [...new Set([known.get(key) ?? [], ...known.values()].flat())].find(isCurrent) ?? {
    inputs,
    ...read(own, scope),
  };
  readings.set(owner, known.set(key, reading));
  for (const fault of reading.faults) scope.faults.list.push(fault);
  return reading.styles;
}

function read(own: Value | undefined, { constants, environment }: Scope): Omit<Reading, 'inputs'> {
  const [faults, used] = [new Faults(), new Map<string, Value | undefined>()];
  const seen = new Map<keyof Environment, unknown>();
  const watched = new Proxy(environment, {
    get: (target, name: keyof Environment) => seen.set(name, target[name]).get(name),
  });
  const reader = new StyleReader({ constants, environment: watched, faults, used }, 'theme');
  const styles = reader.named(constants.members?.get('styles'));
  for (const [key, style] of reader.named(own)) {
    const lost = [...fieldsOf(styles.get(key)?.from).keys()].filter((name) => !fieldOf(style.from, name));
    if (lost.length > 0) {
      const message = `A style in the entry replaces the assets’ ${quote(key)} whole, so it loses ${listOf(lost, 'and')}.`;
      faults.warn('style/replaces-asset', style.from.source, message);
    }
    styles.set(key, style);
  }
  return { used, seen, styles, faults: faults.list };
}
