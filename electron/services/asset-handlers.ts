import type { Handlers } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { Format } from '../../shared/formats/contract/format';
import { sha256 } from '../../shared/node/sha256';
import type { AssetFile, ThemeFile } from '../../shared/theme/files';
import type { AssetStore } from '../workspace/asset-store';
import { loadStarter } from '../workspace/copy';
import type { OpenThemes } from './open-themes';

type AssetMethod = 'readFile' | 'storeFile' | 'storePicture' | 'keepAssets' | 'isStarterFile';

/** Pictures and fonts that a document holds. None of these writes into a theme's folder: a save does that. */
export function assetHandlers(themes: OpenThemes, assets: AssetStore): Pick<Handlers, AssetMethod> {
  const store = async (format: Format, path: string, bytes: Uint8Array): Promise<ThemeFile> =>
    assets.fileOf(format, path, { copy: await assets.add(bytes) });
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

    async isStarterFile({ theme, path, hash }) {
      const { format } = themes.get(theme);
      for (const name of [...format.starters, format.blankStarter ?? []].flat()) {
        const bytes = await (await loadStarter(format, name)).store.read(path).catch(() => undefined);
        if (bytes && sha256(bytes) === hash) return true;
      }
      return false;
    },
  };
}
