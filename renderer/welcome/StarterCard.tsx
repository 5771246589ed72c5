import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Starter } from '../../shared/api';
import type { FormatDesign } from '../../shared/formats/design';
import { formatById } from '../../shared/formats/registry';
import { indexFiles } from '../../shared/theme/files';
import { call } from '../bridge';
import { inBackground } from '../notices/notices';
import { PictureCache } from '../preview/picture-cache';
import { useResources } from '../preview/resources';
import { SceneCanvas } from '../preview/SceneCanvas';
import { open } from '../theme/open';
import { usePixelRatio } from '../ui/hooks';

/** The widest that a card gets, in CSS pixels. */
const CARD_WIDTH = 380;

/** Painted live from the starter's own files, so the picture cannot go out of date. */
export function StarterCard({ starter }: { starter: Starter }): ReactElement {
  const format = formatById(starter.format);
  const files = useMemo(() => indexFiles(starter.files), [starter]);
  const pictures = useMemo(() => new PictureCache(starter.handle), [starter]);
  const [design, setDesign] = useState<FormatDesign>();
  const measure = useResources((state) => state.measure);
  const ratio = usePixelRatio();

  useEffect(() => {
    inBackground(format.loadDesign().then(setDesign));
    return () => {
      pictures.dispose();
    };
  }, [format, pictures]);

  const scene = useMemo(() => {
    const [view, screen] = [design?.views[0], design?.screens[0]];
    if (!design || !view || !screen) return undefined;
    return design
      .preview(files)
      .layout(view.id, screen, { language: design.languages[0] ?? 'en', fontScale: 1, measure });
  }, [design, files, measure]);

  const { name = starter.id } = format.identify(files);
  return (
    <button
      type="button"
      className="starter"
      aria-label={name}
      onClick={() => {
        inBackground(open(() => call('createTheme', { format: format.id, starter: starter.id })));
      }}
    >
      <span className="starter-picture">
        {scene && (
          <SceneCanvas
            scene={scene}
            resolution={(CARD_WIDTH * ratio) / scene.width}
            pictures={pictures}
            files={() => files}
            label={`A picture of ${name}`}
          />
        )}
      </span>
      <span className="starter-caption">
        <b>{name}</b>
        <span className="muted">{format.label}</span>
      </span>
    </button>
  );
}
