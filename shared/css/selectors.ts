// Which elements of a page at rest a selector matches.
import Specificity from '@bramus/specificity';
import { selectAll } from 'css-select';
import { AttributeAction, isTraversal, parse, SelectorType, type Selector } from 'css-what';
import type { AnyNode, Document, Element } from 'domhandler';
import { splitOutside } from './values';

export interface Matches {
  elements: [element: Element, specificity: number][];
  /** A part of the list that is not understood. The elements are then those that the rest of it would match. */
  unknown?: string;
}

/** css-select has more, which are jQuery's and which no browser takes. */
const UNDERSTOOD =
  /^(is|where|not|has|root|scope|empty|lang|link|any-link|disabled|enabled|checked|required|optional|(first|last|only|nth|nth-last)-(child|of-type))$/;
/** Nothing on a page at rest is in one of these. */
const STATES =
  /^(hover|active|visited|focus(-visible|-within)?|target|fullscreen|modal|popover-open|(-webkit-)?autofill|user-(in)?valid|host)$/;
const OF_OTHER_BROWSERS = /^-(moz|ms|o)-/;
const ANYTHING: Selector = { type: SelectorType.Universal, namespace: null };
const NOTHING: Selector = { type: SelectorType.Pseudo, name: 'not', data: [[ANYTHING]] };

export class Matcher {
  private readonly known = new Map<string, Matches>();
  private readonly classes: ReadonlySet<string | undefined>;

  constructor(private readonly document: Document) {
    this.classes = new Set(this.find('[class]').flatMap(({ attribs }) => attribs.class?.split(/\s+/)));
  }

  find(selector: string | Selector[][]): Element[] {
    return selectAll<AnyNode, Element>(selector, this.document);
  }

  match(list: string): Matches {
    const matches = this.known.get(list) ?? this.search(list);
    this.known.set(list, matches);
    return matches;
  }

  private search(list: string): Matches {
    const unknown: string[] = [];
    try {
      const elements = splitOutside(list, ',').flatMap((text) => {
        const [written = []] = parse(text);
        if (written.some((part) => 'name' in part && isPseudo(part) && OF_OTHER_BROWSERS.test(part.name)))
          throw new SyntaxError(text);
        const selector = atRest(written, unknown);
        // Most of a stylesheet is for other pages, and a search walks the whole of this one.
        if (selector.some((part) => part === NOTHING || this.lacks(part))) return [];
        const specificity = specificityOf(text);
        return this.find([selector]).map((element): [Element, number] => [element, specificity]);
      });
      // Its parser is the stricter one.
      if (elements.length > 0) Specificity.calculate(list);
      return { elements, unknown: unknown[0] };
    } catch {
      // One malformed selector makes a browser drop the whole list.
      return { elements: [] };
    }
  }

  private lacks(part: Selector): boolean {
    return (
      part.type === SelectorType.Attribute &&
      part.name === 'class' &&
      part.action === AttributeAction.Element &&
      !this.classes.has(part.value)
    );
  }
}

function isPseudo({ type }: Selector): boolean {
  return type === SelectorType.Pseudo || type === SelectorType.PseudoElement;
}

/** States and generated parts match nothing. What is not understood matches anything, and is noted. */
function atRest(selector: readonly Selector[], unknown: string[]): Selector[] {
  return selector.map((part) => {
    if (part.type === SelectorType.PseudoElement) return NOTHING;
    if (isTraversal(part) || !('name' in part)) return part;
    if (part.type !== SelectorType.Pseudo) {
      if (part.namespace === null) return part;
      unknown.push(`${part.namespace}|${part.name}`);
      return ANYTHING;
    }
    const { name, data } = part;
    if (STATES.test(name) || OF_OTHER_BROWSERS.test(name)) return NOTHING;
    if (!UNDERSTOOD.test(name) || (typeof data === 'string' && /\sof\s/i.test(data))) {
      unknown.push(typeof data === 'string' ? `:${name}(${data})` : `:${name}`);
      return ANYTHING;
    }
    if (!Array.isArray(data)) return part;
    const before = unknown.length;
    const inner = data.map((each) => atRest(each, unknown));
    return name === 'not' && unknown.length > before ? ANYTHING : { ...part, data: inner };
  });
}

function specificityOf(selector: string): number {
  const [ids = 0, classes = 0, types = 0] = Specificity.calculate(selector)[0]?.toArray() ?? [];
  return ids * 1e6 + classes * 1e3 + types;
}
