import { CircleAlert, CircleCheck, X } from 'lucide';
import type { ReactElement } from 'react';
import { Icon } from '../ui/Icon';
import { IconButton } from '../ui/IconButton';
import { dismiss, useNotices } from './notices';
import './notices.css';

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite" data-react-aria-top-layer>
      {notices.map(({ id, tone, message }) => (
        <div key={id} className="notice" role={tone === 'error' ? 'alert' : 'status'}>
          <Icon
            of={tone === 'error' ? CircleAlert : CircleCheck}
            className={tone === 'error' ? 'error' : 'good'}
          />
          <p>{message}</p>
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
