import { LoaderCircle } from 'lucide';
import { useEffect, useState, type ReactElement, type RefObject } from 'react';
import type { Starter } from '../../../shared/bridge/api';
import { call } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';
import { Icon } from '../../platform/ui/Icon';
import { ColorStart } from './ColorStart';
import { StarterCard } from './StarterCard';
import { useIsInView } from './use-is-in-view';

interface StartersProps {
  ref: RefObject<HTMLElement | null>;
  /** Nothing stands above them. Otherwise they are read once they come into view. */
  isFirst: boolean;
  isOpening: boolean;
  onStartFromColor: (color: string) => Promise<void>;
}

export function Starters({ ref, isFirst, isOpening, onStartFromColor }: StartersProps): ReactElement {
  const [starters, setStarters] = useState<readonly Starter[]>();
  const isWanted = (useIsInView(ref) || isFirst) && !starters;
  useEffect(() => {
    if (isWanted) inBackground(call('listStarters', {}).then(setStarters));
  }, [isWanted]);

  return (
    <section ref={ref} className="starters" aria-label="Starters" aria-busy={!starters}>
      <header>
        <h2>Start with a look you like</h2>
        <p className="muted" role="status">
          {isOpening ? (
            <>
              <Icon of={LoaderCircle} className="spinning" /> Opening…
            </>
          ) : (
            'One click makes it yours: change anything, see it on every screen, and publish.'
          )}
        </p>
        <ColorStart onStart={onStartFromColor} />
      </header>
      {starters?.map((starter) => (
        <StarterCard key={starter.handle} starter={starter} />
      ))}
    </section>
  );
}
