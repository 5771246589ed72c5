import { StudioError } from '../../errors';
import type { Screen } from './design';

const SIDE = { least: 120, most: 8192 };
const DENSITY = { least: 0.5, most: 4 };
const BASELINE_DPI = 160;

/**
 * Reads `WxH[@density]`. Without a density, a known screen of that size lends its own.
 * A density of 72 or more is taken as dots per inch.
 */
export function parseScreen(text: string, known: readonly Screen[]): Screen {
  const match = /^(\d+) *[x×] *(\d+)(?: *@ *(\d*\.?\d+)(?:x|dpi)?)?$/i.exec(text.trim());
  if (!match) throw refusal(`"${text}" is not a screen. Write it like 1920x1080 or 1920x1080@1.5.`);
  const [width, height] = [Number(match[1]), Number(match[2])];
  if (Math.min(width, height) < SIDE.least || Math.max(width, height) > SIDE.most) {
    throw refusal(`A screen's sides must be from ${SIDE.least} to ${SIDE.most} pixels, unlike "${text}".`);
  }
  const twin = known.find((screen) => screen.width === width && screen.height === height);
  const given = match[3] === undefined ? (twin?.density ?? 1) : Number(match[3]);
  const density = given >= 72 ? given / BASELINE_DPI : given;
  if (density < DENSITY.least || density > DENSITY.most) {
    throw refusal(`A screen's density must be from ${DENSITY.least} to ${DENSITY.most}, unlike "${text}".`);
  }
  return { id: `${width}x${height}@${density}`, label: 'Custom', width, height, density, group: 'Custom' };
}

function refusal(message: string): StudioError {
  return new StudioError('usage/screen', message);
}
