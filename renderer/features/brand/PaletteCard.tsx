import type { ReactElement } from 'react';
import type { BrandColors } from '../../../shared/brand/brand';
import { paletteFor } from '../../../shared/brand/palettes';
import { toCss } from '../../../shared/color/rgba';
import type { Brightness, Role } from '../../../shared/palette/roles';

const DOTS = ['secondary', 'success', 'warning', 'error'] as const;

/** One half of a brand's palette, as a small card in its own colours. */
export function PaletteCard({
  colors,
  brightness,
  name,
}: {
  colors: BrandColors;
  brightness: Brightness;
  name: string;
}): ReactElement {
  const { palette } = paletteFor(colors, brightness);
  const css = (role: Role): string => toCss(palette[role]);
  return (
    <svg className="palette-card" viewBox="0 0 160 120" role="img" aria-label={`The ${brightness} palette`}>
      <rect width="160" height="120" fill={css('background')} />
      <text x="12" y="25" fontSize="13" fontWeight="600" fill={css('onSurface')}>
        {name}
      </text>
      <rect
        x="12"
        y="36"
        width="136"
        height="72"
        rx="8"
        fill={css('surfaceContainer')}
        stroke={css('outlineVariant')}
      />
      <rect x="22" y="48" width="84" height="5" rx="2.5" fill={css('onSurface')} />
      <rect x="22" y="59" width="110" height="5" rx="2.5" fill={css('onSurfaceVariant')} />
      <rect x="22" y="77" width="52" height="21" rx="6" fill={css('accent')} />
      <rect x="34" y="85" width="28" height="5" rx="2.5" fill={css('onAccent')} />
      {DOTS.map((role, index) => (
        <circle key={role} cx={91 + index * 14} cy="87.5" r="5" fill={css(role)} />
      ))}
    </svg>
  );
}
