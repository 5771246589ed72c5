/** sRGB with whole channels from 0 to 255, and `alpha` from 0 to 1. */
export interface Rgba {
  red: number;
  green: number;
  blue: number;
  alpha: number;
}

export const BLACK: Rgba = { red: 0, green: 0, blue: 0, alpha: 1 };
export const WHITE: Rgba = { red: 255, green: 255, blue: 255, alpha: 1 };

export function toCss({ red, green, blue, alpha }: Rgba): string {
  return `rgba(${red}, ${green}, ${blue}, ${Number(alpha.toFixed(4))})`;
}

export function fade(color: Rgba, opacity: number): Rgba {
  return { ...color, alpha: color.alpha * opacity };
}

/** What shows when `top` is painted over the opaque `ground`. */
export function composite(top: Rgba, ground: Rgba): Rgba {
  const blend = (channel: 'red' | 'green' | 'blue'): number =>
    Math.round(top[channel] * top.alpha + ground[channel] * (1 - top.alpha));
  return { red: blend('red'), green: blend('green'), blue: blend('blue'), alpha: 1 };
}

function luminance({ red, green, blue }: Rgba): number {
  const linear = (channel: number): number => {
    const value = channel / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** The WCAG 2 ratio of `ink` on the opaque `ground`, unrounded. */
export function contrastRatio(ink: Rgba, ground: Rgba): number {
  const [a, b] = [luminance(composite(ink, ground)), luminance(ground)];
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

/** Black or white, whichever reads better on `ground`. */
export function readableOn(ground: Rgba): Rgba {
  return contrastRatio(BLACK, ground) >= contrastRatio(WHITE, ground) ? BLACK : WHITE;
}
