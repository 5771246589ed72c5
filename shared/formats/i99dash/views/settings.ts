import {
  BatteryCharging,
  Gauge,
  ImageOff,
  Info,
  MapPin,
  Palette,
  TriangleAlert,
  Volume2,
  Wifi,
} from 'lucide';
import { BLACK, fade } from '../../../color/rgba';
import { centered, clamp, columns, inset, REST, rows, spread, stack, type Box } from '../../../scene/box';
import { at, WALLPAPER_NAMES } from '../tokens';
import { chrome } from './chrome';
import { GAP, PADDING, type ViewContext } from './context';
import {
  button,
  card,
  chips,
  CHIP_HEIGHT,
  CONTROL_HEIGHT,
  divider,
  input,
  slider,
  tint,
  toggle,
  type InputStyle,
} from './widgets';

const SECTION_ICONS = [Palette, Volume2, Gauge, BatteryCharging, Wifi, Info];
const FIELD_HEIGHT = 36 + CONTROL_HEIGHT;
const ROW_GAP = 14;

interface FormRow {
  height: number;
  draw(box: Box): void;
}

export function drawSettings(context: ViewContext, screen: Box): void {
  const content = chrome(context, screen, 'settings');
  if (content.width > 1000 && content.width > content.height) {
    const [side, page] = columns(content, [clamp(content.width * 0.22, 250, 380), REST], GAP);
    sectionList(context, side);
    form(context, card(context, page));
  } else {
    const [tabs, page] = rows(content, [CHIP_HEIGHT, REST], GAP);
    const sections = context.words.sections.map((label, index) => ({ label, isSelected: index === 0 }));
    chips(context, tabs, sections);
    form(context, card(context, page));
  }
}

export function drawDialog(context: ViewContext, screen: Box): void {
  const { sketch, ink, words } = context;
  drawSettings(context, screen);
  sketch.rect(screen, { fill: { color: fade(BLACK, 0.55) } });
  const box = centered(
    screen,
    Math.min(620, screen.width - 2 * PADDING),
    Math.min(356, screen.height - 2 * GAP),
  );
  const inner = inset(card(context, box, ink.surfaceHigh), 8, 4);
  const [head, body, name, actions] = rows(inner, [48, REST, CONTROL_HEIGHT, CONTROL_HEIGHT], GAP);
  const [sign, title] = columns(head, [36, REST], GAP);
  sketch.icon(TriangleAlert, sign, 36, ink.warning);
  sketch.text(words.dialogTitle, title, { size: 32, weight: 600, ink: ink.onSurface });
  sketch.paragraph(words.dialogBody, body, { size: 24, ink: ink.onSurfaceVariant });
  input(context, name, words.profileName, { border: ink.accent });
  const [cancel, remove] = columns(actions, [REST, REST], GAP);
  button(context, cancel, words.cancel);
  button(context, remove, words.remove, ink.error);
}

function sectionList(context: ViewContext, box: Box): void {
  const { sketch, ink, radius, words } = context;
  card(context, box, ink.surfaceLow);
  stack(inset(box, 12), words.sections, 68, 4).forEach(([label, row], index) => {
    const isOpen = index === 0;
    if (isOpen) sketch.rect(row, { fill: tint(ink.accent, 0.16), radius: radius.buttonRadius });
    const [icon, text] = columns(inset(row, GAP, 0), [28, REST], GAP);
    sketch.icon(SECTION_ICONS[index] ?? Info, icon, 28, isOpen ? ink.accent : ink.onSurfaceVariant);
    sketch.text(label, text, { size: 24, weight: 500, ink: isOpen ? ink.onSurface : ink.onSurfaceVariant });
  });
}

/** Two columns where the page is wide, else one. Rows that do not fit would be scrolled to, so they are left out. */
function form(context: ViewContext, box: Box): void {
  const { ink, words } = context;
  const name = field(context, words.carName, words.carNameValue, { border: ink.accent });
  const address = field(context, words.homeAddress, words.addAddress, { icon: MapPin, isPlaceholder: true });
  const limit = field(context, words.chargeLimit, '120', { border: ink.error }, words.chargeLimitError);
  const switches = [switchRow(context, words.autoDim, true), switchRow(context, words.touchSounds, false)];
  if (box.width > 780 && box.width > box.height) {
    const [first, second] = columns(box, [REST, REST], 40);
    flow(first, [name, address, limit, actionRow(context)]);
    flow(second, [wallpaperRow(context, second.width), ...switches, brightnessRow(context)]);
  } else {
    flow(box, [
      name,
      address,
      limit,
      wallpaperRow(context, box.width),
      ...switches,
      brightnessRow(context),
      actionRow(context),
    ]);
  }
}

function flow(box: Box, formRows: readonly FormRow[]): void {
  const fitting: FormRow[] = [];
  let free = box.height + ROW_GAP;
  for (const row of formRows) {
    if (row.height + ROW_GAP > free) break;
    fitting.push(row);
    free -= row.height + ROW_GAP;
  }
  const gap = ROW_GAP + Math.min(32, free / Math.max(1, fitting.length - 1));
  let y = box.y;
  for (const row of fitting) {
    row.draw({ ...box, y, height: row.height });
    y += row.height + gap;
  }
}

function field(
  context: ViewContext,
  label: string,
  value: string,
  style: InputStyle,
  fault?: string,
): FormRow {
  const { sketch, ink } = context;
  return {
    height: FIELD_HEIGHT,
    draw(box) {
      const [caption, control] = rows(box, [30, REST], 6);
      const [name, remark] = columns(caption, [{ share: 2 }, { share: 3 }]);
      sketch.text(label, fault ? name : caption, { size: 20, weight: 500, ink: ink.onSurfaceVariant });
      if (fault) sketch.text(fault, remark, { size: 20, weight: 500, ink: ink.error, align: 'end' });
      input(context, control, value, style);
    },
  };
}

function labelledRow(
  context: ViewContext,
  label: string,
  controlWidth: number,
  drawControl: (box: Box) => void,
): FormRow {
  return {
    height: 72,
    draw(box) {
      const [text, control] = columns({ ...box, y: box.y + 8 }, [REST, controlWidth], GAP);
      divider(context, box);
      context.sketch.text(label, text, { size: 24, ink: context.ink.onSurface });
      drawControl(control);
    },
  };
}

function switchRow(context: ViewContext, label: string, isOn: boolean): FormRow {
  return labelledRow(context, label, 76, (box) => {
    toggle(context, box, isOn);
  });
}

function brightnessRow(context: ViewContext): FormRow {
  return labelledRow(context, context.words.brightness, 220, (box) => {
    slider(context, box, 0.7, context.ink.secondary);
  });
}

/** Shows all three wallpapers, since the home screen can show only one of its two. */
function wallpaperRow({ sketch, ink, radius, words, wallpaper }: ViewContext, width: number): FormRow {
  return {
    height: clamp(width * 0.24, 96, 190) + 36,
    draw(box) {
      for (const [name, cell] of spread(box, WALLPAPER_NAMES, 12)) {
        const [caption, frame] = rows(cell, [30, REST], 6);
        const picture = wallpaper[name];
        sketch.text(words.wallpapers[name], caption, { size: 20, weight: 500, ink: ink.onSurfaceVariant });
        sketch.rect(frame, { fill: ink.background, radius: radius.inputRadius });
        if (picture) sketch.image(frame, picture, radius.inputRadius);
        else sketch.icon(ImageOff, frame, 30, { ...ink.neutral, source: at(`/spec/wallpaper/${name}`) });
        sketch.rect(frame, { stroke: { ink: ink.outlineVariant, width: 2 }, radius: radius.inputRadius });
      }
    },
  };
}

function actionRow(context: ViewContext): FormRow {
  return {
    height: CONTROL_HEIGHT,
    draw(box) {
      const [cancel, save] = columns(box, [REST, REST], GAP);
      button(context, cancel, context.words.cancel);
      button(context, save, context.words.save, context.ink.accent);
    },
  };
}
