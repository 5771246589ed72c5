import { Plus, TriangleAlert } from 'lucide';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { COMMANDS } from '../../../shared/bridge/commands';
import type { LayoutOptions, Preview, View } from '../../../shared/formats/contract/design';
import { create } from '../layers/actions';
import { inBackground } from '../../platform/notices/notices';
import { useAnalysis } from '../../document/analysis';
import { currentFiles, type Session } from '../../document/theme-store';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import { addApp } from './apps';
import './gallery.css';
import { layOut, type LaidOut } from '../../canvas/lay-out';
import { useLayoutOptions } from './layout-options';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { showView, useViews } from './views';

/** The most room that a picture gets, in CSS pixels. */
const PICTURE = { width: 300, height: 190 };

export function Gallery({ session }: { session: Session }): ReactElement {
  const { views, view: current } = useViews();
  const preview = useAnalysis((state) => state.settledPreview);
  const pictures = usePictures(session, preview, views, useLayoutOptions());
  const ratio = usePixelRatio();

  return (
    <ul className="gallery" aria-label={`${session.design.gallery?.noun ?? 'View'}s`}>
      {views.map((view) => {
        const { scene, fault } = pictures.get(view.id) ?? {};
        return (
          <li key={view.id}>
            <button
              type="button"
              aria-current={view === current}
              title={fault}
              onClick={() => {
                showView(view.id);
              }}
            >
              <span className="gallery-picture">
                {fault && <Icon of={TriangleAlert} size={24} className="warning" />}
                {scene && !fault && (
                  <SceneCanvas
                    scene={scene}
                    resolution={ratio * Math.min(PICTURE.width / scene.width, PICTURE.height / scene.height)}
                    pictures={session.pictures}
                    files={currentFiles}
                    label={`A picture of ${view.label}`}
                  />
                )}
              </span>
              <b>{view.label}</b>
              <span className="muted">{fault ? 'Cannot be drawn' : view.kind}</span>
            </button>
          </li>
        );
      })}
      {preview?.blocks?.creations('').map((creation) => (
        <Addition key={creation.label} label={`${creation.label}…`} add={() => create(creation)} />
      ))}
      {session.format.reference && <Addition label={COMMANDS.addApp.label} add={addApp} />}
    </ul>
  );
}

function Addition({ label, add }: { label: string; add: () => Promise<void> }): ReactElement {
  return (
    <li>
      <button
        type="button"
        onClick={() => {
          inBackground(add());
        }}
      >
        <span className="gallery-picture new">
          <Icon of={Plus} size={24} />
        </span>
        <b>{label}</b>
      </button>
    </li>
  );
}

/** Lays one view out at a time, so that the window stays responsive while they come in. */
function usePictures(
  { design }: Session,
  preview: Preview | undefined,
  views: readonly View[],
  shared: LayoutOptions,
): ReadonlyMap<string, LaidOut> {
  const [pictures, setPictures] = useState<ReadonlyMap<string, LaidOut>>(new Map());
  // Its own options, or it would push the shown view out of the preview's memory.
  const options = useMemo(() => ({ ...shared }), [shared]);
  useEffect(() => {
    const [screen] = design.screens;
    let timer = 0;
    const next = (index: number): void => {
      const view = views[index];
      if (!preview || !view || !screen) return;
      const laidOut = layOut(preview, { view, screen }, options);
      setPictures((known) => new Map(known).set(view.id, laidOut));
      timer = window.setTimeout(next, 0, index + 1);
    };
    timer = window.setTimeout(next, 0, 0);
    return () => {
      clearTimeout(timer);
    };
  }, [design, preview, views, options]);
  return pictures;
}
