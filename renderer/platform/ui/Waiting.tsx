import { LoaderCircle } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import { Icon } from './Icon';

export function Waiting({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="empty" role="status">
      <Icon of={LoaderCircle} className="spinning" /> {children}
    </p>
  );
}
