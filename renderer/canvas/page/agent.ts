import type { Point } from '../../../shared/scene/box';
import type { FrameMessage, SheetUpdate } from './messages';

/**
 * Runs inside a theme's frame, before the page's own scripts. It is sent there as text, so it can use nothing
 * from outside its own body.
 */
export function runAgent(scrollTop: number, revealed: string): void {
  document.currentScript?.remove();
  const send = (message: FrameMessage): void => {
    parent.postMessage(message, '*');
  };
  // No content policy governs these.
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) Reflect.deleteProperty(window, name);

  const rulesOf = (parentRule: CSSStyleSheet | CSSGroupingRule | null): CSSStyleRule[] => {
    try {
      return [...(parentRule?.cssRules ?? [])].flatMap((rule) => {
        if (rule instanceof CSSStyleRule) return rule;
        if (rule instanceof CSSImportRule) return rulesOf(rule.styleSheet);
        const isOff = rule instanceof CSSMediaRule && !matchMedia(rule.conditionText).matches;
        return rule instanceof CSSGroupingRule && !isOff ? rulesOf(rule) : [];
      });
    } catch {
      // A sheet from another site cannot be read.
      return [];
    }
  };
  /** Without the states and generated parts, which no element is in or has by itself. */
  const matches = (selector: string, test: (plain: string) => boolean): boolean => {
    try {
      return test(
        selector
          .replace(/(^|[\s>+~,])(?=::)/g, '$1*')
          .replace(/::[\w-]+(\([^)]*\))?|:(hover|active|focus[\w-]*|visited|before|after)\b/g, ''),
      );
    } catch {
      return false;
    }
  };

  const countSelectors = (): void => {
    const sheet = document.querySelector<HTMLStyleElement>('style[data-counted]')?.sheet;
    if (!sheet) return;
    const selectors = rulesOf(sheet).flatMap(({ selectorText }) => selectorText.split(/,(?![^([]*[)\]])/));
    const matched = selectors.filter((selector) =>
      matches(selector, (plain) => document.querySelector(plain) !== null),
    );
    send({ kind: 'counted', matched: matched.length, total: selectors.length });
  };

  /** The element's own first, then what it inherits or stands on, each followed through the variables that it names. */
  const variablesOf = (target: Element): string[] => {
    const rules = [...document.styleSheets].flatMap(rulesOf).reverse();
    const [found, settled, aliases] = [new Set<string>(), new Set<string>(), new Map<string, string[]>()];
    for (let element: Element | null = target; element; element = element.parentElement) {
      const owner = element;
      const own = rules.filter(({ selectorText }) => matches(selectorText, (plain) => owner.matches(plain)));
      const texts = [owner.getAttribute('style') ?? '', ...own.map(({ style }) => style.cssText)];
      const declarations = texts.flatMap((text) => [...text.matchAll(/([\w-]+)\s*:([^;]*)/g)]);
      const kindOf = (property: string): string | undefined =>
        /^(color|font|background)(-family|-color|-image)?$/.exec(property)?.[1];
      for (const [, property = '', value = ''] of declarations) {
        const names = Array.from(value.matchAll(/var\(\s*(--[^\s,)]+)/g), ([, name = '']) => name);
        if (property.startsWith('--')) aliases.set(property, [...(aliases.get(property) ?? []), ...names]);
        else if (owner === target || !settled.has(kindOf(property) ?? ''))
          for (const name of names) found.add(name);
      }
      settled.add('');
      for (const [, property = '', value = ''] of declarations)
        if (!/inherit|transparent|none/.test(value)) settled.add(kindOf(property) ?? '');
    }
    // A set's iteration takes in what is added on the way.
    for (const name of found) for (const alias of aliases.get(name) ?? []) found.add(alias);
    return [...found].slice(0, 200);
  };

  /** Of the text at the point, or else of the nearest background. */
  const colorAt = ({ x, y }: Point): string => {
    const elements = document.elementsFromPoint(x, y);
    const isOnText = [...(elements[0]?.childNodes ?? [])].some((node) => {
      const range = new Range();
      range.selectNode(node);
      const boxes = node instanceof Text ? [...range.getClientRects()] : [];
      return boxes.some(({ left, top, right, bottom }) => x >= left && x < right && y >= top && y < bottom);
    });
    const styles = [...elements, document.body].map((element) => getComputedStyle(element));
    const grounds = styles.map(({ backgroundColor }) => backgroundColor);
    return (
      (isOnText
        ? styles[0]?.color
        : grounds.find((color) => !color.endsWith(', 0)') || color.startsWith('rgb('))) ?? '#fff'
    );
  };

  const marker = new CSSStyleSheet();
  marker.replaceSync(
    '[data-studio-picked] { outline: 2px solid #6c7cff !important; outline-offset: -2px !important; }',
  );
  document.adoptedStyleSheets = [marker];
  const unmark = (): void =>
    document.querySelector('[data-studio-picked]')?.removeAttribute('data-studio-picked');

  // `scrollIntoView` would scroll the window around the frame too.
  const reveal = (selector: string): void => {
    const element = document.querySelector(selector);
    element?.setAttribute('data-studio-picked', '');
    if (element)
      scrollBy({ top: element.getBoundingClientRect().top - innerHeight / 2, behavior: 'instant' });
  };

  addEventListener(
    'click',
    (event) => {
      const { target } = event;
      if (!(target instanceof Element)) return;
      if (target.closest('a, [type="submit"]')) event.preventDefault();
      unmark();
      const element = [target.localName, ...[...target.classList].slice(0, 2)].join('.').slice(0, 80);
      send({ kind: 'picked', element, variables: variablesOf(target) });
      target.setAttribute('data-studio-picked', '');
    },
    { capture: true },
  );
  addEventListener('message', ({ source, data }: MessageEvent<SheetUpdate | Point | string>) => {
    if (source !== parent) return;
    if (typeof data === 'object' && 'x' in data) {
      send({ kind: 'sampled', ...data, color: colorAt(data) });
      return;
    }
    unmark();
    if (typeof data === 'string') {
      reveal(data);
      return;
    }
    for (const [index, css] of data)
      document.querySelector(`style[data-sheet="${index}"]`)?.replaceChildren(css);
    countSelectors();
  });
  addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    if (/^(https?|wss?):/.test(blockedURI)) send({ kind: 'blocked', url: blockedURI.slice(0, 2000) });
  });
  addEventListener('scroll', () => {
    send({ kind: 'scrolled', top: scrollY });
  });
  addEventListener('load', () => {
    scrollTo({ top: scrollTop, behavior: 'instant' });
    if (revealed) reveal(revealed);
    countSelectors();
  });
}
