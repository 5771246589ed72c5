import { TriangleAlert } from 'lucide';
import type { ReactElement } from 'react';
import { count } from '../../../shared/wording';
import { useLegibility } from '../../document/context';
import { Icon } from '../../platform/ui/Icon';

/** Says how many of a view's texts do not fit. Hints and accepted findings earn no badge. */
export function FitBadge({ view }: { view: string }): ReactElement | null {
  const misfits = useLegibility(({ findings }) => findings).filter(
    ({ severity, misfit }) => severity !== 'hint' && misfit?.views.includes(view),
  );
  if (misfits.length === 0) return null;
  return (
    <span className="fit-badge">
      <Icon of={TriangleAlert} size={13} className="warning" />
      {count(misfits.length, 'text')} {misfits.length === 1 ? 'does' : 'do'} not fit
    </span>
  );
}
