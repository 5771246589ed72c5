// The settings page's list of themes, with the edited one first and chosen.
import { Check } from 'lucide';
import { columns, inset, REST, rows, type Box } from '../../../scene/box';
import type { Ink, Radius } from '../../../scene/scene';
import { ROUND } from '../../../scene/sketch';
import { BUILT_IN, type BuiltInTheme } from '../built-in';
import { translated } from '../manifest';
import { AMBER, foreign, TEAL, withAlpha } from '../paints';
import { at, mapKeys } from '../tokens';
import type { ViewContext } from './context';
import { atEnd, atStart, badge, button, BUTTON_HEIGHT, buttonWidth, grid, plate } from './parts';
import { drawSection, rowLook, SECTIONS } from './settings';

const SWATCH_TOKENS = ['background', 'outlineVariant', 'accent', 'secondary', 'onSurfaceVariant'] as const;
const ROW_HEIGHT = 84;

const INVENTED: BuiltInTheme = {
  name: 'Sample Moss',
  colors: { ...BUILT_IN.midnight.colors, background: '#141C16', accent: '#8FB573', secondary: '#C2B280' },
  shape: BUILT_IN.midnight.shape,
};
const OTHERS = [...Object.values(BUILT_IN), INVENTED];

export function drawThemes(context: ViewContext, screen: Box): void {
  const { sketch, paints, words } = context;
  const draw = (box: Box): void => {
    const [intro, list] = rows(box, [17, REST], 16);
    sketch.text(words.themesIntro, intro, { size: 13, ink: paints.muted });
    for (const [theme, row] of grid(list, [undefined, ...OTHERS], {
      across: 1,
      gap: 8,
      heightFor: () => ROW_HEIGHT,
    })) {
      sketch.rect(row, rowLook(context, !theme));
      const [picture, text, action] = columns(
        inset(row, 14),
        [56, REST, buttonWidth(context, words.apply)],
        14,
      );
      const [name, description] = rows(text, [20, 16], 4);
      const places = { picture, name, description, action: { ...action, height: BUTTON_HEIGHT } };
      if (theme) otherTheme(context, places, theme);
      else ownTheme(context, places);
    }
  };
  const height = 33 + (OTHERS.length + 1) * (ROW_HEIGHT + 8) - 8;
  drawSection(context, screen, { index: SECTIONS.themes, hasChanges: false, height, draw });
}

type Places = Record<'picture' | 'name' | 'description' | 'action', Box>;

function ownTheme(context: ViewContext, { picture, name, description, action }: Places): void {
  const { sketch, paints, ink, radius, words, manifest, language, cover } = context;
  if (cover) context.picture(picture, cover, { size: 10 });
  else swatch(context, picture, ink, radius.cardRadius);
  const title = translated(manifest, '/name', language) ?? words.untitled;
  sketch.text(title, name, { size: 15, weight: 600, ink: TEAL, source: at('/name') });
  const about = translated(manifest, '/description', language) ?? '';
  sketch.text(about, description, { size: 12, ink: paints.muted, source: at('/description') });
  const style = { size: 12, weight: 600, ink: TEAL };
  const [tick, label] = columns(
    atEnd({ ...action, height: 20 }, sketch.widthOf(words.active, style) + 26),
    [20, REST],
    6,
  );
  sketch.icon(Check, tick, 20, TEAL);
  sketch.text(words.active, label, style);
}

function otherTheme(
  context: ViewContext,
  { picture, name, description, action }: Places,
  theme: BuiltInTheme,
): void {
  const { sketch, paints, words } = context;
  const colors = mapKeys(SWATCH_TOKENS, (token) => foreign(theme.colors[token], 'another theme'));
  swatch(context, picture, colors, { size: theme.shape.cardRadius });
  const style = { size: 15, weight: 600, ink: paints.text };
  const [title, after] = columns(name, [sketch.widthOf(theme.name, style), REST], 8);
  sketch.text(theme.name, title, style);
  const [label, ink] = theme === INVENTED ? ['BETA', AMBER] : [words.builtIn, paints.outline];
  const pill = plate(withAlpha(ink, 0.14), 6, withAlpha(ink, 0.47));
  badge(context, [label, { size: 10, weight: 700, ink }], pill, [8, 2], (width, height) =>
    atStart(after, width, height),
  );
  sketch.text(theme === BUILT_IN.daylight ? words.forDay : words.forNight, description, {
    size: 12,
    ink: paints.muted,
  });
  button(context, action, words.apply, 'outlined');
}

function swatch(
  { sketch }: ViewContext,
  box: Box,
  colors: Record<(typeof SWATCH_TOKENS)[number], Ink>,
  card: Radius,
): void {
  sketch.rect(box, {
    ...plate(colors.background, 0, colors.outlineVariant),
    radius: { ...card, size: card.size / 2 },
  });
  const { x, y, height } = inset(box, 9);
  const dot = (fill: Ink, left: number, top: number, size: number): void => {
    sketch.rect({ x: x + left, y: y + top, width: size, height: size }, { fill, radius: ROUND });
  };
  dot(colors.accent, 0, 0, 14.6);
  dot(colors.secondary, 0, height - 10.1, 10.1);
  dot(colors.onSurfaceVariant, 14.6, height - 10.1, 10.1);
}
