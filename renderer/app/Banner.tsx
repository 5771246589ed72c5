import { TriangleAlert } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import { Icon } from '../platform/ui/Icon';

/** Stays across the window until the designer has dealt with its cause. */
export function Banner({ message, children }: { message: string; children: ReactNode }): ReactElement {
  return (
    <div className="banner" role="alert">
      <Icon of={TriangleAlert} className="warning" />
      <p className="dialog-text">{message}</p>
      {children}
    </div>
  );
}
