// The colours of a starter that no role and no blend accounts for, such as a glow or a favicon's.
import { formatHex, parseHex } from '../color/hex';
import { fromOklch, toOklch } from '../color/oklch';
import { sameRgb, type Rgba } from '../color/rgba';
import { sourceKey } from '../document/pointer';
import type { FormatDesign } from '../formats/contract/design';
import { withEdits } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import { follow, sharesHue } from './follow';
import { paletteOf, ROLES, type Look, type Palette } from './roles';
import { recolor, swatchesOf } from './swatches';

const COLORFUL = ['accent', 'secondary', 'error', 'warning', 'success'] as const;

/** One that still has its old hue takes that of the role which it was nearest to. */
function rehued(old: Rgba, now: Rgba, before: Palette, after: Palette): Rgba {
  const [was, own] = [toOklch(old), toOklch(now)];
  if (!sharesHue(was, own)) return now;
  const [nearest] = COLORFUL.flatMap((role) => {
    const [from, to] = [before[role], after[role]].map((color) => color && toOklch(color));
    return from && to ? { from, to, turn: 180 - Math.abs(Math.abs(from.hue - was.hue) - 180) } : [];
  }).sort((a, b) => a.turn - b.turn);
  if (!nearest) return now;
  const chroma = own.chroma * Math.min(1, nearest.to.chroma / nearest.from.chroma || 0);
  return fromOklch({ ...own, chroma, hue: nearest.to.hue }, now.alpha);
}

/** @param files The starter once a palette has been carried into it. */
export function withoutStarterHues(design: FormatDesign, starter: ThemeFiles, files: ThemeFiles): ThemeFiles {
  const halves = (['dark', 'light'] as const).flatMap(
    (half) => design.palette?.lookFor?.(starter, half) ?? [],
  );
  const looks: Look[] = halves.length > 0 ? halves : [{}];
  return looks.reduce((current, look) => {
    const [old, now] = [swatchesOf(design, starter, look), swatchesOf(design, current, look)];
    const oldColors = new Map(old.map(({ control, color }) => [sourceKey(control.source), color]));
    const edits = now.flatMap(({ role, control, color }) => {
      const was = oldColors.get(sourceKey(control.source));
      return role || !was || !control.value
        ? []
        : recolor(design, control, rehued(was, color, paletteOf(old), paletteOf(now)));
    });
    return withEdits(current, edits);
  }, files);
}

/** For the starter's own drawings, which write their colours as six hex digits. */
export function recoloredSvg(svg: string, before: Palette, after: Palette): string {
  return svg.replace(/#[\da-f]{6}\b/gi, (written) => {
    const color = parseHex(written, 'none');
    if (!color) return written;
    const role = ROLES.find((each) => before[each] && sameRgb(before[each], color));
    return formatHex(
      (role && after[role]) ?? rehued(color, follow(color, before, after), before, after),
      'none',
    );
  });
}
