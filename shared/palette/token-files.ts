// Palettes as other tools keep them. The readers are in `tokens/`.
import { formatHex } from '../color/hex';
import type { Rgba } from '../color/rgba';
import { StudioError } from '../errors';
import { LIMITS } from '../limits';
import type { TextFile } from '../theme/files';
import { formatBytes } from '../wording';
import type { Colors, NamedColor } from './carry';
import { paletteOf, type Brightness, type Palette } from './roles';
import { halfIn, modeFor, readModes } from './tokens/modes';

export const TOKEN_FILES = {
  dtcg: { label: 'Design tokens (DTCG)', name: 'palette.tokens.json', write: writeDtcg },
  css: { label: 'CSS variables', name: 'palette.css', write: writeCss },
};

export function isTokenFormat(name: string): name is keyof typeof TOKEN_FILES {
  return Object.hasOwn(TOKEN_FILES, name);
}

/** A colour with no role is set apart, so that it is not read back as having one. */
function entriesOf(colors: readonly NamedColor[]): [string, Rgba][] {
  const entries = new Map<string, Rgba>();
  for (const { name, role, color } of colors) {
    const stem = role ?? `other-${name.replace(/[^\p{L}\p{N}]+/gu, '-')}`;
    let key: string = stem;
    for (let number = 2; entries.has(key); number++) key = `${stem}-${number}`;
    entries.set(key, color);
  }
  return [...entries];
}

function writeDtcg(colors: readonly NamedColor[]): string {
  const rounded = (value: number): number => Number(value.toFixed(4));
  const tokens = entriesOf(colors).map(([name, color]) => {
    const components = [color.red, color.green, color.blue].map((channel) => rounded(channel / 255));
    const $value = {
      colorSpace: 'srgb',
      components,
      alpha: rounded(color.alpha),
      hex: formatHex(color, 'none').toLowerCase(),
    };
    return [name, { $type: 'color', $value }] as const;
  });
  return `${JSON.stringify({ color: Object.fromEntries(tokens) }, null, 2)}\n`;
}

function writeCss(colors: readonly NamedColor[]): string {
  const lines = entriesOf(colors).map(
    ([name, color]) =>
      `  --${name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase()}: ${formatHex(color, 'last')};\n`,
  );
  return `:root {\n${lines.join('')}}\n`;
}

export function pastedTokens(text: string): TextFile {
  if (text.length > LIMITS.textBytes)
    throw new StudioError(
      'limit/text',
      `The pasted text is over the limit of ${formatBytes(LIMITS.textBytes)}.`,
    );
  return { kind: 'text', path: 'The pasted text', text, encoding: 'utf-8', bytes: text.length, revision: '' };
}

/** @param entry `dark`, `light` or a mode's name. Throws where the file has no such colours. */
export function readTokenFile(file: TextFile, entry?: string): Colors {
  return modeFor(readModes(file), entry, file.path);
}

/**
 * A file's colours by role, for each half that it has. Nothing is generated, so any role may be absent.
 * Colours with no ground and no text stand in both halves. Throws for a file that holds no colours.
 */
export function palettesOfTokenFile(file: TextFile): Partial<Record<Brightness, Palette>> {
  const modes = readModes(file);
  return Object.fromEntries(
    (['dark', 'light'] as const).flatMap((half) => {
      const mode = halfIn(modes, half) ?? modes.find(({ brightness }) => !brightness);
      return mode ? [[half, paletteOf(mode.colors)]] : [];
    }),
  );
}
