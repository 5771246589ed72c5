import { TriangleAlert } from 'lucide';
import type { MouseEvent, ReactElement } from 'react';
import { sameSource, type Source } from '../../../shared/document/pointer';
import type { LayoutOptions } from '../../../shared/formats/contract/design';
import { fixedAt, sourcesAt } from '../../../shared/scene/hit-test';
import type { Scene } from '../../../shared/scene/scene';
import type { ThemeFiles } from '../../../shared/theme/files';
import { Highlights } from '../../canvas/Highlights';
import type { LaidOut } from '../../canvas/lay-out';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { useAnalysis, useDisplay, useDocument } from '../../document/context';
import { ThemeDocument } from '../../document/theme-document';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import { onDemand } from '../../platform/ui/on-demand';
import { ComparedScreen } from './Compared';
import { Spot } from './Spot';

const BlockSurface = onDemand(async () => (await import('../../canvas/blocks/BlockSurface')).BlockSurface);

interface ScreenViewProps {
  laidOut: LaidOut;
  files: ThemeFiles;
  options: LayoutOptions;
  zoom: number;
  highlighted: Source | undefined;
}

export function ScreenView({ laidOut, files, options, zoom, highlighted }: ScreenViewProps): ReactElement {
  const doc = useDocument();
  const { screen, view, scene, fault, width, height } = laidOut;
  const { note, refusal, isTransparent } = scene ?? {};
  const isDragging = useDisplay((state) => state.isDragging);
  const hasBlocks = useAnalysis((state) => state.settled.preview.blocks !== undefined);
  const ratio = usePixelRatio();
  const caveat = view.caveat ?? screen.caveat;
  const { perScreenValues } = doc.design;
  const isChosen = perScreenValues?.editedScreen(options).id === screen.id;

  const size = { width: Math.round(width * zoom) / ratio, height: Math.round(height * zoom) / ratio };
  const logical = `${Math.round(width / screen.density)} × ${Math.round(height / screen.density)}`;
  const density = `${screen.density}×${screen.isDensityAssumed ? ' (assumed)' : ''}`;

  return (
    <figure className="screen" aria-current={isChosen}>
      <figcaption
        title={`${screen.label}: ${width} × ${height} pixels at ${density}, laid out as ${logical}${note ? `. Matched: ${note}` : ''}`}
      >
        {note === undefined ? (
          <span className={caveat ? undefined : 'sized'}>
            <b>{screen.label}</b> {scene && `${width} × ${height}`}
            {caveat && <span className="warning"> · {caveat}</span>}
          </span>
        ) : (
          <>
            <b>{`${width}×${height}`}</b> {note}
          </>
        )}
      </figcaption>
      <div
        className={screen.isRound ? 'bezel round' : isTransparent ? 'bezel frameless' : 'bezel'}
        style={size}
        onClick={(event) => {
          if (perScreenValues) doc.display.changeViewing({ screen: screen.id });
          if (scene && !fault && !hasBlocks) selectAt(doc, scene, event);
        }}
      >
        {scene && (
          <SceneCanvas
            scene={scene}
            // Past true pixels the canvas is magnified, to show the pixels that the screen would have.
            resolution={Math.min(1, zoom)}
            className={zoom > 1 ? 'magnified' : undefined}
            data-zoom={zoom}
            pictures={doc.pictures}
            files={files}
            allowsStandIns={isDragging}
            label={`${view.label} on ${screen.label}`}
          />
        )}
        <ComparedScreen {...{ view, screen, zoom }} />
        <Spot view={view} screen={screen} />
        {scene && highlighted && <Highlights scene={scene} source={highlighted} scale={zoom / ratio} />}
        {scene && hasBlocks && !fault && (
          <BlockSurface unit={(zoom * scene.density) / ratio} showsSelection={!highlighted} />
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

/** A double or triple click steps through everything behind it: a text's colour, then its font. */
function selectAt(doc: ThemeDocument, scene: Scene, event: MouseEvent<HTMLElement>): void {
  const box = (event.currentTarget.querySelector('canvas') ?? event.currentTarget).getBoundingClientRect();
  const scale = scene.width / scene.density / box.width;
  const point = { x: (event.clientX - box.x) * scale, y: (event.clientY - box.y) * scale };
  const fixed = event.detail > 1 ? undefined : fixedAt(scene, point);
  if (fixed !== undefined) {
    doc.selection.select(undefined);
    doc.selection.set({ fixed });
    return;
  }
  const sources = sourcesAt(scene, point);
  const current = doc.selection.state.selection?.source;
  const next = event.detail > 1 ? sources.findIndex((source) => sameSource(source, current)) + 1 : 0;
  const source = sources[next % sources.length];
  doc.selection.select(source && { origin: 'preview', source });
}
