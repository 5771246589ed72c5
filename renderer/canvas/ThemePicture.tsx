import { lazy, Suspense, useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import { showsOn } from '../../shared/formats/contract/design';
import { formatById } from '../../shared/formats/registry';
import type { Look } from '../../shared/palette/roles';
import type { ThemeFiles } from '../../shared/theme/files';
import { useTheme } from '../document/theme-store';
import { usePixelRatio } from '../platform/ui/hooks';
import { useLoaded } from '../platform/ui/use-loaded';
import { viewIn } from '../document/viewing';
import { PictureCache } from '../document/picture-cache';
import { useResources } from '../platform/resources';
import { SceneCanvas } from './SceneCanvas';
import { ThemeFonts } from '../document/theme-fonts';
import './theme-picture.css';

const PagePicture = lazy(async () => ({ default: (await import('./page/PagePicture')).PagePicture }));

const PLAINLY: Look = {};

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

/** Any theme as one picture, painted live from its files. */
export function ThemePicture({
  handle,
  format,
  files,
  look = PLAINLY,
  width,
  label,
}: ThemePictureProps): ReactElement {
  const filesOf = useCallback(() => files, [files]);
  const pictures = useMemo(() => new PictureCache(handle), [handle]);
  const { value: design } = useLoaded(
    useCallback(async () => (await formatById(format).load()).loadDesign(), [format]),
  );
  const preview = useMemo(() => design?.preview(files), [design, files]);
  const fontList = useMemo(() => JSON.stringify(preview?.fonts ?? []), [preview]);
  const [measure, setMeasure] = useState(() => useResources.getState().measure);
  const ratio = usePixelRatio();

  useEffect(
    () => () => {
      pictures.dispose();
    },
    [pictures],
  );
  useEffect(() => {
    // The open theme's fonts are there already.
    if (handle === useTheme.getState().session?.handle) return undefined;
    const fonts = new ThemeFonts(handle);
    fonts.offer(JSON.parse(fontList) as Parameters<ThemeFonts['offer']>[0]);
    return () => {
      fonts.dispose();
    };
  }, [handle, fontList]);
  // The fonts of a theme that is being opened are no reason to paint this again.
  useEffect(
    () =>
      useResources.subscribe((resources) => {
        if (!useTheme.getState().isOpening) setMeasure(() => resources.measure);
      }),
    [],
  );

  const view = preview && viewIn(preview, look.view);
  const scene = useMemo(() => {
    const screen = view && design?.screens.find((each) => showsOn(view, each));
    try {
      return view && screen && !preview.page
        ? preview.layout(view.id, screen, { ...look, fontScale: 1, measure })
        : undefined;
    } catch {
      // The preview says why a view fails. Here its frame just stays empty.
      return undefined;
    }
  }, [design, preview, view, look, measure]);

  return (
    <span className="theme-picture">
      {preview?.page && (
        <Suspense>
          <PagePicture theme={handle} preview={preview} files={files} view={view?.id ?? ''} viewing={look} />
        </Suspense>
      )}
      {scene && (
        <SceneCanvas
          scene={scene}
          resolution={(width * ratio) / scene.width}
          pictures={pictures}
          files={filesOf}
          label={label}
        />
      )}
    </span>
  );
}
