// A theme's colours and pictures. A colour reaches a style only once it has been parsed.
import { html } from 'hono/html';
import { formatHex, parseHex } from '../../shared/color/hex';
import { composite, mixRgb, readableOn, WHITE, type Rgba } from '../../shared/color/rgba';
import type { Summary } from '../../shared/formats/contract/format';
import { ROLES, type Role } from '../../shared/palette/roles';
import type { Markup } from './frame';

const LABELS: Record<Role, string> = {
  background: 'Background',
  surfaceLow: 'Low surface',
  surfaceContainer: 'Surface',
  surfaceHigh: 'High surface',
  outline: 'Outline',
  outlineVariant: 'Divider',
  onSurface: 'Text',
  onSurfaceVariant: 'Muted text',
  accent: 'Accent',
  onAccent: 'On accent',
  secondary: 'Secondary',
  error: 'Error',
  warning: 'Warning',
  success: 'Success',
  neutral: 'Neutral',
};
const CHIEF_ROLES = ['background', 'surfaceHigh', 'onSurface', 'secondary', 'accent'] as const;
const GREY: Rgba = { red: 34, green: 36, blue: 44, alpha: 1 };

const hex = (color: Rgba): string => formatHex(color, 'last');

function colorOf({ palette }: Summary, ...roles: Role[]): Rgba | undefined {
  return roles.map((role) => parseHex(palette[role] ?? '', 'last')).find(Boolean);
}

/** Opaque colours to draw with, whichever roles the theme leaves out. */
function inksOf(summary: Summary): Record<'ground' | 'surface' | 'text' | 'accent' | 'second', Rgba> {
  const ownText = colorOf(summary, 'onSurface');
  const usualGround = ownText && readableOn(ownText) === WHITE ? WHITE : GREY;
  const ground = composite(colorOf(summary, 'background', 'surfaceContainer') ?? usualGround, usualGround);
  const text = composite(ownText ?? readableOn(ground), ground);
  const accent = composite(colorOf(summary, 'accent', 'secondary') ?? mixRgb(ground, text, 0.5), ground);
  return {
    ground,
    text,
    accent,
    surface: colorOf(summary, 'surfaceHigh', 'surfaceContainer') ?? mixRgb(ground, text, 0.08),
    second: colorOf(summary, 'secondary', 'onSurfaceVariant') ?? mixRgb(ground, accent, 0.5),
  };
}

export function icon(summary: Summary): Markup {
  if (summary.icon) return html`<img class="icon" src="${summary.icon}" alt="" loading="lazy" />`;
  const { accent } = inksOf(summary);
  const initial = /[\p{L}\p{N}]/u.exec(summary.name)?.[0].toUpperCase();
  return html`<span
    class="icon"
    aria-hidden="true"
    style="background: ${hex(accent)}; color: ${hex(readableOn(accent))}"
    >${initial}</span
  >`;
}

/** The cover on the theme's own ground, or for a theme without one a poster of its colours. */
export function cover(summary: Summary): Markup {
  const { ground, surface, text, accent, second } = inksOf(summary);
  const [picture] = summary.pictures;
  if (picture)
    return html`<img
      class="cover"
      src="${picture}"
      alt=""
      loading="lazy"
      style="background: ${hex(ground)}"
    />`;
  return html`<svg class="cover" viewBox="0 0 320 180" aria-hidden="true" style="background: ${hex(ground)}">
    <circle cx="262" cy="118" r="104" fill="${hex(surface)}" />
    <circle cx="272" cy="62" r="26" fill="${hex(second)}" />
    <circle cx="228" cy="108" r="42" fill="${hex(accent)}" />
    <text x="28" y="98" font-size="56" font-weight="700" fill="${hex(text)}">Aa</text>
    <rect x="30" y="114" width="96" height="6" rx="3" fill="${hex(text)}" opacity="0.45" />
    <rect x="30" y="128" width="56" height="6" rx="3" fill="${hex(accent)}" />
  </svg>`;
}

/** Those with a role first. */
function namedColors({ palette }: Summary): { label: string; color: string }[] {
  const names = new Set([...ROLES, ...Object.keys(palette)]);
  const labels = new Map(Object.entries(LABELS));
  return [...names].flatMap((name) => {
    const color = parseHex(palette[name] ?? '', 'last');
    return color ? { label: labels.get(name) ?? name, color: hex(color) } : [];
  });
}

export function dots(summary: Summary): Markup {
  const chief = CHIEF_ROLES.flatMap((role) => colorOf(summary, role) ?? []).map(hex);
  const colors = [...new Set([...chief, ...namedColors(summary).map(({ color }) => color)])];
  return html`<span class="dots"
    >${colors.slice(0, CHIEF_ROLES.length).map((color) => html`<i style="background: ${color}"></i>`)}</span
  >`;
}

export function swatches(summary: Summary): Markup[] {
  return namedColors(summary).map(
    ({ label, color }) =>
      html`<li>
        <i style="background: ${color}"></i><bdi>${label}</bdi><code class="muted">${color}</code>
      </li>`,
  );
}
