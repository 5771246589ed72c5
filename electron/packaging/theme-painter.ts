// Paints for a theme without a window: its views, the audit's samples, and the pictures that the studio makes for it.
import { createCanvas, GlobalFonts, type FontKey } from '@napi-rs/canvas';
import { join } from 'node:path';
import { StudioError } from '../../shared/errors';
import type { FormatDesign } from '../../shared/formats/contract/design';
import type { AuditHost } from '../../shared/legibility/audit';
import type { Measurement } from '../../shared/legibility/measurement';
import { measureScene } from '../../shared/legibility/scene-contrast';
import { sha256 } from '../../shared/node/sha256';
import { markFor } from '../../shared/pictures/painted';
import { ORIGINALS_FOLDER, type Recipe } from '../../shared/pictures/recipe';
import { layOutIn, type KeptOriginal, type PictureHost } from '../../shared/pictures/repaint';
import { SCENE_FONTS } from '../../shared/scene/fonts';
import { createMeasurer } from '../../shared/scene/measurer';
import type { Scene } from '../../shared/scene/scene';
import { isVector, svgOf } from '../../shared/scene/svg';
import type { AssetFile, ThemeFiles } from '../../shared/theme/files';
import { MARK_ROOM, withMark } from '../../shared/theme/picture-mark';
import type { PictureSlot } from '../../shared/theme/picture-slot';
import { fileOfBytes } from '../../shared/theme/store';
import type { AssetStore } from '../workspace/asset-store';
import { FONT_FILES } from '../workspace/locations';
import type { Theme } from '../workspace/theme';
import { decodePicture } from './decode-picture';
import { compress, extensionFor } from './fit-picture';
import { ScenePictures } from './scene-pictures';

/** What an SVG is rasterised to fill, to learn its proportions. */
const SVG_PROBE = { width: 1024, height: 1024 };

let hasOwnFonts = false;
const painters = new Set<ThemePainter>();
/** A font that two painters register is held once, so none is removed until all of them are done. */
const themeFonts: FontKey[] = [];

export class ThemePainter implements AuditHost, PictureHost {
  readonly measure = createMeasurer(createCanvas(1, 1).getContext('2d'));
  readonly pictures = new ScenePictures((file) => this.read(file));
  /** The pictures that it has made, by their SHA-256. */
  private readonly made = new Map<string, Uint8Array>();

  /** @param assets Holds the pictures that a window has added and not yet saved. */
  static async of(theme: Theme, design: FormatDesign, assets?: AssetStore): Promise<ThemePainter> {
    for (const { family, weight, file } of hasOwnFonts ? [] : SCENE_FONTS)
      GlobalFonts.registerFromPath(join(FONT_FILES, file), family, { weight: String(weight) });
    hasOwnFonts = true;
    const painter = new ThemePainter(theme, design, assets);
    const fonts = [];
    for (const font of design.preview(theme.files).fonts) {
      const file = theme.files.get(font.path);
      if (file?.kind === 'asset') fonts.push({ ...font, bytes: Buffer.from(await painter.read(file)) });
    }
    painters.add(painter);
    for (const { family, weight, bytes } of fonts) {
      const key = GlobalFonts.register(bytes, family, { weight: String(weight) });
      if (key) themeFonts.push(key);
    }
    return painter;
  }

  private constructor(
    private readonly theme: Theme,
    private readonly design: FormatDesign,
    private readonly assets?: AssetStore,
  ) {}

  /** The process has one set of fonts, in which two themes' names could clash. */
  dispose(): void {
    painters.delete(this);
    if (painters.size === 0) GlobalFonts.removeBatch(themeFonts.splice(0));
  }

  async read({ path, copy }: AssetFile): Promise<Uint8Array> {
    if (copy === undefined) return this.theme.store.read(path);
    return this.made.get(copy) ?? this.assets?.read(copy) ?? this.theme.store.read(path);
  }

  /** The theme with these files, some of which it may have made. */
  themeWith(files: ThemeFiles): Theme {
    const { store } = this.theme;
    const read = async (path: string, limit?: number): Promise<Uint8Array> => {
      const file = files.get(path);
      return file?.kind === 'asset' && file.copy !== undefined
        ? (await this.read(file)).subarray(0, limit)
        : store.read(path, limit);
    };
    return { ...this.theme, files, store: { list: () => store.list(), read } };
  }

  resourcesFor(scene: Scene, files: ThemeFiles): ReturnType<ScenePictures['resourcesFor']> {
    return this.pictures.resourcesFor(scene, files);
  }

  async measureScene(scene: Scene, files: ThemeFiles, sampledText?: number): Promise<Measurement[]> {
    return measureScene(
      scene,
      {
        resources: await this.pictures.resourcesFor(scene, files),
        measure: this.measure,
      },
      sampledText,
    );
  }

  async bake(recipe: Recipe, slot: PictureSlot, files: ThemeFiles): Promise<AssetFile> {
    const { pictures: rules } = this.design;
    if (!rules?.canPaint(recipe, files))
      throw new StudioError('usage/pictures', 'The studio cannot paint such a picture for this theme.');
    const scene = rules.layOut(recipe, files, { fontScale: 1, measure: this.measure });
    const { type, content } =
      slot.types.includes('svg') && isVector(scene)
        ? ({ type: 'svg', content: Buffer.from(svgOf(scene)) } as const)
        : await compress(await this.pictures.paint(scene, files), {
            ...slot,
            maxBytes: slot.maxBytes - MARK_ROOM,
          });
    const marked = withMark(content, type, markFor(recipe, files, layOutIn(rules, files)));
    return this.fileOf(`${slot.stem}.${extensionFor(type)}`, marked);
  }

  async keepOriginal(file: AssetFile): Promise<KeptOriginal> {
    return this.originalOf(await this.read(file), file.path);
  }

  /** @param name What to call it in an error. */
  async originalOf(bytes: Uint8Array, name: string): Promise<KeptOriginal> {
    const { image, info } = await decodePicture(bytes, name, SVG_PROBE);
    const file = await this.fileOf(
      `${ORIGINALS_FOLDER}${sha256(bytes).slice(0, 16)}.${extensionFor(info.type)}`,
      bytes,
    );
    return { file, original: { path: file.path, width: image.width, height: image.height } };
  }

  async hashOf(file: AssetFile): Promise<string> {
    return file.copy ?? sha256(await this.read(file));
  }

  private async fileOf(path: string, bytes: Uint8Array): Promise<AssetFile> {
    const [file, copy] = [await fileOfBytes(path, bytes, false), sha256(bytes)];
    if (file.kind !== 'asset') throw new StudioError('picture/unreadable', `${path} cannot be read back.`);
    this.made.set(copy, bytes);
    return { ...file, revision: copy, copy };
  }
}
