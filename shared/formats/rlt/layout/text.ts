import { clamp, inset, type Box, type Size } from '../../../scene/box';
import type { SceneNode, TextMeasurer } from '../../../scene/scene';
import { ellipsize, wrap } from '../../../scene/text-fit';
import { toText } from '../language/value';
import { alignedIn, boxOf, span, type Axis, type Block, type Content } from './block';
import type { Applied, Properties } from './properties';
import { inkOf, type TextStyle } from './text-style';

export interface Typesetting {
  styleOf: (properties: Properties) => TextStyle;
  measure: TextMeasurer;
}

const MOST_LINES = 500;

export class Text implements Content {
  readonly words: string;
  private readonly setting: Applied | undefined;
  private readonly style: TextStyle;
  private lines: readonly { text: string; width: number; uncut?: string }[] = [];
  private upright: Size = { width: 0, height: 0 };

  constructor(
    private readonly properties: Properties,
    private readonly typesetting: Typesetting,
  ) {
    const { settings, scope } = properties;
    this.setting = scope.header ?? settings.get('source') ?? settings.get('textoptions.text');
    this.words = toText(properties.valueOf(this.setting));
    this.style = properties.cached(typesetting.styleOf);
  }

  measure({ x }: Block, axis: Axis): number {
    if (axis === 'y') return this.room().height;
    const { wraps } = this.style;
    this.fit(wraps ? Math.min(x.fixed ?? Infinity, x.most) : x.most);
    // Text that wraps in a stretching box takes the width that others settle on.
    return wraps && x.share > 0 ? 0 : this.room().width;
  }

  place({ x }: Block, axis: Axis, _start: number, size: number): void {
    if (axis === 'x' && this.style.wraps && x.share > 0) this.fit(size);
  }

  draw(block: Block, inner: Box): SceneNode[] {
    if (this.words === '') return [];
    const { font, overhang, rotation, across, down } = this.style;
    const room = this.room();
    // In a taller box, text at the top or the bottom keeps the room that its font asks for.
    const slack = clamp(Math.round(overhang * font.size), 0, Math.max(0, inner.height - room.height) >> 1);
    const box = alignedIn(inset(inner, 0, slack), room, across, down);
    const children = rotation
      ? rotation.draw(box, this.upright, (area) => this.drawLines(area))
      : this.drawLines(box);
    if (box.width <= block.x.size - span(block.x.padding)) return children;
    // Text that is too wide for its block is cut at the sides. Glyphs may still overhang above and below.
    const { x, width } = boxOf(block);
    return [{ kind: 'clip', box: { ...inset(box, 0, -font.size), x, width }, children }];
  }

  private room(): Size {
    return this.style.rotation?.room(this.upright) ?? this.upright;
  }

  private fit(most: number): void {
    const { font, spacing, wraps } = this.style;
    const widthOf = (text: string): number => this.typesetting.measure(text, font);
    const lines = [];
    let widest = 0;
    for (const paragraph of this.words.includes('\n')
      ? this.words.split(/\r?\n/, MOST_LINES)
      : [this.words]) {
      const whole = widthOf(paragraph);
      const parts =
        whole <= most
          ? [paragraph]
          : wraps
            ? wrap(paragraph, most, MOST_LINES, widthOf)
            : [ellipsize(paragraph, most, widthOf, '...')];
      for (const text of parts) {
        const width = text === paragraph ? whole : widthOf(text);
        widest = Math.max(widest, width);
        lines.push({ text, width, uncut: wraps || text === paragraph ? undefined : paragraph });
      }
    }
    this.lines = lines;
    this.upright = { width: Math.ceil(widest), height: lines.length * (font.size + spacing) - spacing };
  }

  private drawLines(box: Box): SceneNode[] {
    const { font, drop, spacing, lineAlignment } = this.style;
    const ink = this.properties.cached(inkOf);
    return this.lines.map(({ text, width, uncut }, index) => ({
      kind: 'text',
      box: {
        x: box.x + (box.width - width) * lineAlignment,
        y: box.y + index * (font.size + spacing),
        width,
        height: font.size,
      },
      text,
      uncut,
      font,
      ink,
      source: this.setting?.source,
      direction: 'ltr',
      baseline: font.size * (0.5 + drop),
    }));
  }
}
