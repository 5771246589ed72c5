// From a node's final style to the inks, fonts and lengths that it is drawn with.
import { parseHex } from '../../../color/hex';
import { BLACK, fade } from '../../../color/rgba';
import type { Source } from '../../../document/pointer';
import type { Font, Ink, Origin, Radius, TextMeasurer } from '../../../scene/scene';
import { inStates, type Cascade } from '../documents/cascade';
import type { ViewDocument } from '../documents/document';
import type { ViewNode } from '../documents/nodes';
import type { Environment } from '../language/environment';
import type { FieldName } from '../language/fields';
import { pathIn } from '../language/references';
import type { Style } from '../language/style';
import { textOf } from '../language/value';
import type { DrawingInputs } from './drawing-inputs';
import type { Typefaces } from './typefaces';

/** All that a screen is laid out and drawn from. */
export interface LayoutContext {
  inputs: DrawingInputs;
  environment: Environment;
  document: ViewDocument;
  cascade: Cascade;
  typefaces: Typefaces;
  measure: TextMeasurer;
  /** How far everything that scrolls has been scrolled, from 0 to 1. */
  scroll: number;
}

export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const SIDES = {
  padding: ['paddingLeft', 'paddingTop', 'paddingRight', 'paddingBottom'],
  margin: ['marginLeft', 'marginTop', 'marginRight', 'marginBottom'],
} as const;

/** The style of a node, or of one of its parts, in the states that it is in. */
export class StyledNode {
  private knownFrame?: Edges;
  private knownFont?: Font;

  private constructor(
    readonly context: LayoutContext,
    readonly node: ViewNode,
    private readonly style: Style,
    private readonly parent?: StyledNode,
  ) {}

  static of(context: LayoutContext, node: ViewNode, parent?: StyledNode): StyledNode {
    return new StyledNode(context, node, inStates(context.cascade.of(node), node.states), parent);
  }

  /** The same style under another palette. */
  on(context: LayoutContext, parent?: StyledNode): StyledNode {
    const styled = new StyledNode(context, this.node, this.style, parent);
    [styled.knownFrame, styled.knownFont] = [this.frame, this.knownFont];
    return styled;
  }

  part(name: 'indicator' | 'knob'): StyledNode {
    const { context, node } = this;
    return new StyledNode(
      context,
      node,
      inStates(context.cascade.of(node).parts.get(name), node.states),
      this,
    );
  }

  /** Another style for something inside this node, such as a key. */
  with(style: Style): StyledNode {
    return new StyledNode(this.context, this.node, style, this);
  }

  value(name: FieldName): string | number | boolean | undefined {
    return this.style[name]?.value;
  }

  number(name: FieldName, fallback = 0): number {
    return Number(this.value(name) ?? fallback);
  }

  /** From 0 to 1. The firmware keeps it in a byte, so what is out of range wraps. */
  fraction(name: FieldName, fallback = 255): number {
    return (this.number(name, fallback) & 255) / 255;
  }

  /** A side's own field beats the shorthand, even from a lower layer. */
  edges(name: keyof typeof SIDES, more = 0): Edges {
    const [left, top, right, bottom] = SIDES[name];
    const all = this.number(name);
    const side = (field: FieldName): number => this.number(field, all) + more;
    return { left: side(left), top: side(top), right: side(right), bottom: side(bottom) };
  }

  /** From the node's edges to its content. */
  get frame(): Edges {
    return (this.knownFrame ??= this.edges('padding', Math.max(0, this.number('borderWidth'))));
  }

  /** Undefined for an unset, empty, unknown or malformed colour. */
  ink(name: FieldName, opacity = 1): Ink | undefined {
    const value = this.value(name);
    if (value === undefined || value === '') return undefined;
    const key = pathIn('color', value);
    const named = key === undefined ? undefined : this.context.inputs.color(key);
    const text = textOf(named) ?? String(value);
    const color = parseHex(text, 'none');
    if (!color) return undefined;
    const { source, through } = this.origin(name, named?.source);
    return { color: fade(color, opacity), isExempt: this.isDisabled, source, through };
  }

  /** Text alone takes its colour from above. */
  get textInk(): Ink {
    const ink = this.ink('textColor') ?? this.parent?.textInk ?? { color: BLACK };
    return this.isDisabled ? { ...ink, isExempt: true } : ink;
  }

  private get isDisabled(): boolean {
    return this.node.states.includes('disabled') || (this.parent?.isDisabled ?? false);
  }

  get radius(): Radius {
    return { size: this.number('radius'), ...this.origin('radius') };
  }

  get font(): Font {
    return (this.knownFont ??= {
      families: this.context.typefaces.familiesOf(String(this.value('font') ?? '')),
      size: Math.min(1000, Math.max(1, this.number('fontSize', 16))),
      weight: 400,
      ...this.origin('fontSize'),
    });
  }

  /** The palette's colour, the constant, the style's field and the node, as far as the value has them. */
  private origin(name: FieldName, color?: Source): Origin {
    const from = this.style[name]?.from;
    const through = [color, from?.token, from?.source].filter((each): each is Source => Boolean(each?.file));
    const source = through.shift();
    if (this.node.source.file) through.push(this.node.source);
    return { source, through };
  }
}
