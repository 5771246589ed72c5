// What the blocks around a declaration come to: its selector, its layer, and whether it applies.
import { quote } from '../wording';
import { isSupported, matchesMedia, type Medium } from './conditions';
import type { Doubt } from './sheet';
import { splitOutside, withoutComments } from './values';

export class Layer {
  /** Its place among all layers, the weakest first. It is set by `number`. */
  order = 0;
  private readonly inner = new Map<string | symbol, Layer>();

  /** The layer of a dotted name inside this one. Without a name, a new one. */
  at(name: string): Layer {
    return (name ? name.split('.') : [Symbol()]).reduce<Layer>((outer, step) => {
      const layer = outer.inner.get(step) ?? new Layer();
      outer.inner.set(step, layer);
      return layer;
    }, this);
  }

  /** A layer's own rules outweigh those of the layers inside it. */
  number(): void {
    const [waiting, strongestFirst] = [[this] as Layer[], [] as Layer[]];
    for (let layer = waiting.pop(); layer; layer = waiting.pop()) {
      strongestFirst.push(layer);
      for (const each of layer.inner.values()) waiting.push(each);
    }
    for (const [order, layer] of strongestFirst.reverse().entries()) layer.order = order;
  }
}

export interface Rule {
  selector: string;
  layer: Layer;
  /** Where the selector is written. */
  place?: Place;
  /** Why it may not apply. */
  doubt?: Doubt;
  /** For the block of a `@property` or a `@keyframes`, which styles no element. */
  defines?: { kind: string; name: string };
}

type Place = Pick<Doubt, 'file' | 'range'>;

const LONGEST_SELECTOR = 10_000;

/** @returns Undefined for a block that does not apply. */
export function ruleInside(outer: Rule, written: string, place: Place, medium: Medium): Rule | undefined {
  if (outer.defines) return outer;
  const prelude = withoutComments(written).trim();
  const [, keyword, rest = ''] = /^@(?:-webkit-)?([\w-]+)\s*(.*)$/s.exec(prelude) ?? [];
  if (keyword === undefined)
    return outer.selector.length > LONGEST_SELECTOR
      ? undefined
      : { ...outer, selector: nested(outer.selector, prelude), place };

  const doubted = (cause: string, more?: Partial<Doubt>): Rule => ({
    ...outer,
    doubt: outer.doubt && !outer.doubt.isAside ? outer.doubt : { cause, written, ...place, ...more },
  });
  const undecided = (): Rule => doubted(`Only a browser can tell where ${quote(prelude)} applies`);
  const kind = keyword.toLowerCase();
  switch (kind) {
    case 'layer':
      return { ...outer, layer: outer.layer.at(rest) };
    case 'property':
    case 'keyframes':
      return { ...outer, defines: { kind, name: rest } };
    case 'container':
      return undecided();
    case 'scope':
      // Any of its elements may be meant, and one that is nearer to its root wins a tie.
      return { ...undecided(), selector: `:where(${rootOfScope(rest)})` };
    case 'supports': {
      const verdict = isSupported(rest);
      return verdict === undefined ? undecided() : verdict ? outer : undefined;
    }
    case 'media': {
      const verdict = matchesMedia(rest, medium);
      if (verdict !== false) return verdict ? outer : undecided();
      if (matchesMedia(rest, { ...medium, scheme: 'dark' }) === false) return undefined;
      const cause = `The audit takes the system to be light, and ${quote(prelude)} is for a dark one`;
      return doubted(cause, { isMinor: true, isAside: true });
    }
    default:
      return undefined;
  }
}

function rootOfScope(prelude: string): string {
  const [first = ''] = splitOutside(prelude, ' ');
  return first.startsWith('(') ? first.slice(1, -1) : '*';
}

function nested(outer: string, list: string): string {
  if (!outer) return list.replace(/&(?![^[]*\])/g, ':root');
  const parent = `:is(${outer})`;
  return splitOutside(list, ',')
    .map((part) => (/&|:scope\b/.test(part) ? part.split(/&|:scope\b/).join(parent) : `${parent} ${part}`))
    .join();
}
