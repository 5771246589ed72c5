import { TriangleAlert } from 'lucide';
import { useMemo, type MouseEvent, type ReactElement } from 'react';
import { sameSource, type Source } from '../../shared/document/pointer';
import { messageOf } from '../../shared/errors';
import type { LayoutOptions, Preview, Screen, View } from '../../shared/formats/design';
import { sourcesAt } from '../../shared/scene/hit-test';
import type { Scene } from '../../shared/scene/scene';
import { useAnalysis } from '../theme/analysis';
import { select, useSelection } from '../theme/selection';
import { currentFiles, type Session } from '../theme/theme-store';
import { usePixelRatio } from '../ui/hooks';
import { Icon } from '../ui/Icon';
import { Highlights } from './Highlights';
import { SceneCanvas } from './SceneCanvas';

interface ScreenViewProps {
  session: Session;
  screen: Screen;
  view: View;
  options: LayoutOptions;
  zoom: number;
  highlighted: Source | undefined;
}

export function ScreenView({
  session,
  screen,
  view,
  options,
  zoom,
  highlighted,
}: ScreenViewProps): ReactElement {
  const preview = useAnalysis((state) => state.preview);
  const settled = useAnalysis((state) => state.settledPreview);
  const ratio = usePixelRatio();
  const { scene, fault } = useMemo(
    () => tryLayout(preview, view, screen, options),
    [preview, view, screen, options],
  );

  // Outlines hardly move as a value changes, so they wait for the typing to pause.
  const outlined = useMemo(
    () => (highlighted ? tryLayout(settled, view, screen, options).scene : undefined),
    [settled, view, screen, options, highlighted],
  );

  const size = {
    width: Math.round(screen.width * zoom) / ratio,
    height: Math.round(screen.height * zoom) / ratio,
  };
  const logical = `${Math.round(screen.width / screen.density)} × ${Math.round(screen.height / screen.density)}`;
  const density = `${screen.density}×${screen.isDensityAssumed ? ' (assumed)' : ''}`;

  return (
    <figure className="screen">
      <figcaption
        title={`${screen.label}: ${screen.width} × ${screen.height} pixels at ${density}, laid out as ${logical}`}
      >
        <b>{screen.label}</b> {screen.width} × {screen.height}
      </figcaption>
      <div className="bezel" style={size}>
        {scene && (
          <SceneCanvas
            scene={scene}
            // Past true pixels the canvas is magnified, to show the pixels that the screen would have.
            resolution={Math.min(1, zoom)}
            className={zoom > 1 ? 'magnified' : undefined}
            data-zoom={zoom}
            pictures={session.pictures}
            files={currentFiles}
            label={`${view.label} on ${screen.label}`}
            onClick={(event) => {
              selectAt(scene, event);
            }}
          />
        )}
        {outlined && highlighted && <Highlights scene={outlined} source={highlighted} />}
        {fault && (
          <p className="empty">
            <Icon of={TriangleAlert} /> {view.label} cannot be drawn: {fault}
          </p>
        )}
      </div>
    </figure>
  );
}

/** A view that fails does so alone. */
function tryLayout(
  preview: Preview | undefined,
  view: View,
  screen: Screen,
  options: LayoutOptions,
): { scene?: Scene; fault?: string } {
  try {
    return { scene: preview?.layout(view.id, screen, options) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** A double or triple click steps through everything behind it: a text's colour, then its font. */
function selectAt(scene: Scene, event: MouseEvent<HTMLCanvasElement>): void {
  const box = event.currentTarget.getBoundingClientRect();
  const scale = scene.width / scene.density / box.width;
  const sources = sourcesAt(scene, {
    x: (event.clientX - box.x) * scale,
    y: (event.clientY - box.y) * scale,
  });
  const current = useSelection.getState().selection?.source;
  const next = event.detail > 1 ? sources.findIndex((source) => sameSource(source, current)) + 1 : 0;
  const source = sources[next % sources.length];
  select(source && { origin: 'preview', source });
}
