import { STATES } from '../language/fields';
import { settingsOf, type StatefulStyle, type Style, type StyleSet } from '../language/style';
import { EMPTY, textOf } from '../language/value';
import type { Theme } from '../project/theme';
import type { ViewDocument } from './document';
import type { ViewNode } from './nodes';

const BUILT_IN_VALUES = {
  borderWidth: 0,
  radius: 0,
  padding: 0,
  margin: 0,
  shadowWidth: 0,
  shadowOffsetX: 0,
  shadowOffsetY: 0,
  lineWidth: 0,
  opacity: 255,
  imageOpacity: 255,
  // In pixels, whatever the density.
  fontSize: 16,
};

const BUILT_IN: StyleSet = {
  style: Object.fromEntries(
    Object.entries(BUILT_IN_VALUES).map(([name, value]) => [name, { value, from: EMPTY }]),
  ),
  states: new Map(),
  parts: new Map(),
};

const cascades = new WeakMap<Theme['styles'], WeakMap<ViewDocument, Cascade>>();

/** Gives each node its final style. A node takes nothing from its parent. */
export class Cascade {
  private readonly shared = new Map<string, StyleSet>();
  private readonly finals = new WeakMap<ViewNode, StyleSet>();

  private constructor(
    private readonly styles: Theme['styles'],
    private readonly document: ViewDocument,
  ) {}

  /** The same one for as long as the theme's styles and the document stay the same. */
  static of({ styles }: Theme, document: ViewDocument): Cascade {
    const known = cascades.get(styles) ?? new WeakMap<ViewDocument, Cascade>();
    const cascade = known.get(document) ?? new Cascade(styles, document);
    cascades.set(styles, known.set(document, cascade));
    return cascade;
  }

  /** The document's style of that name hides the theme's: the two are never merged. */
  named(name: string): StyleSet | undefined {
    return this.document.styles.get(name) ?? this.styles.get(name);
  }

  of(node: ViewNode): StyleSet {
    const final = this.finals.get(node) ?? overlay(this.below(node), node.own);
    this.finals.set(node, final);
    return final;
  }

  private below({ type, styleRefs }: ViewNode): StyleSet {
    const names = styleRefs.map((ref) => textOf(ref) ?? '');
    const key = [type, ...names].join('\n');
    const { styles } = this;
    const layers = (): (StyleSet | undefined)[] => [
      styles.get('all'),
      styles.get(type),
      ...names.map((name) => this.named(name)),
    ];
    const below =
      this.shared.get(key) ??
      layers().reduce<StyleSet>((under, over) => (over ? overlay(under, over) : under), BUILT_IN);
    this.shared.set(key, below);
    return below;
  }
}

function overlay(under: StyleSet, over: StyleSet): StyleSet {
  return { ...overlayStates(under, over), parts: overlayMaps(under.parts, over.parts, overlayStates) };
}

function overlayStates(under: StatefulStyle, over: StatefulStyle): StatefulStyle {
  const fields = (a: Style, b: Style): Style => (Object.keys(b).length === 0 ? a : { ...a, ...b });
  return { style: fields(under.style, over.style), states: overlayMaps(under.states, over.states, fields) };
}

function overlayMaps<Item>(
  under: ReadonlyMap<string, Item>,
  over: ReadonlyMap<string, Item>,
  combine: (under: Item, over: Item) => Item,
): ReadonlyMap<string, Item> {
  if (over.size === 0) return under;
  const result = new Map(under);
  for (const [key, item] of over) {
    const below = under.get(key);
    result.set(key, below ? combine(below, item) : item);
  }
  return result;
}

/** What shows while these states are active. */
export function inStates(styles: StatefulStyle | undefined, active: readonly string[]): Style {
  if (!styles || active.length === 0) return styles?.style ?? {};
  const layers = STATES.filter((state) => active.includes(state)).map((state) => {
    const style = styles.states.get(state) ?? {};
    // In a state an empty colour lets the base show through, and a tint's strength counts only beside its colour.
    return settingsOf(style).filter(
      ([name, { value }]) => value !== '' && (name !== 'imageRecolorOpacity' || style.imageRecolor),
    );
  });
  return { ...styles.style, ...Object.fromEntries(layers.flat()) };
}
