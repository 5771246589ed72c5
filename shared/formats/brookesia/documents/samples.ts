// App code fills a screen's lists and labels at run time. This stands in for it, by the names that the screen uses.
import { Anchor, Leaf, Mountain, Music, Rocket, Sparkles, Sun, Wind } from 'lucide';
import type { ThemeFiles } from '../../../theme/files';
import { fieldOf, textOf } from '../language/value';
import { pathBeside } from '../project/assets';
import { rootOf } from '../project/entries';
import type { ViewDocument } from './document';
import { descendantsOf, type ViewNode } from './nodes';

const ITEMS = [
  { name: 'Aurora', icon: Sparkles, tile: '#7C5CDB' },
  { name: 'Breeze', icon: Wind, tile: '#1E9BD7' },
  { name: 'Comet', icon: Rocket, tile: '#E2653C' },
  { name: 'Dune', icon: Sun, tile: '#DDA020' },
  { name: 'Echo', icon: Music, tile: '#D6457E' },
  { name: 'Fjord', icon: Mountain, tile: '#3E6FB8' },
  { name: 'Grove', icon: Leaf, tile: '#3A9E5B' },
  { name: 'Harbour', icon: Anchor, tile: '#1A9791' },
] as const;
const ROWS = 3;
/** By a label's id. */
const PHRASES = new Map(
  Object.entries({
    text: 'A message from the app',
    value: 'Default',
    description: 'A few words about it',
    primary: 'Open',
  }),
);
/** Words that say nothing of what a list or a template holds. */
const FILLER = new Set(['item', 'items', 'list', 'row', 'card', 'page', 'content', 'button', 'app']);

/** By a label's address. */
export type Texts = ReadonlyMap<string, string>;

/** The stock apps keep their labels' texts in `i18n/<language>.json`, beside the root. */
export function translationsOf(files: ThemeFiles, root: string, language: string): Texts {
  const tables = ['en', language].map((each) => rootOf(files, pathBeside(root, `i18n/${each}.json`)));
  const updates = tables.flatMap((table) => fieldOf(table, 'updates')?.items ?? []);
  const read = (name: string): string[] => updates.map((update) => textOf(fieldOf(update, name)) ?? '');
  const [paths, keys] = [read('path'), read('key')];
  return new Map(
    read('value').flatMap((value, index) =>
      keys[index] === 'labelProps.text' ? [[paths[index] ?? '', value] as const] : [],
    ),
  );
}

function wordsOf(name: string): string[] {
  return (
    name
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  );
}

/** How much of what app code hides is shown: nothing, a screen's main part, or all. */
export type Reveal = 'none' | 'main' | 'all';

interface SampleContext {
  reveals: (node: ViewNode) => boolean;
  /** Inside a copy of a template: which one, and the label that names it. */
  copy?: { index: number; title?: ViewNode };
}

function lacksPicture(node: ViewNode): boolean {
  return node.type === 'image' && !textOf(node.props.get('src')) && node.bindings.has('imageProps.src');
}

/** A letter that an app shows in place of a picture that it lacks. */
function isStandIn(node: ViewNode, parent: ViewNode | undefined): boolean {
  return node.type === 'label' && parent?.children.length === 2 && parent.children.some(lacksPicture);
}

const samples = new WeakMap<ViewDocument, Samples>();

export class Samples {
  private readonly filled = new Map<string, ViewNode>();

  private constructor(
    private readonly document: ViewDocument,
    private readonly texts: Texts,
  ) {}

  /** The same nodes come back while the document and its texts stay the same, so their layout can be kept. */
  static of(document: ViewDocument, texts: Texts): Samples {
    const last = samples.get(document);
    const isSame =
      last?.texts.size === texts.size &&
      [...texts].every(([address, text]) => last.texts.get(address) === text);
    const current = isSame ? last : new Samples(document, texts);
    samples.set(document, current);
    return current;
  }

  fill(root: ViewNode, reveal: Reveal): ViewNode {
    const isMain = (node: ViewNode): boolean => descendantsOf(node).length > descendantsOf(root).length / 2;
    const reveals = (node: ViewNode): boolean => reveal === 'all' || (reveal === 'main' && isMain(node));
    const key = [root.type, reveal, root.id].join();
    const node = this.filled.get(key) ?? this.node(root, undefined, '', { reveals });
    this.filled.set(key, node);
    return node;
  }

  private node(
    node: ViewNode,
    parent: ViewNode | undefined,
    above: string,
    context: SampleContext,
  ): ViewNode {
    const { copy } = context;
    const address = `${above}/${node.id}`;
    const isBlank =
      node.type === 'label' &&
      node.text === '' &&
      (copy !== undefined || node.bindings.has('labelProps.text'));
    const isRevealed = node.isHidden && node.bindings.has('commonProps.hidden') && context.reveals(node);
    const isList = node.type === 'container' && node.layout.type === 'flex' && node.children.length === 0;
    const { name, ...picture } = ITEMS[(copy?.index ?? 0) % ITEMS.length] ?? ITEMS[0];
    const text = node === copy?.title ? name : isBlank ? sampleText(node, parent) : node.text;
    return {
      ...node,
      isHidden: (node.isHidden && !isRevealed) || isStandIn(node, parent),
      text: this.texts.get(address) ?? text,
      picture: lacksPicture(node) ? { ...picture, width: 48, height: 48, source: node.source } : undefined,
      children:
        isList && !copy
          ? this.copiesFor(node, address)
          : node.children.map((child) => this.node(child, node, address, context)),
    };
  }

  /** Of the template whose name has most in common with the list's address. A plain list takes any row. */
  private copiesFor(list: ViewNode, address: string): ViewNode[] {
    const words = wordsOf(address);
    const candidates = Array.from(this.document.looseTemplates.values(), (template) => {
      const own = wordsOf(template.id);
      const shared = own.filter((word) => !FILLER.has(word) && words.some((other) => other.startsWith(word)));
      const isRow = /^(list|items)$/.test(list.id) && own.includes('row');
      return { template, parts: descendantsOf(template), score: shared.length + Number(isRow) / 2 };
    });
    const [best] = candidates
      .filter(({ parts, score }) => parts.length > 1 && score > 0)
      .sort((a, b) => b.score - a.score || b.parts.length - a.parts.length);
    if (!best) return [];
    const title = best.parts.flatMap((part) =>
      part.children.filter((child) => child.type === 'label' && !isStandIn(child, part)),
    )[0];
    return Array.from({ length: list.layout.isRow ? ITEMS.length : ROWS }, (_, index) =>
      this.node({ ...best.template, isHidden: false }, list, address, {
        reveals: () => true,
        copy: { index, title },
      }),
    );
  }
}

/** The label's id in words, or where that says nothing its parent's. */
function sampleText({ id }: ViewNode, parent: ViewNode | undefined): string {
  const name = id === 'label' ? (parent?.id ?? id) : id;
  return (
    PHRASES.get(name) ??
    wordsOf(name)
      .join(' ')
      .replace(/^./, (letter) => letter.toUpperCase())
  );
}
