// Pictures and a font, for unit tests and journeys alike.
import { createCanvas } from '@napi-rs/canvas';
import { join } from 'node:path';
import { ROOT } from './cli.ts';

export const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><rect width="16" height="9" fill="#123456"/></svg>';
export const FONT = join(
  ROOT,
  'node_modules/@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf',
);

export function picture(width, height, type = 'png', color = '#336699') {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, width, height);
  return canvas.encodeSync(type);
}
