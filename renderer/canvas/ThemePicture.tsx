import { use, useCallback, useLayoutEffect, useMemo, type ReactElement } from 'react';
import { formatById } from '../../shared/formats/registry';
import type { Look } from '../../shared/palette/roles';
import type { ThemeFiles } from '../../shared/theme/files';
import { DocumentContext } from '../document/context';
import { viewIn } from '../document/display';
import { ThemeFonts } from '../document/fonts';
import { PictureCache } from '../document/picture-cache';
import { ThemeDocument } from '../document/theme-document';
import { useStoreState } from '../platform/store';
import { usePixelRatio } from '../platform/ui/hooks';
import { onDemand } from '../platform/ui/on-demand';
import { useLoaded } from '../platform/ui/use-loaded';
import { firstScene } from './first-scene';
import { SceneCanvas } from './SceneCanvas';
import './theme-picture.css';

const PagePicture = onDemand(async () => (await import('./page/PagePicture')).PagePicture);

const DEFAULT_LOOK: Look = {};

interface ThemePictureProps {
  /** Where its pictures and fonts are read from. */
  handle: string;
  format: string;
  files: ThemeFiles;
  /** By default its first view, as it comes. */
  look?: Look;
  /** The widest that it gets, in CSS pixels. */
  width: number;
  label: string;
}

/** The document's own, where the picture is of that. Otherwise they last as long as the picture. */
function useThemeResources(handle: string): Pick<ThemeDocument, 'pictures' | 'fonts'> {
  const doc = use(DocumentContext);
  const own = useMemo(
    () => ({ pictures: new PictureCache(handle), fonts: new ThemeFonts(handle) }),
    [handle],
  );
  useLayoutEffect(() => {
    const showing = new AbortController();
    own.fonts.show(showing.signal);
    return () => {
      showing.abort();
      own.pictures.dispose();
    };
  }, [own]);
  return doc?.handle === handle ? doc : own;
}

/** Any theme as one picture, painted live from its files. */
export function ThemePicture({
  handle,
  format,
  files,
  look = DEFAULT_LOOK,
  width,
  label,
}: ThemePictureProps): ReactElement {
  const { pictures, fonts } = useThemeResources(handle);
  const { value: design } = useLoaded(
    useCallback(async () => (await formatById(format).load()).loadDesign(), [format]),
  );
  const preview = useMemo(() => design?.preview(files), [design, files]);
  const measure = useStoreState(fonts, (state) => state.measure);
  const ratio = usePixelRatio();
  const isOpen = use(DocumentContext)?.handle === handle;
  useLayoutEffect(() => {
    // An open theme offers its own fonts.
    if (preview && !isOpen) fonts.offer(preview.fonts, files);
  }, [fonts, preview, files, isOpen]);

  const view = preview && viewIn(preview, look.view);
  const scene = useMemo(
    () => design && preview && firstScene(design, preview, look, measure),
    [design, preview, look, measure],
  );

  return (
    <span className="theme-picture">
      {preview?.page && (
        <PagePicture theme={handle} preview={preview} files={files} view={view?.id ?? ''} viewing={look} />
      )}
      {scene && (
        <SceneCanvas
          scene={scene}
          resolution={(width * ratio) / scene.width}
          pictures={pictures}
          files={files}
          label={label}
        />
      )}
    </span>
  );
}
