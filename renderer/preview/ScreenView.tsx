import { TriangleAlert } from 'lucide';
import { useMemo, type MouseEvent, type ReactElement } from 'react';
import { sameSource, type Source } from '../../shared/document/pointer';
import type { LayoutOptions } from '../../shared/formats/design';
import { SCREEN_SWITCH } from '../../shared/formats/format';
import { sourcesAt } from '../../shared/scene/hit-test';
import type { Scene } from '../../shared/scene/scene';
import { BlockOverlay } from '../blocks/BlockOverlay';
import { Spot } from '../legibility/Spot';
import { useAnalysis } from '../theme/analysis';
import { select, useSelection } from '../theme/selection';
import { currentFiles, type Session } from '../theme/theme-store';
import { usePixelRatio } from '../ui/hooks';
import { Icon } from '../ui/Icon';
import { ComparedScreen } from './Compared';
import { Highlights } from './Highlights';
import { layOut, type LaidOut } from './lay-out';
import { setSwitch } from './preview-store';
import { SceneCanvas } from './SceneCanvas';

interface ScreenViewProps {
  session: Session;
  laidOut: LaidOut;
  options: LayoutOptions;
  zoom: number;
  highlighted: Source | undefined;
}

export function ScreenView({ session, laidOut, options, zoom, highlighted }: ScreenViewProps): ReactElement {
  const { screen, view, scene, fault, width, height } = laidOut;
  const settled = useAnalysis((state) => state.settledPreview);
  const ratio = usePixelRatio();
  const { editsOneScreen, screens } = session.design;
  const isChosen = editsOneScreen && (options.switches?.get(SCREEN_SWITCH) ?? screens[0]?.id) === screen.id;

  // Outlines hardly move as a value changes, so they wait for the typing to pause.
  const outlined = useMemo(
    () => (highlighted && settled ? layOut(settled, { view, screen }, options).scene : undefined),
    [settled, view, screen, options, highlighted],
  );

  const size = { width: Math.round(width * zoom) / ratio, height: Math.round(height * zoom) / ratio };
  const logical = `${Math.round(width / screen.density)} × ${Math.round(height / screen.density)}`;
  const density = `${screen.density}×${screen.isDensityAssumed ? ' (assumed)' : ''}`;

  return (
    <figure className="screen" aria-current={isChosen}>
      <figcaption
        title={`${screen.label}: ${width} × ${height} pixels at ${density}, laid out as ${logical}${scene?.note ? `. Matched: ${scene.note}` : ''}`}
      >
        {scene?.note === undefined ? (
          <>
            <b>{screen.label}</b> {scene && `${width} × ${height}`}
          </>
        ) : (
          <>
            <b>{`${width}×${height}`}</b> {scene.note}
          </>
        )}
      </figcaption>
      <div
        className={screen.isRound ? 'bezel round' : scene?.isTransparent ? 'bezel frameless' : 'bezel'}
        style={size}
        onClick={(event) => {
          if (editsOneScreen) setSwitch(SCREEN_SWITCH, screen.id);
          if (scene && !fault) selectAt(scene, view.id, options, event);
        }}
      >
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
          />
        )}
        <ComparedScreen {...{ view, screen, zoom }} />
        <Spot view={view} screen={screen} />
        {outlined && highlighted && (
          <Highlights scene={outlined} source={highlighted} unit={ratio / zoom / outlined.density} />
        )}
        {scene && settled?.blocks && !highlighted && !fault && (
          <BlockOverlay unit={(zoom * scene.density) / ratio} />
        )}
        {scene?.refusal && !fault && (
          <p className="view-refusal" role="status" title={scene.refusal}>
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
