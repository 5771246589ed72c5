import { Ellipsis, Plus, TriangleAlert } from 'lucide';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { COMMANDS, type CommandId } from '../../../shared/bridge/commands';
import type { LayoutOptions, Preview, View } from '../../../shared/formats/contract/design';
import { layOut, type LaidOut } from '../../canvas/lay-out';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { useAnalysis, useDocument, useLayoutOptions, useViews } from '../../document/context';
import { showView } from '../../document/navigation';
import { ThemeDocument } from '../../document/theme-document';
import { runCommand } from '../../platform/commands';
import { Choices } from '../../platform/ui/Choices';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import { Wrapping } from '../../platform/ui/Name';
import { FitBadge } from './FitBadge';
import { onViewKey, viewChoices } from './view-actions';
import './gallery.css';

/** The most room that a picture gets, in CSS pixels. */
const PICTURE = { width: 300, height: 190 };

export function Gallery(): ReactElement {
  const doc = useDocument();
  const { views, view: current } = useViews();
  const { preview, files } = useAnalysis((state) => state.settled);
  const pictures = usePictures(doc, preview, views, useLayoutOptions());
  const ratio = usePixelRatio();

  return (
    <ul className="gallery" aria-label={`${doc.design.gallery?.noun ?? 'View'}s`}>
      {views.map((view) => {
        const { scene, fault } = pictures.get(view.id) ?? {};
        return (
          <li key={view.id} data-view={doc.design.views && view.id}>
            <button
              type="button"
              aria-current={view === current}
              title={fault}
              onKeyDown={(event) => {
                if (doc.design.views) onViewKey(doc, view.id, event);
              }}
              onClick={() => {
                showView(doc, view.id);
              }}
            >
              <span className="gallery-picture">
                {fault && <Icon of={TriangleAlert} size={24} className="warning" />}
                {scene && !fault && (
                  <SceneCanvas
                    scene={scene}
                    resolution={ratio * Math.min(PICTURE.width / scene.width, PICTURE.height / scene.height)}
                    pictures={doc.pictures}
                    files={files}
                    label={`A picture of ${view.label}`}
                  />
                )}
                <FitBadge view={view.id} />
              </span>
              <b>
                <Wrapping text={view.label} />
              </b>
              <span className="muted">{fault ? 'Cannot be drawn' : view.kind}</span>
            </button>
            {doc.design.views && (
              <Choices
                label={`Actions for ${view.label}`}
                className="icon-button"
                button={<Icon of={Ellipsis} />}
                choices={() => viewChoices(doc, view.id)}
              />
            )}
          </li>
        );
      })}
      {doc.design.views && <Addition command="newView" />}
      {doc.format.reference && <Addition command="addApp" />}
    </ul>
  );
}

function Addition({ command }: { command: CommandId }): ReactElement {
  return (
    <li>
      <button
        type="button"
        onClick={() => {
          runCommand(command);
        }}
      >
        <span className="gallery-picture new">
          <Icon of={Plus} size={24} />
        </span>
        <b>{COMMANDS[command].label}</b>
      </button>
    </li>
  );
}

/** Lays one view out at a time, so that the window stays responsive while they come in. */
function usePictures(
  { design }: ThemeDocument,
  preview: Preview,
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
      if (!view || !screen) return;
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
