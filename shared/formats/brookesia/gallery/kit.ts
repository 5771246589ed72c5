// The gallery is a document like any app's, so that it shows a theme through the same cascade and layout.
import { parseHex } from '../../../color/hex';
import { BLACK, readableOn } from '../../../color/rgba';
import type { JsonObject, JsonValue } from '../../../document/json-value';
import { reference, pathIn } from '../language/references';
import { textOf } from '../language/value';
import type { Theme } from '../project/theme';

export type Node = JsonObject;

/** A stock colour's name, and a grey for a palette that lacks it. */
const ROLES = {
  accent: ['primary.fill', '#5B6B7F'],
  track: ['border.default', '#B4BAC2'],
  muted: ['text.muted', '#7D848C'],
} as const;

export function dp(length: number): string {
  return `${Math.round(length)}dp`;
}

export function sized(width: number | string, height: number | string = 'wrap', more: JsonObject = {}): Node {
  const side = (length: number | string): string => (typeof length === 'number' ? dp(length) : length);
  return { placement: { width: side(width), height: side(height), ...more } };
}

export const GROWING: Node = sized(0, 'wrap', { flexGrow: 1 });

export function label(text: string, style?: string, more: Node = {}): Node {
  return { type: 'label', labelProps: { text }, styleRefs: style ? [style] : [], ...more };
}

export function icon(name: string, side: number, more: Node = {}): Node {
  return {
    type: 'image',
    imageProps: { src: reference('image', name), innerAlign: 'contain' },
    styleRefs: ['app.iconRecolor'],
    ...sized(side, side),
    ...more,
  };
}

export function flex(
  flow: string,
  gap: number,
  children: readonly Node[],
  more: Node = {},
  mainAlign = 'start',
): Node {
  return {
    type: 'container',
    commonProps: { scrollable: false },
    layout: {
      type: 'flex',
      flexFlow: flow,
      gap: dp(gap),
      mainAlign,
      crossAlign: flow === 'row' ? 'center' : 'start',
    },
    ...sized('match'),
    children: children.map((child, index) => ({ id: `child${index}`, ...child })),
    ...more,
  };
}

export function centered(child: Node, more: Node): Node {
  return flex('row', 0, [child], more, 'center');
}

/** The measures of one screen, in dp, and what the theme has to offer. */
export class Kit {
  readonly isCompact: boolean;
  readonly gap: number;
  /** Of the page's content. */
  readonly width: number;
  readonly height: number;
  private readonly margin: number;

  constructor(
    readonly theme: Theme,
    isRound: boolean,
  ) {
    const { widthPx, heightPx, density } = theme.environment;
    const [width, height] = [widthPx / density, heightPx / density];
    this.isCompact = Math.min(width, height) < 400;
    this.gap = this.isCompact ? 8 : 14;
    // On a round display the page keeps to the square inside it.
    this.margin = Math.round(isRound ? (width * (1 - Math.SQRT1_2)) / 2 : this.isCompact ? 10 : 22);
    this.width = Math.floor(width) - 2 * this.margin;
    this.height = Math.floor(height) - 2 * this.margin;
  }

  /** The width at which as many as possible of at least `least` fill a row. */
  cellWidth(least: number, within = this.width): number {
    const count = Math.max(1, Math.floor((within + this.gap) / (least + this.gap)));
    return Math.floor((within + this.gap) / count) - this.gap - 1;
  }

  color(role: keyof typeof ROLES): string {
    const [name, fallback] = ROLES[role];
    return this.theme.colors.has(name) ? reference('color', name) : fallback;
  }

  /** A field of a style, as it stands in a document. */
  private colorOf(style: string, field: 'textColor' | 'bgColor'): string | undefined {
    return String(this.theme.styles.get(style)?.style[field]?.value ?? '') || undefined;
  }

  /** The cascade does not carry a button's text colour to its label, so an app sets it as this does. */
  button(text: string, style: string, more: Node = {}): Node {
    const textColor = this.colorOf(style, 'textColor');
    const caption = label(text, undefined, { style: textColor ? { textColor } : {} });
    const padding = { paddingLeft: dp(this.gap + 2), paddingRight: dp(this.gap + 2) };
    return centered(caption, {
      type: 'button',
      styleRefs: [style],
      style: padding,
      ...sized('wrap', this.isCompact ? 32 : 42),
      ...more,
    });
  }

  /** The gallery's own small print. */
  note(text: string): Node {
    return label(text, undefined, {
      style: { fontSize: this.isCompact ? '11sp' : '13sp', textColor: this.color('muted') },
      ...sized('match'),
    });
  }

  cell(width: number, note: string, content: Node): Node {
    return flex('column', this.gap / 2, [this.note(note), content], sized(width));
  }

  page(children: readonly Node[]): JsonValue {
    const { ground } = this;
    const style = { padding: dp(this.margin), ...(ground && { bgColor: ground }) };
    return flex('rowWrap', this.gap, children, {
      type: 'viewScreen',
      id: 'page',
      commonProps: {},
      styleRefs: ['app.page'],
      style,
      ...sized('match', 'match'),
    });
  }

  /** For a theme that gives its pages no background: one that its text can be read on. */
  get ground(): string | undefined {
    if (['app.page', 'screen', 'all'].some((style) => this.colorOf(style, 'bgColor'))) return undefined;
    const text = this.colorOf('label', 'textColor') ?? this.colorOf('all', 'textColor') ?? '';
    const ink = parseHex(textOf(this.theme.colors.get(pathIn('color', text) ?? '')) ?? text, 'none') ?? BLACK;
    return readableOn(ink) === BLACK ? '#16181C' : '#FFFFFF';
  }
}
