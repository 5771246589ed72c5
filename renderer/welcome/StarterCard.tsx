import { lazy, Suspense, useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Starter } from '../../shared/api';
import type { FormatDesign, Preview } from '../../shared/formats/design';
import { formatById } from '../../shared/formats/registry';
import { indexFiles } from '../../shared/theme/files';
import { call } from '../bridge';
import { inBackground } from '../notices/notices';
import { PictureCache } from '../preview/picture-cache';
import { useResources } from '../preview/resources';
import { SceneCanvas } from '../preview/SceneCanvas';
import { ThemeFonts } from '../preview/theme-fonts';
import { open } from '../theme/open';
import { useTheme } from '../theme/theme-store';
import { usePixelRatio } from '../ui/hooks';

const PagePicture = lazy(async () => ({ default: (await import('../page/PagePicture')).PagePicture }));

/** The widest that a card gets, in CSS pixels. */
const CARD_WIDTH = 380;

/** Painted live from the starter's own files, so the picture cannot go out of date. */
export function StarterCard({ starter }: { starter: Starter }): ReactElement {
  const files = useMemo(() => indexFiles(starter.files), [starter]);
  const filesOf = useCallback(() => files, [files]);
  const pictures = useMemo(() => new PictureCache(starter.handle), [starter]);
  const [loaded, setLoaded] = useState<{ name?: string; design: FormatDesign; preview: Preview }>();
  const [measure, setMeasure] = useState(() => useResources.getState().measure);
  const ratio = usePixelRatio();
  const entry = formatById(starter.format);

  useEffect(() => {
    const fonts = new ThemeFonts(starter.handle);
    const load = async (): Promise<void> => {
      const format = await entry.load();
      const design = await format.loadDesign();
      const preview = design.preview(files);
      fonts.offer(preview.fonts);
      setLoaded({ name: format.identify(files).name, design, preview });
    };
    inBackground(load());
    return () => {
      pictures.dispose();
      fonts.dispose();
    };
  }, [entry, starter, files, pictures]);

  // The fonts of a theme that is being opened are no reason to paint the cards again.
  useEffect(
    () =>
      useResources.subscribe((resources) => {
        if (!useTheme.getState().isOpening) setMeasure(() => resources.measure);
      }),
    [],
  );

  const scene = useMemo(() => {
    const [view, screen] = [loaded?.preview.views[0], loaded?.design.screens[0]];
    const preview = loaded?.preview;
    return view && screen && preview && !preview.page
      ? preview.layout(view.id, screen, { fontScale: 1, measure })
      : undefined;
  }, [loaded, measure]);

  const name = loaded?.name ?? starter.id;
  return (
    <button
      type="button"
      className="starter"
      aria-label={name}
      onClick={() => {
        inBackground(open(() => call('createTheme', { format: entry.id, starter: starter.id })));
      }}
    >
      <span className="starter-picture">
        {loaded?.preview.page && (
          <Suspense>
            <PagePicture theme={starter.handle} preview={loaded.preview} files={files} />
          </Suspense>
        )}
        {scene && (
          <SceneCanvas
            scene={scene}
            resolution={(CARD_WIDTH * ratio) / scene.width}
            pictures={pictures}
            files={filesOf}
            label={`A picture of ${name}`}
          />
        )}
      </span>
      <span className="starter-caption">
        <b>{name}</b>
        <span className="muted">{entry.label}</span>
      </span>
    </button>
  );
}
