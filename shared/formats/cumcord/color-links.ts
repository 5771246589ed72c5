import type { Rgba } from '../../color/rgba';
import type { Control } from '../contract/controls';

/** By selector, then by variable. */
type Scopes = ReadonlyMap<string, ReadonlyMap<string, Control>>;

const MOST_HOPS = 8;

/**
 * Lets a colour follow another through `var()`, and keeps the picker on one that does.
 * @param controls Those of one scope. They are added to in place, since there may be thousands.
 */
export function linked(controls: ReadonlyMap<string, Control>, scope: string, scopes: Scopes): Control[] {
  const referenceScopes = [scope, ':root'];
  return Array.from(controls, ([name, control]): Control => {
    // Bare channels, as in `1, 2, 3`, are a colour only inside `rgb()`.
    if (control.kind === 'color' && control.notation !== 'decimal') {
      control.referenceScopes = referenceScopes;
      control.reference = { text: `var(${name})`, scope };
    }
    const color = control.kind === 'text' ? colorBehind(control, scope, scopes, 0) : undefined;
    if (control.kind !== 'text' || !color) return control;
    return {
      ...control,
      kind: 'property',
      type: 'color',
      color,
      referenceScopes,
      origins: [],
      isRare: false,
    };
  });
}

function colorBehind(
  control: Control | undefined,
  scope: string,
  scopes: Scopes,
  hops: number,
): Rgba | undefined {
  if (control?.kind === 'color')
    return control.notation === 'decimal' ? undefined : (control.value ?? control.fallback);
  const name = control?.kind === 'text' ? /^var\(\s*(--[^\s,)]+)\s*\)$/.exec(control.value)?.[1] : undefined;
  if (name === undefined || hops === MOST_HOPS) return undefined;
  return colorBehind(scopes.get(scope)?.get(name) ?? scopes.get(':root')?.get(name), scope, scopes, hops + 1);
}
