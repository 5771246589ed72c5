// The fonts that a theme's views are set in. A specimen is a picture, so that it hands no font file on.
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { statementsOf } from '../../shared/css/parse';
import { splitOutside } from '../../shared/css/values';
import type { ThemeFont } from '../../shared/formats/contract/design';
import { sha256 } from '../../shared/node/sha256';
import { cssFont, SCENE_FONTS } from '../../shared/scene/fonts';
import { leavesOf, type Font, type Scene } from '../../shared/scene/scene';
import { fontFamilyOf } from '../../shared/theme/font-info';
import { count } from '../../shared/wording';
import type { Theme } from '../workspace/theme';
import type { FontSheet, Picture } from './model';
import { pictureOf } from './quality';

type Cut = Pick<Font, 'families' | 'weight' | 'isItalic'>;

/** A cut that lies in a file of its own. */
export interface Face extends Omit<Cut, 'families'> {
  bytes: Uint8Array;
}

export const PANGRAM = 'The quick brown fox jumps over the lazy dog';
export const FIGURES = 'ABCDEFGHIJKLM abcdefghijklm 0123456789';
const WEIGHTS = [
  'Thin',
  'Extra light',
  'Light',
  'Regular',
  'Medium',
  'Semibold',
  'Bold',
  'Extra bold',
  'Black',
];
const MOST_FAMILIES = 8;
const MOST_CUTS = 4;
/** In pixels, at twice the size that it is shown at. */
const SPECIMEN = { width: 1040, title: 132, line: 42, leading: 1.5, ink: '#16181d', level: 90 };
const OWN = 'Comes with the theme';

export class FontUses {
  /** By family and cut, with how many letters are set in it. */
  private readonly cuts = new Map<string, Cut & { letters: number; sample?: string }>();
  /** A page's font lists by their first choice, and the files that it has for a family. */
  private readonly named = new Map<string, string[]>();
  private readonly faces = new Map<string, Map<string, Face>>();

  addScene({ nodes }: Scene): void {
    for (const node of leavesOf(nodes)) {
      if (node.kind !== 'text') continue;
      const { families, weight, isItalic } = node.font;
      const key = JSON.stringify([families[0], weight, isItalic === true]);
      const cut = this.cuts.get(key) ?? { families, weight, isItalic, letters: 0 };
      cut.letters += node.text.length;
      if (node.direction === 'rtl' && node.text.length > (cut.sample?.length ?? 0)) cut.sample = node.text;
      this.cuts.set(key, cut);
    }
  }

  addPage(html: string): void {
    const sheets = Array.from(html.matchAll(/<style[^>]*>([^]*?)<\/style>/gi), ([, css = '']) => css);
    const faces: Map<string, string>[] = [];
    for (const statement of sheets.flatMap(statementsOf)) {
      const isInFace = statement.scopes.at(-1)?.toLowerCase() === '@font-face';
      if (statement.kind === 'block' && isInFace) faces.push(new Map());
      if (statement.kind !== 'declaration') continue;
      const { name, value } = statement;
      if (isInFace) faces.at(-1)?.set(name, value);
      else if (name === 'font-family' || (/^--.*font/i.test(name) && /[,"']/.test(value))) {
        const list = familiesIn(value);
        if (list[0] !== undefined) this.named.set(list[0], list);
      }
    }
    for (const face of faces) this.addFace(face);
  }

  /** The theme's fonts must be registered. */
  async sheets(own: readonly ThemeFont[], { store }: Theme): Promise<FontSheet[]> {
    const used = [...this.cuts.values()].sort((a, b) => b.letters - a.letters);
    const families = [...new Set(used.map(({ families }) => families[0] ?? ''))];
    const groups = new Map<string, { remark: string; cuts: typeof used }>();
    for (const family of families) {
      const file = own.find((font) => font.family === family);
      // A theme may know each file of one family by another name.
      const name = (file && fontFamilyOf(await store.read(file.path))) ?? family;
      const isAtHand = SCENE_FONTS.some((font) => font.family === family) || GlobalFonts.has(family);
      const remark = file
        ? OWN
        : isAtHand
          ? 'A standard font'
          : 'Not part of the theme, and drawn with a stand-in';
      const cuts = used.filter((cut) => cut.families[0] === family);
      groups.set(name, { remark, cuts: [...(groups.get(name)?.cuts ?? []), ...cuts] });
    }
    const sheets: FontSheet[] = [];
    for (const [family, { remark, cuts }] of [...groups].slice(0, MOST_FAMILIES)) {
      const files = own.filter((font) => cuts.some((cut) => cut.families[0] === font.family)).length;
      const shown = cuts
        .slice(0, Math.min(MOST_CUTS, files || MOST_CUTS))
        .sort((a, b) => a.weight - b.weight);
      const sample = cuts.find((cut) => cut.sample)?.sample;
      // A file of the theme's own may be bold whatever weight it is asked for in.
      const names = files > 0 ? [count(files, 'style')] : cutNames(shown);
      sheets.push({ family, remark, cuts: names, specimen: await specimenOf(shown, sample) });
    }
    const hasFaces = (family: string): number => Number(this.faces.has(family.toLowerCase()));
    for (const family of [...this.named.keys()]
      .sort((a, b) => hasFaces(b) - hasFaces(a))
      .slice(0, MOST_FAMILIES)) {
      const faces = this.faces.get(family.toLowerCase());
      sheets.push(
        faces
          ? await sheetOfFaces(family, [...faces.values()], OWN)
          : sheetOfList(family, this.named.get(family)),
      );
    }
    return sheets;
  }

  private addFace(face: ReadonlyMap<string, string>): void {
    const family = familiesIn(face.get('font-family') ?? '')[0]?.toLowerCase();
    const digits = /base64,([\w+/=]+)/.exec(face.get('src') ?? '')?.[1];
    // A family may be cut into a file for each alphabet.
    const hasLatin = /u\+0*([0-4]?[\da-f]-|\?\?)/i.test(face.get('unicode-range') ?? 'U+0-FF');
    if (family === undefined || digits === undefined || !hasLatin) return;
    const written = face.get('font-weight') ?? '';
    const weight = written === 'bold' ? 700 : /^\d+$/.test(written) ? Number(written) : 400;
    const isItalic = /italic|oblique/i.test(face.get('font-style') ?? '');
    const faces = this.faces.get(family) ?? new Map<string, Face>();
    faces.set(`${weight} ${isItalic}`, { weight, isItalic, bytes: Buffer.from(digits, 'base64') });
    this.faces.set(family, faces);
  }
}

export async function sheetOfFaces(
  family: string,
  faces: readonly Face[],
  remark: string,
): Promise<FontSheet> {
  const shown = [...faces].sort((a, b) => Number(a.isItalic) - Number(b.isItalic) || a.weight - b.weight);
  const cuts = shown.slice(0, MOST_CUTS).map((face) => ({ ...face, families: [sha256(face.bytes)] }));
  const keys = cuts.flatMap(
    ({ bytes, families }) => GlobalFonts.register(Buffer.from(bytes), families[0]) ?? [],
  );
  const painting = keys.length > 0 ? specimenOf(cuts) : undefined;
  GlobalFonts.removeBatch(keys);
  return { family, remark, cuts: cutNames(shown), specimen: await painting };
}

function sheetOfList(family: string, list: string[] | undefined): FontSheet {
  const isGeneric = /^(system-ui|-apple-system|ui-[a-z-]+|(sans-)?serif|monospace|cursive)$/.test(family);
  if (!isGeneric)
    return {
      family,
      list,
      cuts: [],
      remark: 'Not part of the theme. A device that lacks it shows a similar one',
    };
  const kind = family.includes('mono')
    ? 'fixed-width font'
    : /^(ui-)?serif$/.test(family)
      ? 'serif font'
      : 'font';
  return { family: `The device’s own ${kind}`, list, cuts: [], remark: 'Shown as this device has it' };
}

/** Without variables, keywords, and anything else that is no plain name. */
function familiesIn(list: string): string[] {
  return splitOutside(list, ',')
    .map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'))
    .filter(
      (name) => /^-?\p{L}[\p{L}\d _.-]{0,60}$/u.test(name) && !/^(inherit|initial|unset|revert)$/i.test(name),
    );
}

function cutNames(cuts: readonly Omit<Cut, 'families'>[]): string[] {
  const names = cuts.map(
    ({ weight, isItalic }) =>
      `${WEIGHTS[Math.round(weight / 100) - 1] ?? weight}${isItalic ? ' italic' : ''}`,
  );
  return [...new Set(names)];
}

/** It has drawn by the time that it returns. @param sample Words of the theme's own, in an alphabet of their own. */
function specimenOf(cuts: readonly Cut[], sample?: string): Promise<Picture> {
  const { width, title, line, leading, ink, level } = SPECIMEN;
  const [first, last] = [cuts.slice(0, 1), cuts.slice(-1)];
  const rows = [
    ...last.map((cut) => ({ cut, size: title, text: 'Aa Gg Rr 123' })),
    ...cuts.map((cut) => ({ cut, size: line, text: PANGRAM })),
    ...first.map((cut) => ({ cut, size: line, text: sample ?? FIGURES })),
  ];
  const canvas = createCanvas(width, Math.ceil(rows.reduce((sum, { size }) => sum + size * leading, 0)));
  const context = canvas.getContext('2d');
  context.fillStyle = ink;
  let top = 0;
  for (const { cut, size, text } of rows) {
    context.font = cssFont({ ...cut, size });
    // A wide font is set smaller, since squeezing would misrepresent it.
    const fitted = Math.floor(size * Math.min(1, (width - 8) / context.measureText(text).width));
    context.font = cssFont({ ...cut, size: Math.max(1, fitted) });
    context.fillText(text, 4, top + size * 1.05);
    top += size * leading;
  }
  return pictureOf(canvas, level);
}
