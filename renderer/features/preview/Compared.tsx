// The comparison's parts load only once there is one.
import type { ReactNode } from 'react';
import type { Showing } from '../../canvas/lay-out';
import { useComparison } from '../../document/context';
import { onDemand } from '../../platform/ui/on-demand';

const CompareBar = onDemand(async () => (await import('./Comparison')).CompareBar);
const OtherScreen = onDemand(async () => (await import('./Comparison')).OtherScreen);

export function ComparedScreen({ view, screen, zoom }: Showing & { zoom: number }): ReactNode {
  const other = useComparison((state) => state.other);
  return other && <OtherScreen {...{ other, view, screen, zoom }} />;
}

export function CompareSlider(): ReactNode {
  const other = useComparison((state) => state.other);
  return other && <CompareBar other={other} />;
}
