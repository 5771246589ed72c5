import type { Handlers, Params } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { Format } from '../../shared/formats/contract/format';
import type { AssetFile, ThemeFile } from '../../shared/theme/files';
import type { ThemePainter } from '../packaging/theme-painter';
import type { AssetStore } from '../workspace/asset-store';
import type { Theme } from '../workspace/theme';
import type { OpenThemes } from './open-themes';

type AssetMethod =
  | 'readFile'
  | 'storeFile'
  | 'storePicture'
  | 'convertAsset'
  | 'keepAssets'
  | 'storeOriginal'
  | 'paintPicture';

/** Pictures and fonts that a document holds. None of these writes into a theme's folder: a save does that. */
export function assetHandlers(themes: OpenThemes, assets: AssetStore): Pick<Handlers, AssetMethod> {
  const store = async (format: Format, path: string, bytes: Uint8Array): Promise<ThemeFile> =>
    assets.fileOf(format, path, { copy: await assets.add(bytes) });
  const painting = async <Value>(
    theme: Theme,
    work: (painter: ThemePainter) => Promise<Value>,
  ): Promise<Value> => {
    const { ThemePainter } = await import('../packaging/theme-painter');
    const painter = await ThemePainter.of(theme, await theme.format.loadDesign(), assets);
    try {
      return await work(painter);
    } finally {
      painter.dispose();
    }
  };
  return {
    readFile: ({ theme, path, copy }) =>
      copy === undefined ? themes.shown(theme).store.read(path) : assets.read(copy),

    storeFile: ({ theme, path, bytes }) => store(themes.writable(theme).format, path, bytes),

    async storePicture({ theme, slot, name, bytes }) {
      const { fitPicture } = await import('../packaging/fit-picture');
      const { content, extension, summary } = await fitPicture(bytes, name, slot);
      return {
        file: await store(themes.writable(theme).format, `${slot.stem}.${extension}`, content),
        summary,
      };
    },

    convertAsset: async ({ name, bytes }) =>
      (await import('../packaging/convert-asset')).convertAsset(name, bytes),

    async keepAssets({ theme, paths }) {
      const { store: folder, files } = themes.writable(theme);
      const kept: AssetFile[] = [];
      for (const path of paths) {
        const file = files.get(path);
        const copy = file?.kind === 'asset' ? await assets.keep(folder, file) : undefined;
        if (file?.kind !== 'asset' || copy === undefined)
          throw new StudioError(
            'file/changed',
            `${path} has just been changed by another program. Try again.`,
          );
        kept.push({ ...file, copy });
      }
      return kept;
    },

    storeOriginal: ({ theme, name, bytes }) =>
      painting(themes.writable(theme), async (painter) => {
        const kept = await painter.originalOf(bytes, name);
        await assets.add(bytes);
        return kept;
      }),

    async paintPicture({ theme: handle, recipe, slot, contents }) {
      const theme = await withContents(themes.writable(handle), contents, assets);
      return painting(theme, async (painter) => {
        const file = await painter.bake(recipe, slot, theme.files);
        await assets.add(await painter.read(file));
        return file;
      });
    },
  };
}

/** The theme with a window's unsaved edits. */
export async function withContents(
  theme: Theme,
  contents: Params<'paintPicture'>['contents'],
  assets: AssetStore,
): Promise<Theme> {
  const files = new Map(theme.files);
  for (const { path, content } of contents) {
    if (content) files.set(path, await assets.fileOf(theme.format, path, content));
    else files.delete(path);
  }
  return { ...theme, files };
}
