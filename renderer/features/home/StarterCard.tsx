import { useCallback, useMemo, useRef, type ReactElement } from 'react';
import type { Starter } from '../../../shared/bridge/api';
import { formatById } from '../../../shared/formats/registry';
import { indexFiles } from '../../../shared/theme/files';
import { ThemePicture } from '../../canvas/ThemePicture';
import { call } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';
import { useLoaded } from '../../platform/ui/use-loaded';
import { useWorkspace } from '../../workspace/context';
import { useIsInView } from './use-is-in-view';

export const CARD_WIDTH = 380;

export function StarterCard({ starter }: { starter: Starter }): ReactElement {
  const workspace = useWorkspace();
  const files = useMemo(() => indexFiles(starter.files), [starter]);
  const entry = formatById(starter.format);
  const { value: name = starter.id } = useLoaded(
    useCallback(async () => (await entry.load()).identify(files).name, [entry, files]),
  );
  const card = useRef<HTMLButtonElement>(null);
  const isInView = useIsInView(card);
  return (
    <button
      ref={card}
      type="button"
      className="starter"
      aria-label={name}
      onClick={() => {
        inBackground(workspace.open(() => call('createTheme', { format: entry.id, starter: starter.id })));
      }}
    >
      {isInView ? (
        <ThemePicture
          handle={starter.handle}
          format={entry.id}
          files={files}
          width={CARD_WIDTH}
          label={`A picture of ${name}`}
        />
      ) : (
        <span className="theme-picture" />
      )}
      <span className="starter-caption">
        <b>{name}</b>
        <span className="muted">{entry.label}</span>
      </span>
    </button>
  );
}
