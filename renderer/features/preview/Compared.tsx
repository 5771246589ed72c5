// The comparison's parts load only once there is one.
import { lazy, Suspense, type ReactElement } from 'react';
import { useCompare } from './compare';
import type { Showing } from '../../canvas/lay-out';

const CompareBar = lazy(async () => ({ default: (await import('./Comparison')).CompareBar }));
const OtherVersion = lazy(async () => ({ default: (await import('./Comparison')).OtherVersion }));

export function ComparedScreen({ view, screen, zoom }: Showing & { zoom: number }): ReactElement {
  const other = useCompare((state) => state.other);
  return <Suspense>{other && <OtherVersion {...{ other, view, screen, zoom }} />}</Suspense>;
}

export function CompareSlider(): ReactElement {
  const other = useCompare((state) => state.other);
  return <Suspense>{other && <CompareBar other={other} />}</Suspense>;
}
