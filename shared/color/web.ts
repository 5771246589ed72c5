import {
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeRgb,
  parse,
  useMode as registerMode,
} from 'culori/fn';
import { clamp } from '../scene/box';
import type { Rgba } from './rgba';

const toRgb = registerMode(modeRgb);
for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]) registerMode(mode);

/** Any colour that CSS writes out, clipped to sRGB. Also the bare `r, g, b` that themes put into `rgba()`. */
export function parseWebColor(written: string): Rgba | undefined {
  const text = written.trim().toLowerCase();
  // A theme may have thousands of these, and Culori makes several objects of each.
  if (/^#[\da-f]{6}$/.test(text)) {
    const bits = parseInt(text.slice(1), 16);
    return { red: bits >> 16, green: (bits >> 8) & 255, blue: bits & 255, alpha: 1 };
  }
  // Culori would take `400` or `bad` for hex digits.
  if (/^[\da-f]+$/.test(text)) return undefined;
  try {
    const parsed = toRgb(parse(/^\d+ *, *\d+ *, *\d+$/.test(text) ? `rgb(${text})` : text));
    const byte = (channel = 0): number => clamp(Math.round(channel * 255), 0, 255);
    return (
      parsed && { red: byte(parsed.r), green: byte(parsed.g), blue: byte(parsed.b), alpha: parsed.alpha ?? 1 }
    );
  } catch {
    // Culori throws on some half-typed functions.
    return undefined;
  }
}
