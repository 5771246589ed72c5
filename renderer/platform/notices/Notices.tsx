import { CircleAlert, CircleCheck, X } from 'lucide';
import type { ReactElement } from 'react';
import { Icon } from '../ui/Icon';
import { IconButton } from '../ui/IconButton';
import { Wrapping } from '../ui/Name';
import { dismiss, useNotices, visibleNotices } from './notices';
import './notices.css';

export function Notices(): ReactElement {
  const state = useNotices();
  return (
    <div className="notices" aria-live="polite" data-react-aria-top-layer>
      {visibleNotices(state).map(({ id, tone, message, owner = state.shown }) => (
        <div key={id} className="notice" role={tone === 'error' ? 'alert' : 'status'}>
          <Icon
            of={tone === 'error' ? CircleAlert : CircleCheck}
            className={tone === 'error' ? 'error' : 'good'}
          />
          <p>
            {owner !== state.shown && (
              <strong>
                <bdi>{owner.name}</bdi>:{' '}
              </strong>
            )}
            <Wrapping text={message} />
          </p>
          <IconButton
            icon={X}
            label="Dismiss"
            onClick={() => {
              dismiss(id);
            }}
          />
        </div>
      ))}
    </div>
  );
}
