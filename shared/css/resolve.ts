// An element's values with their variables put in, and where each came from.
import { LIMITS } from '../limits';
import { quote } from '../wording';
import type { Cascade, Declared, Offer } from './cascade';
import type { Doubt, Origin } from './sheet';
import { withoutComments } from './values';

/** What a value rests on. */
export interface Trace {
  /** The declarations of the variables that it came through, the nearest first. */
  variables: readonly Offer[];
  /** The theme's, if that had a hand in it, and whoever else gave it a value. */
  origins: readonly Origin[];
  doubts: readonly Doubt[];
}

export interface Value extends Trace {
  /** Absent where nothing is declared, or a variable has neither a value nor a fallback. */
  text?: string;
  offer?: Offer;
}

export interface Surroundings {
  definitions: Cascade['definitions'];
  /** The stylesheets that were not read, which may set any variable. */
  unread: readonly Doubt[];
  /** The page stands in for one that has more variables. */
  isStandIn: boolean;
}

export const NO_TRACE: Trace = { variables: [], origins: [], doubts: [] };
const LONGEST_VALUE = 10_000;

export function joined(...traces: readonly Trace[]): Trace {
  const all = <Item>(pick: (trace: Trace) => readonly Item[]): Item[] => [...new Set(traces.flatMap(pick))];
  return {
    variables: all(({ variables }) => variables),
    origins: all(({ origins }) => origins),
    doubts: all(({ doubts }) => doubts),
  };
}

export function doubtAt({ declaration, sheet }: Offer, cause: string, isMinor = false): Doubt {
  const { name, value: written, range } = declaration;
  return { cause, written, file: sheet.file, range, variable: name, isMinor };
}

export class Values {
  private readonly known = new Map<string, Value>();

  constructor(
    private readonly declared: Declared | undefined,
    private readonly surroundings: Surroundings,
    private readonly parent?: Values,
  ) {}

  /** As the element itself declares it. */
  of(property: string, depth = 0): Value {
    const offers = this.declared?.get(property);
    if (!offers) return NO_TRACE;
    const offer = offers[0]?.doubt ? undefined : offers[0];
    const doubts = offers.flatMap(({ doubt, declaration }) =>
      doubt && declaration.value !== offer?.declaration.value ? doubt : [],
    );
    if (!offer) return { ...NO_TRACE, doubts };
    const { origin } = offer.sheet;
    const used: Value[] = [];
    const text = substitute(withoutComments(offer.declaration.value), depth, (name, hasFallback) => {
      const value = this.variable(name, depth + 1);
      used.push(value);
      if (!value.offer && origin === 'theme') doubts.push(...this.whyUnset(name, offer, hasFallback, value));
      return value.text;
    });
    const isPassedOn = origin !== 'theme' && used.some((value) => value.offer);
    const own = { variables: [], origins: isPassedOn ? [] : [origin], doubts };
    return { ...joined(own, ...used), text: text?.trim(), offer };
  }

  private whyUnset(name: string, user: Offer, hasFallback: boolean, { doubts }: Value): readonly Doubt[] {
    const { unread, isStandIn } = this.surroundings;
    if (unread.length > 0 || hasFallback || !isStandIn || doubts.length > 0) return unread;
    const cause = `${quote(name)} is set neither by the theme nor by the preview’s page`;
    return [{ ...doubtAt(user, cause), written: name }];
  }

  private variable(name: string, depth: number): Value {
    const registration = this.surroundings.definitions.get(name);
    if (!registration && !this.declared?.has(name)) return this.parent?.variable(name, depth) ?? NO_TRACE;
    const known = this.known.get(name);
    if (known) return known;
    // Noted first, so that a variable which names itself has no value.
    this.known.set(name, { ...NO_TRACE, offer: this.declared?.get(name)?.[0] });
    const own = this.of(name, depth);
    const descriptor = (wanted: string): Offer | undefined =>
      registration?.filter(({ declaration }) => declaration.name === wanted).at(-1);
    const keyword = own.offer ? own.text?.toLowerCase() : 'unset';
    const isInherited =
      keyword === 'inherit' ||
      (/^(unset|revert)$/.test(keyword ?? '') && descriptor('inherits')?.declaration.value !== 'false');

    let value: Value = { ...own, variables: [own.offer ?? [], own.variables].flat() };
    if (isInherited && this.parent) {
      const inherited = this.parent.variable(name, depth);
      value = { ...inherited, ...joined(own, inherited) };
    } else if (/^(inherit|unset|revert|initial)$/.test(keyword ?? '')) {
      const initial = descriptor('initial-value');
      const origins = initial ? [initial.sheet.origin] : own.origins;
      value = { ...own, origins, text: initial?.declaration.value, offer: initial ?? own.offer };
    }
    this.known.set(name, value);
    return value;
  }
}

/** Undefined where a variable has neither a value nor a fallback. */
function substitute(
  value: string,
  depth: number,
  lookUp: (name: string, hasFallback: boolean) => string | undefined,
): string | undefined {
  const start = value.search(/\bvar\(/i);
  if (start < 0) return value;
  const call = value.slice(start, closingOf(value, start + 'var'.length) + 1);
  const [, name = '', fallback] = /^var\(\s*([^\s,)]+)\s*(?:,(.*))?\)$/is.exec(call) ?? [];
  if (depth > LIMITS.nesting || !name) return undefined;
  const found =
    lookUp(name, fallback !== undefined) ??
    (fallback === undefined ? undefined : substitute(fallback.trim(), depth + 1, lookUp));
  if (found === undefined || found.length > LONGEST_VALUE) return undefined;
  const rest = substitute(value.slice(start + call.length), depth + 1, lookUp);
  return rest === undefined ? undefined : value.slice(0, start) + found + rest;
}

function closingOf(text: string, open: number): number {
  let at = open;
  for (let depth = 1; depth > 0 && ++at < text.length;)
    depth += Number(text[at] === '(') - Number(text[at] === ')');
  return at;
}
