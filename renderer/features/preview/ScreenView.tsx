import { TriangleAlert } from 'lucide';
import type { MouseEvent, ReactElement } from 'react';
import { sameSource, type Source } from '../../../shared/document/pointer';
import type { LayoutOptions } from '../../../shared/formats/contract/design';
import { sourcesAt } from '../../../shared/scene/hit-test';
import type { Scene } from '../../../shared/scene/scene';
import { BlockOverlay } from '../../canvas/BlockOverlay';
import { Spot } from './Spot';
import { useAnalysis } from '../../document/analysis';
import { select, useSelection } from '../../document/selection';
import { currentFiles, type Session } from '../../document/theme-store';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import { ComparedScreen } from './Compared';
import { Highlights } from '../../canvas/Highlights';
import type { LiveScreen } from './live-screens';
import { setViewing } from '../../document/viewing';
import { SceneCanvas } from '../../canvas/SceneCanvas';

interface ScreenViewProps {
  session: Session;
  live: LiveScreen;
  options: LayoutOptions;
  zoom: number;
  highlighted: Source | undefined;
}

export function ScreenView({ session, live, options, zoom, highlighted }: ScreenViewProps): ReactElement {
  const { screen, view, scenes, note, refusal, fault, width, height } = live;
  const hasBlocks = useAnalysis((state) => state.settledPreview?.blocks !== undefined);
  const ratio = usePixelRatio();
  const { perScreenValues } = session.design;
  const isChosen = perScreenValues && perScreenValues.editedScreen(options).id === screen.id;

  const size = { width: Math.round(width * zoom) / ratio, height: Math.round(height * zoom) / ratio };
  const logical = `${Math.round(width / screen.density)} × ${Math.round(height / screen.density)}`;
  const density = `${screen.density}×${screen.isDensityAssumed ? ' (assumed)' : ''}`;

  return (
    <figure className="screen" aria-current={isChosen}>
      <figcaption
        title={`${screen.label}: ${width} × ${height} pixels at ${density}, laid out as ${logical}${note ? `. Matched: ${note}` : ''}`}
      >
        {note === undefined ? (
          <>
            <b>{screen.label}</b> {scenes && `${width} × ${height}`}
          </>
        ) : (
          <>
            <b>{`${width}×${height}`}</b> {note}
          </>
        )}
      </figcaption>
      <div
        className={screen.isRound ? 'bezel round' : live.isTransparent ? 'bezel frameless' : 'bezel'}
        style={size}
        onClick={(event) => {
          if (perScreenValues) setViewing({ screen: screen.id });
          if (scenes && !fault) selectAt(scenes.getState(), view.id, options, event);
        }}
      >
        {scenes && (
          <SceneCanvas
            scene={scenes}
            // Past true pixels the canvas is magnified, to show the pixels that the screen would have.
            resolution={Math.min(1, zoom)}
            className={zoom > 1 ? 'magnified' : undefined}
            data-zoom={zoom}
            pictures={session.pictures}
            files={currentFiles}
            label={`${view.label} on ${screen.label}`}
          />
        )}
        <ComparedScreen {...{ view, screen, zoom }} />
        <Spot view={view} screen={screen} />
        {scenes && highlighted && <Highlights scenes={scenes} source={highlighted} scale={zoom / ratio} />}
        {live.density !== undefined && hasBlocks && !highlighted && !fault && (
          <BlockOverlay unit={(zoom * live.density) / ratio} />
        )}
        {refusal && !fault && (
          <p className="view-refusal" role="status" title={refusal}>
            <Icon of={TriangleAlert} size={13} /> Would not load
          </p>
        )}
        {fault && (
          <p className="empty view-fault" role="status">
            <Icon of={TriangleAlert} /> {view.label} cannot be drawn. {fault}
          </p>
        )}
      </div>
    </figure>
  );
}

/** A double or triple click steps through everything behind it: a text's colour, then its font; a block, then its parent. */
function selectAt(scene: Scene, view: string, options: LayoutOptions, event: MouseEvent<HTMLElement>): void {
  const box = (event.currentTarget.querySelector('canvas') ?? event.currentTarget).getBoundingClientRect();
  const scale = scene.width / scene.density / box.width;
  const point = { x: (event.clientX - box.x) * scale, y: (event.clientY - box.y) * scale };
  const choices =
    useAnalysis.getState().preview?.blocks?.pick(view, options, point) ??
    sourcesAt(scene, point).map((source) => ({ source }));
  const current = useSelection.getState().selection?.source;
  const next = event.detail > 1 ? choices.findIndex(({ source }) => sameSource(source, current)) + 1 : 0;
  const choice = choices[next % choices.length];
  select(choice && { origin: 'preview', source: choice.source }, choice);
}
