import { Eye, History, Lock, Pause, Play } from 'lucide';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Source } from '../../../shared/document/pointer';
import {
  showsOn,
  type FormatDesign,
  type LayoutOptions,
  type ScenePreview,
  type View,
} from '../../../shared/formats/contract/design';
import { nodesPaintedBy } from '../../../shared/scene/hit-test';
import type { Scene } from '../../../shared/scene/scene';
import type { Showing } from '../../canvas/lay-out';
import { useAnalysis, useDocument, useSelection } from '../../document/context';
import { showView } from '../../document/navigation';
import { Icon } from '../../platform/ui/Icon';
import { SceneNotes } from './SceneNotes';
import type { Playback } from './use-playback';

interface PreviewNotesProps {
  design: FormatDesign;
  showings: readonly Showing[];
  options: LayoutOptions;
  selected: (Source & { label: string }) | undefined;
  playback: Playback;
  /** The first screen's. */
  scene: Scene | undefined;
  children: ReactNode;
}

/** Says when the picture is not the text's own, and where to see a token that this view does not paint. */
export function PreviewNotes({
  design,
  showings,
  options,
  selected,
  playback,
  scene,
  children,
}: PreviewNotesProps): ReactElement {
  const doc = useDocument();
  const stale = useAnalysis((state) => state.live.preview.stale);
  const fixed = useSelection((state) => state.fixed);
  const elsewhere = useMemo(() => {
    // Which views paint a token does not change with its value, so edits need not run this again.
    const { preview } = doc.analysis.state.live;
    return !preview.page && !design.gallery && selected
      ? otherViews(design, preview, showings, options, selected)
      : [];
  }, [doc, design, showings, options, selected]);

  return (
    <div className="preview-notes" role="status">
      {stale && (
        <p>
          <Icon of={History} className="warning" /> {stale}
        </p>
      )}
      {scene && <SceneNotes scene={scene} />}
      {children}
      {fixed && (
        <p>
          <Icon of={Lock} /> {fixed} No theme can change it.
        </p>
      )}
      {playback.toggle && (
        <p>
          <Icon of={playback.seconds === undefined ? Play : Pause} />
          <button type="button" className="link" onClick={playback.toggle}>
            {playback.seconds === undefined ? 'Play the backdrop' : 'Stop the backdrop'}
          </button>
        </p>
      )}
      {elsewhere.length > 0 && (
        <p>
          <Icon of={Eye} /> {selected?.label} shows in
          {elsewhere.map(({ id, label, caveat }) => (
            <button
              key={id}
              type="button"
              className="link"
              onClick={() => {
                showView(doc, id);
              }}
            >
              {label}
              {caveat && ` (${caveat.toLowerCase()})`}
            </button>
          ))}
        </p>
      )}
    </div>
  );
}

function otherViews(
  design: FormatDesign,
  preview: ScenePreview,
  showings: readonly Showing[],
  options: LayoutOptions,
  source: Source,
): View[] {
  const paints = ({ view, screen }: Showing): boolean =>
    nodesPaintedBy(preview.layout(view.id, screen, options), source).length > 0;
  if (showings.some(paints)) return [];
  return preview.views.filter((view) => {
    const screen = design.screens.find((candidate) => showsOn(view, candidate));
    return screen && paints({ view, screen });
  });
}
