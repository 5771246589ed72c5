import {
  clampChroma,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeRgb,
  useMode as registerMode,
  type Oklab,
} from 'culori/fn';
import type { Rgba } from './rgba';

/** `lightness` from 0 to 1, `chroma` from 0 to about 0.37, `hue` in degrees. */
export interface Oklch {
  lightness: number;
  chroma: number;
  hue: number;
}

const rgb = registerMode(modeRgb);
registerMode(modeLrgb);
const oklab = registerMode(modeOklab);
const oklch = registerMode(modeOklch);

export function toOklch({ red, green, blue }: Rgba): Oklch {
  const { l, c, h } = oklch({ mode: 'rgb', r: red / 255, g: green / 255, b: blue / 255 });
  return { lightness: l, chroma: c, hue: h ?? 0 };
}

/** A colour that sRGB cannot show keeps its lightness and hue, and loses chroma until it fits. */
export function fromOklch({ lightness, chroma, hue }: Oklch, alpha: number): Rgba {
  const wanted = { mode: 'oklch', l: lightness, c: chroma, h: hue } as const;
  const exact = rgb(wanted);
  // A colour on the gamut's edge comes back a hair outside it, and needs only rounding.
  const fits = [exact.r, exact.g, exact.b].every((value) => value > -0.002 && value < 1.002);
  const { r, g, b } = fits ? exact : rgb(clampChroma(wanted, 'oklch'));
  const channel = (value: number): number => Math.round(Math.min(1, Math.max(0, value)) * 255);
  return { red: channel(r), green: channel(g), blue: channel(b), alpha };
}

/** In OKLab, where equal distances look about equally different. Alpha does not count. */
export function distance(first: Rgba, second: Rgba): number {
  const lab = ({ red, green, blue }: Rgba): Oklab =>
    oklab({ mode: 'rgb', r: red / 255, g: green / 255, b: blue / 255 });
  const [x, y] = [lab(first), lab(second)];
  return Math.hypot(x.l - y.l, x.a - y.a, x.b - y.b);
}
