import { Clock, X } from 'lucide';
import { useEffect, useState, type ReactElement } from 'react';
import type { Result } from '../../../shared/bridge/api';
import { call } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { useWorkspace } from '../../workspace/context';

export function Recents(): ReactElement {
  const workspace = useWorkspace();
  const [recents, setRecents] = useState<Result<'listRecents'>>();
  useEffect(() => {
    inBackground(call('listRecents', {}).then(setRecents));
  }, []);
  const forget = (path: string): void => {
    setRecents(recents?.filter((recent) => recent.path !== path));
    inBackground(call('forgetRecent', { path }));
  };

  return (
    <section className="recents" aria-label="Recent themes">
      <h2>Recent</h2>
      {recents?.length === 0 && (
        <p className="no-recents">
          <Icon of={Clock} /> Themes that you open will be listed here.
        </p>
      )}
      <ul>
        {recents?.map(({ path, name, hasDraft }) => (
          <li key={path}>
            <button
              type="button"
              className="recent"
              title={path}
              onClick={() => {
                inBackground(workspace.openPath(path));
              }}
            >
              <span>
                {name} {hasDraft && <span className="warning">· unsaved edits</span>}
              </span>
              <span className="muted recent-path">
                <bdi>{path}</bdi>
              </span>
            </button>
            {!hasDraft && (
              <IconButton
                icon={X}
                className="small"
                label={`Remove ${name} from this list`}
                onClick={() => {
                  forget(path);
                }}
              />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
