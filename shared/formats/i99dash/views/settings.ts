// The settings page, which stands on the flat background without the shell.
import {
  ArrowLeft,
  Gauge,
  Info,
  Languages,
  Mic,
  Moon,
  Palette,
  Puzzle,
  Shield,
  Sun,
  SunMoon,
  SwatchBook,
} from 'lucide';
import { centered, columns, inset, REST, rows, type Box } from '../../../scene/box';
import { ROUND } from '../../../scene/sketch';
import { AMBER, ON_ACCENT, TEAL, withAlpha } from '../paints';
import { breakpointOf, type ViewContext } from './context';
import { atEnd, grid, inRow, plate, toggle, twoLines } from './parts';

const SECTION_ICONS = [Mic, Languages, Palette, SwatchBook, Shield, Gauge, Puzzle, Info];
export const SECTIONS = { appearance: 2, themes: 3 };
const MODE_ICONS = [SunMoon, Sun, Moon];

interface Section {
  index: number;
  hasChanges: boolean;
  /** Of what its card holds. */
  height: number;
  draw: (box: Box) => void;
}

export function rowLook({ paints }: ViewContext, isChosen: boolean): ReturnType<typeof plate> {
  return isChosen ? plate(withAlpha(TEAL, 0.11), 12, TEAL) : plate(paints.high, 12, paints.faint);
}

export function drawSettings(context: ViewContext, screen: Box): void {
  const { sketch, paints, words } = context;
  const draw = (box: Box): void => {
    const [modes, switches] = rows(box, [3 * 60, REST]);
    grid(modes, words.modes, { across: 1, gap: 8, heightFor: () => 52 }).forEach(([label, row], index) => {
      const [icon, text] = columns(inset(row, 16, 14), [22, REST], 14);
      sketch.rect(row, rowLook(context, index === 0));
      sketch.icon(MODE_ICONS[index] ?? Sun, icon, 22, index === 0 ? TEAL : paints.muted);
      sketch.text(label, text, { size: 15, weight: 600, ink: index === 0 ? TEAL : paints.text });
    });
    grid(switches, words.switches, { across: 1, gap: 0, heightFor: () => 56 }).forEach(
      ([label, row], index) => {
        const [text, control] = columns(row, [REST, 52], 16);
        sketch.text(label, text, { size: 14, ink: paints.text });
        toggle(context, control, index === 0);
      },
    );
  };
  drawSection(context, screen, {
    index: SECTIONS.appearance,
    hasChanges: true,
    height: 3 * 60 + 2 * 56,
    draw,
  });
}

export function drawSection(context: ViewContext, screen: Box, section: Section): void {
  const { sketch, paints, words } = context;
  const [bar, body, foot] = rows(screen, [56, REST, 78]);
  const [back, title] = columns(bar, [56, REST], 16);
  sketch.icon(ArrowLeft, back, 24, paints.muted, true);
  sketch.text(words.settings, title, { size: 18, weight: 600, ink: paints.text });

  const isCompact = breakpointOf(screen) === 'compact';
  const [menu, page] = isCompact ? rows(body, [54, REST]) : columns(body, [260, REST]);
  (isCompact ? strip : rail)(context, menu, section.index);
  const [heading = '', subtitle = ''] = words.sections[section.index] ?? [];
  const [top, , under, , card] = rows(inset(page, 24), [30, 4, 17, 24, section.height + 40]);
  sketch.scroller(page, () => {
    sketch.text(heading, top, { size: 24, weight: 700, ink: paints.text });
    sketch.text(subtitle, under, { size: 13, ink: paints.muted });
    sketch.rect(card, plate(paints.mid, 16, paints.faint));
    section.draw(inset(card, 20));
  });
  saveBar(context, foot, section.hasChanges);
}

function rail(context: ViewContext, box: Box, chosen: number): void {
  const { sketch, paints, words } = context;
  sketch.rect(box, { fill: paints.low });
  sketch.rect(atEnd(box, 1), { fill: paints.faint });
  sketch.scroller(box, () => {
    grid(inset(box, 10, 12), words.sections, { across: 1, gap: 6, heightFor: () => 60 }).forEach(
      ([[title, note], item], index) => {
        const ink = index === chosen ? TEAL : paints.text;
        const [icon, text] = columns(inset(item, 14, 12), [20, REST], 12);
        if (index === chosen) sketch.rect(item, rowLook(context, true));
        sketch.icon(SECTION_ICONS[index] ?? Info, icon, 20, ink);
        twoLines(
          context,
          text,
          [title, { size: 15, weight: 600, ink }],
          [note, { size: 11, ink: paints.muted }],
        );
      },
    );
  });
}

function strip(context: ViewContext, box: Box, chosen: number): void {
  const { sketch, paints, words } = context;
  const style = { size: 13, weight: 600 };
  inRow(inset(box, 12, 8), words.sections, 8, ([title]) => sketch.widthOf(title, style) + 52).forEach(
    ([[title], pill], index) => {
      const ink = index === chosen ? TEAL : paints.text;
      const [icon, text] = columns(inset(pill, 14, 0), [16, REST], 8);
      sketch.rect(pill, { ...rowLook(context, index === chosen), radius: ROUND });
      sketch.icon(SECTION_ICONS[index] ?? Info, icon, 16, ink);
      sketch.text(title, text, { ...style, ink });
    },
  );
}

function saveBar({ sketch, paints, radius, words }: ViewContext, box: Box, hasChanges: boolean): void {
  sketch.rect(box, { fill: paints.low });
  sketch.rect({ ...box, height: 1 }, { fill: paints.faint });
  const style = { size: 15, weight: 600 };
  const [state, save] = columns(inset(box, 20, 14), [REST, sketch.widthOf(words.save, style) + 56], 16);
  sketch.text(hasChanges ? words.unsaved : words.allSaved, state, {
    size: 13,
    ink: hasChanges ? AMBER : paints.muted,
  });
  sketch.rect(save, {
    fill: hasChanges ? paints.accent : withAlpha(paints.text, 0.12),
    radius: radius.buttonRadius,
  });
  const ink = hasChanges ? ON_ACCENT : { ...withAlpha(paints.text, 0.38), isExempt: true };
  sketch.text(words.save, centered(save, save.width), { ...style, ink, align: 'center' });
}
