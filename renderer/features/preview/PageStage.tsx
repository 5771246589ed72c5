import { TriangleAlert } from 'lucide';
import { useState, type ReactElement } from 'react';
import type { PagePreview } from '../../../shared/formats/contract/design';
import { usePreferences } from '../../platform/preferences';
import { useLegibility } from '../../document/legibility/legibility-store';
import { ComparedScreen } from './Compared';
import type { Showing } from '../../canvas/lay-out';
import { useLayoutOptions } from './layout-options';
import { Rows } from '../../canvas/Viewport';
import { select } from '../../document/selection';
import { currentFiles, type Session } from '../../document/theme-store';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import type { FrameMessage } from '../../canvas/page/messages';
import { PageFacts, type Reports } from './PageFacts';
import { PageFrame } from '../../canvas/page/PageFrame';
import { useAssembly } from '../../canvas/page/use-assembly';

const MOST_BLOCKED = 100;

interface PageStageProps {
  session: Session;
  preview: PagePreview;
  showings: readonly Showing[];
}

export function PageStage({ session, preview, showings }: PageStageProps): ReactElement {
  const view = showings[0]?.view;
  const options = useLayoutOptions();
  const { shown, fault } = useAssembly(session.handle, preview, currentFiles(), view?.id ?? '', options);
  const isOnline = usePreferences((state) => state.online?.includes(session.folder) ?? false);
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
    if (first) select({ origin: 'preview', source: first.source });
  };

  return (
    <div className="page-stage">
      <div className="page-screens">
        <Rows items={showings.map(({ screen }) => ({ screen, width: screen.width, height: screen.height }))}>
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
        </Rows>
        <div className="preview-notes" role="status">
          {[preview.stale, fault].filter(Boolean).map((note) => (
            <p key={note}>
              <Icon of={TriangleAlert} className="warning" /> {note}
            </p>
          ))}
        </div>
      </div>
      {shown && <PageFacts {...{ session, isOnline, reports }} {...shown} />}
    </div>
  );
}
