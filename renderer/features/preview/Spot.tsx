import type { ReactElement } from 'react';
import type { Showing } from '../../canvas/lay-out';
import { useLegibility } from '../../document/context';

/** Rings the place in a scene that a finding has led to. */
export function Spot({ view, screen }: Showing): ReactElement | null {
  const shown = useLegibility(({ spot }) =>
    spot?.job.view.id === view.id && spot.job.screen.id === screen.id ? spot : undefined,
  );
  if (typeof shown?.spot !== 'object') return null;
  const box = shown.spot;
  const label = 'fault' in shown ? 'The text that does not fit' : 'The hard-to-read place';
  const percent = (share: number): string => `${share * 100}%`;
  const style = {
    left: percent(box.x),
    top: percent(box.y),
    width: percent(box.width),
    height: percent(box.height),
  };
  return <span className="spot" role="img" aria-label={label} style={style} />;
}
