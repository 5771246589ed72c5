// Painting a member's pictures into the asset store.
import type { PictureRules } from '../../shared/formats/contract/pictures';
import { isPainted } from '../../shared/pictures/painted';
import { paintInto, paintStorePictures, repaintStale, type PictureHost } from '../../shared/pictures/repaint';
import type { ThemeFiles } from '../../shared/theme/files';
import type { AssetStore } from '../workspace/asset-store';
import type { Theme } from '../workspace/theme';

/** Each picture that the studio painted, up to date. */
export async function withFreshPictures(theme: Theme, assets: AssetStore): Promise<ThemeFiles> {
  const { files } = theme;
  return [...files.values()].some(isPainted)
    ? painting(theme, assets, (rules, host) => repaintStale(rules, files, host))
    : files;
}

/** For a new member: a wallpaper and the store's pictures, where its format has them. */
export function withFirstPictures(theme: Theme, assets: AssetStore): Promise<ThemeFiles> {
  return painting(theme, assets, async (rules, host) => {
    let { files } = theme;
    const wallpaper = rules.places(files).find(({ kind }) => kind === 'wallpaper');
    if (wallpaper?.usual?.kind === 'wallpaper')
      files = await paintInto(rules, files, wallpaper, { ...wallpaper.usual, pattern: 'waves' }, host);
    return (await paintStorePictures(rules, files, host)).files;
  });
}

async function painting(
  theme: Theme,
  assets: AssetStore,
  work: (rules: PictureRules, host: PictureHost) => Promise<ThemeFiles>,
): Promise<ThemeFiles> {
  const design = await theme.format.loadDesign();
  if (!design.pictures) return theme.files;
  const painter = await (await import('../packaging/theme-painter')).ThemePainter.of(theme, design, assets);
  try {
    const files = await work(design.pictures, painter);
    for (const file of files.values())
      if (file.kind === 'asset' && file !== theme.files.get(file.path))
        await assets.add(await painter.read(file));
    return files;
  } finally {
    painter.dispose();
  }
}
