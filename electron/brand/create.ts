// A new brand: its folder appears with all its themes, or not at all.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import * as v from 'valibot';
import { FONT_USES, type Brand, type BrandColors, type Member } from '../../shared/brand/brand';
import { halvesOf } from '../../shared/brand/colors';
import { BRAND_FILE, NameSchema, newBrandText } from '../../shared/brand/file';
import { inStep } from '../../shared/brand/member';
import { memberNoteOf, withMemberNote } from '../../shared/brand/note';
import { colorsFromPalettes, paletteFor } from '../../shared/brand/palettes';
import { contrastRatio } from '../../shared/color/rgba';
import { encodeText, requireText } from '../../shared/document/encoding';
import type { JsonChange } from '../../shared/document/json-edit';
import { messageOf, StudioError } from '../../shared/errors';
import type { NewMember } from '../../shared/formats/contract/brand';
import type { FormatDesign } from '../../shared/formats/contract/design';
import type { Format } from '../../shared/formats/contract/format';
import { formatById, FORMATS } from '../../shared/formats/registry';
import { NEEDED } from '../../shared/palette/demands';
import { opposite, paletteOf, type Brightness } from '../../shared/palette/roles';
import { swatchesOf } from '../../shared/palette/swatches';
import { isPainted } from '../../shared/pictures/painted';
import { withEdits } from '../../shared/theme/edit';
import { indexFiles, type ThemeFile, type ThemeFiles } from '../../shared/theme/files';
import { idFromName } from '../../shared/theme/id-spelling';
import { adopted, holdersOf, recorded } from '../publishing/new-theme';
import { loadStarter, requireEmpty } from '../workspace/copy';
import { resolveLinks, type FolderStore } from '../workspace/folder-store';
import type { Theme } from '../workspace/theme';
import { writeFolder } from '../workspace/write-folder';
import { addMember, brightnessOfTheme, fileOf } from './apply';
import type { BrandContext } from './context';
import { loadBrand, type LoadedBrand } from './load';
import { withFirstPictures } from './pictures';

export interface NewBrand {
  brand: Brand;
  /** By default all. */
  formats?: readonly string[];
  /** It becomes a member where it lies, in place of the new one of its kind. */
  theme?: Theme<FolderStore>;
}

export function requireName(name: string): string {
  const { success, output, issues } = v.safeParse(NameSchema, name);
  if (!success) throw new StudioError('usage/name', issues[0].message);
  return output;
}

/** A folder for it among the studio's own brands. */
export function freeFolder({ home }: BrandContext, name: string): string {
  for (let number = 1; ; number++) {
    const folder = join(home.brands, idFromName(name) + (number === 1 ? '' : `-${number}`));
    if (!existsSync(folder)) return folder;
  }
}

export async function colorsOfTheme(theme: Theme): Promise<BrandColors> {
  const design = await theme.format.loadDesign();
  const palettes = halvesOf(design, theme.files, await brightnessOfTheme(theme)).map(
    ({ brightness, look }) => [brightness, paletteOf(swatchesOf(design, theme.files, look))] as const,
  );
  const colors = colorsFromPalettes(Object.fromEntries(palettes));
  if (!colors)
    throw new StudioError(
      'palette/no-accent',
      'None of the theme’s colours is known to be its accent. Give the brand’s colour.',
    );
  return colors;
}

/** @param folder A new or empty one. @returns With the brand, what its designer should know of each member. */
export async function createBrand(
  folder: string,
  { formats: ids = FORMATS.map(({ id }) => id), theme, ...wanted }: NewBrand,
  context: BrandContext,
): Promise<{ loaded: LoadedBrand; caveats: Map<string, string[]> }> {
  const brand = withDistinctFonts({ ...wanted.brand, name: requireName(wanted.brand.name) });
  const formats = await Promise.all([...new Set(ids)].map((id) => formatById(id).load()));
  await requireEmpty(folder);
  const root = await resolveLinks(resolve(folder));
  const taken = theme && (await brightnessOfTheme(theme));

  const contents = new Map<string, Uint8Array | string>();
  const caveats = new Map<string, string[]>();
  const members: Member[] = [];
  for (const format of formats) {
    const design = await format.loadDesign();
    const kinds = design.brand?.members ?? [{ folder: format.id, suffix: format.label, brightness: 'dark' }];
    for (const kind of kinds) {
      if (theme?.format.id === format.id && (kinds.length === 1 || kind.brightness === taken)) continue;
      const brightness = kinds.length === 1 ? suitable(brand, kind.brightness) : kind.brightness;
      const made = await makeMember(format, design, { ...kind, brightness }, brand, root, context);
      for (const [path, content] of made.contents) contents.set(`${kind.folder}/${path}`, content);
      caveats.set(kind.folder, made.caveats);
      members.push({ path: kind.folder, brightness });
    }
  }
  for (const asset of [brand.logo, ...FONT_USES.map((use) => brand.fonts[use])])
    if (asset) contents.set(asset.path, await context.assets.read(asset.original));
  contents.set(BRAND_FILE, newBrandText(fileOf(brand, members)));
  await writeFolder(
    folder,
    Array.from(contents, ([path, content]) => ({ path, content })),
  );

  const loaded = await loadBrand(folder);
  for (const member of loaded.members) if (member.theme) await recorded(member.theme, context.home);
  if (!theme) return { loaded, caveats };
  try {
    await addMember(loaded, theme.store.root, context);
  } catch (error) {
    context.warn(`The brand is made, but without ${basename(theme.store.root)}. ${messageOf(error)}`);
  }
  return { loaded: await loadBrand(folder), caveats };
}

/** Two fonts may come under one file name. */
function withDistinctFonts(brand: Brand): Brand {
  const { body, heading } = brand.fonts;
  if (!heading || heading.path !== body?.path || heading.original === body.original) return brand;
  return {
    ...brand,
    fonts: { body, heading: { ...heading, path: heading.path.replace(/(\.\w+)?$/, '-2$1') } },
  };
}

/** The usual brightness, unless the brand's colour reads only in the other. */
function suitable({ colors }: Brand, usual: Brightness): Brightness {
  const reads = (brightness: Brightness): boolean => {
    const { accent, background, surfaceContainer } = paletteFor(colors, brightness).palette;
    return [background, surfaceContainer].every((ground) => contrastRatio(accent, ground) >= NEEDED);
  };
  return !reads(usual) && reads(opposite(usual)) ? opposite(usual) : usual;
}

async function makeMember(
  format: Format,
  design: FormatDesign,
  { folder, suffix, brightness }: NewMember,
  brand: Brand,
  root: string,
  { home, assets }: BrandContext,
): Promise<{ contents: Map<string, Uint8Array>; caveats: string[] }> {
  const starter = await loadStarter(format, format.blankStarter);
  const name = `${brand.name} ${suffix}`;
  const identity = { id: idFromName(name), name };
  const plain = withoutStarterMarks(starter, design, brand.name, identity.id);
  const named = new Map(plain);
  for (const [path, bytes] of adopted(
    { ...starter, files: plain },
    identity,
    join(root, folder),
    await holdersOf(starter, home),
  ))
    named.set(path, {
      kind: 'text',
      path,
      text: requireText(bytes, path),
      encoding: 'utf-8',
      bytes: bytes.length,
      revision: '',
    });
  const noted = withMemberNote(named, { ...memberNoteOf(named), isFromStarter: true });
  const step = inStep(design, noted, brand, { brightness });
  const contents = new Map<string, Uint8Array>();
  for (const file of (await withFirstPictures({ ...starter, files: step.files }, assets)).values()) {
    if (file.kind === 'text') contents.set(file.path, encodeText(file));
    else if (file.kind === 'asset')
      contents.set(
        file.path,
        await (file.copy === undefined ? starter.store.read(file.path) : assets.read(file.copy)),
      );
  }
  return { contents, caveats: step.caveats };
}

/** The starter without its own words, its name in a file's, and the drawings whose colours could not follow. */
function withoutStarterMarks(
  { format, files, store }: Theme<FolderStore>,
  design: FormatDesign,
  owner: string,
  id: string,
): ThemeFiles {
  const { credits, manifest } = format;
  const changes: JsonChange[] = credits
    ? [
        { kind: 'set', pointer: credits.description, value: `In the colours of ${owner}.` },
        { kind: 'set', pointer: credits.author, value: owner },
        ...(credits.license === undefined ? [] : [{ kind: 'remove', pointer: credits.license } as const]),
      ]
    : [];
  const drawings = [...files.values()]
    .filter((file) => file.path.endsWith('.svg') && !isPainted(file))
    .map(({ path }) => path);
  const unlisted = drawings.filter((path) =>
    design.assets.usesOf(files, path).every(({ file }) => file === manifest),
  );
  const edited = unlisted.reduce(
    (current, path) =>
      withEdits(
        current,
        design.assets
          .usesOf(current, path)
          .map(({ file, pointer }) => ({ file, changes: [{ kind: 'remove', pointer }] })),
      ),
    withEdits(files, [{ file: manifest, changes }, ...(design.brand?.adapt?.(files) ?? [])]),
  );
  const stem = `${basename(store.root)}.`;
  return indexFiles(
    [...edited.values()]
      .filter(({ path }) => !unlisted.includes(path))
      .map((file): ThemeFile =>
        file.kind === 'text' && file.path.startsWith(stem)
          ? { ...file, path: `${id}.${file.path.slice(stem.length)}` }
          : file,
      ),
  );
}
