// The comparison's parts load only once there is one.
import { lazy, Suspense, type ReactElement } from 'react';
import type { Showing } from '../../canvas/lay-out';
import { useComparison } from '../../document/context';

const CompareBar = lazy(async () => ({ default: (await import('./Comparison')).CompareBar }));
const OtherScreen = lazy(async () => ({ default: (await import('./Comparison')).OtherScreen }));

export function ComparedScreen({ view, screen, zoom }: Showing & { zoom: number }): ReactElement {
  const other = useComparison((state) => state.other);
  return <Suspense>{other && <OtherScreen {...{ other, view, screen, zoom }} />}</Suspense>;
}

export function CompareSlider(): ReactElement {
  const other = useComparison((state) => state.other);
  return <Suspense>{other && <CompareBar other={other} />}</Suspense>;
}
