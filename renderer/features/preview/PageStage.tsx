import { TriangleAlert } from 'lucide';
import { useState, type ReactElement } from 'react';
import type { PagePreview } from '../../../shared/formats/contract/design';
import type { ThemeFiles } from '../../../shared/theme/files';
import type { Showing } from '../../canvas/lay-out';
import type { FrameMessage } from '../../canvas/page/messages';
import { PageFrame } from '../../canvas/page/PageFrame';
import { useAssembly } from '../../canvas/page/use-assembly';
import { Viewport } from '../../canvas/Viewport';
import { useDocument, useLayoutOptions, useLegibility } from '../../document/context';
import { usePreferences } from '../../platform/preferences';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import { ComparedScreen } from './Compared';
import { PageFacts, type Reports } from './PageFacts';
import { PageGaps } from './PageGaps';

const MOST_BLOCKED = 100;

interface PageStageProps {
  preview: PagePreview;
  files: ThemeFiles;
  showings: readonly Showing[];
}

export function PageStage({ preview, files, showings }: PageStageProps): ReactElement {
  const doc = useDocument();
  const view = showings[0]?.view;
  const options = useLayoutOptions();
  const { shown, fault } = useAssembly(doc.handle, preview, files, view?.id ?? '', options);
  const isOnline = usePreferences((state) => state.online?.includes(doc.folder) ?? false);
  const ratio = usePixelRatio();
  const spot = useLegibility((state) =>
    state.spot?.job.view.id === view?.id ? state.spot?.spot : undefined,
  );
  // What the frames have said holds for the page that they said it of.
  const subject = JSON.stringify([view?.id, isOnline, options]);
  const [heard, setHeard] = useState<Reports & { subject: string }>();
  const reports = heard?.subject === subject ? heard : { blocked: [] };

  const hear = (message: FrameMessage, isFirst: boolean): void => {
    setHeard((last) => {
      const known = last?.subject === subject ? last : { subject, blocked: [] };
      if (message.kind === 'picked') return { ...known, picked: message };
      if (message.kind === 'counted' && isFirst) return { ...known, counted: message };
      const isNew =
        message.kind === 'blocked' &&
        !known.blocked.includes(message.url) &&
        known.blocked.length < MOST_BLOCKED;
      return isNew ? { ...known, blocked: [...known.blocked, message.url] } : known;
    });
    const [first] =
      message.kind === 'picked'
        ? message.variables.flatMap((name) => shown?.page.tokens.get(name) ?? [])
        : [];
    if (first) doc.selection.select({ origin: 'preview', source: first.source });
  };

  return (
    <div className="page-stage">
      <PageGaps
        view={view?.id ?? ''}
        viewing={options}
        unloaded={shown?.assembly.unloaded ?? []}
        isOnline={isOnline}
      />
      <div className="page-screens">
        <Viewport
          items={showings.map(({ screen }) => ({ screen, width: screen.width, height: screen.height }))}
        >
          {({ screen, width, height }, zoom) => (
            <figure key={screen.id} className="screen">
              <figcaption>
                <b>{screen.label}</b> {Math.round(width / screen.density)}
              </figcaption>
              <div
                className="bezel"
                data-zoom={zoom}
                style={{ width: (width * zoom) / ratio, height: (height * zoom) / ratio }}
              >
                {shown && (
                  <PageFrame
                    key={view?.id}
                    assembly={shown.assembly}
                    width={width / screen.density}
                    height={height / screen.density}
                    scale={(zoom * screen.density) / ratio}
                    label={`${view?.label ?? ''} on ${screen.label}`}
                    isOnline={isOnline}
                    revealed={typeof spot === 'string' ? spot : undefined}
                    onMessage={(message) => {
                      hear(message, screen === showings[0]?.screen);
                    }}
                  />
                )}
                {view && <ComparedScreen {...{ view, screen, zoom }} />}
              </div>
            </figure>
          )}
        </Viewport>
        <div className="preview-notes" role="status">
          {[preview.stale, fault].filter(Boolean).map((note) => (
            <p key={note}>
              <Icon of={TriangleAlert} className="warning" /> {note}
            </p>
          ))}
        </div>
      </div>
      {shown && <PageFacts {...{ isOnline, reports }} {...shown} />}
    </div>
  );
}
