import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli.ts';

/** Inter Black, with each letter given this many times its width. */
function widened(factor) {
  const font = readFileSync(join(ROOT, 'node_modules/@expo-google-fonts/inter/900Black/Inter_900Black.ttf'));
  const table = (tag) => font.readUInt32BE(font.indexOf(tag) + 8);
  const letters = font.readUInt16BE(table('hhea') + 34);
  for (let at = table('hmtx'), letter = 0; letter < letters; letter++, at += 4)
    font.writeUInt16BE(Math.round(font.readUInt16BE(at) * factor), at);
  return font;
}

/** Copies the league starter into the folder, with a wide font for its titles and figures. */
export function withWideFont(folder) {
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  writeFileSync(join(folder, 'fonts/Wide.ttf'), widened(1.6));
  const globals = join(folder, 'globals/global_vars.json');
  writeFileSync(globals, readFileSync(globals, 'utf8').replace('BarlowCondensed-BoldItalic', 'Wide'));
  return folder;
}
