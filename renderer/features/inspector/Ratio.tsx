import type { ReactElement } from 'react';
import { sameColor } from '../../../shared/color/rgba';
import { sourceKey } from '../../../shared/document/pointer';
import type { ColorControl } from '../../../shared/formats/contract/controls';
import { formatRatio, ratioWith } from '../../../shared/legibility/measurement';
import { useLegibility } from '../../document/context';

/** A colour's worst contrast. During a drag it is worked out from the grounds that were last measured. */
export function Ratio({
  control: { source, value, fallback },
}: {
  control: ColorControl;
}): ReactElement | null {
  const color = value ?? fallback;
  const [worst] = (useLegibility((state) => state.uses.get(sourceKey(source))) ?? [])
    .map((use) => {
      const before = (use.inkToken ?? use.groundToken)?.color ?? color;
      return sameColor(before, color)
        ? use
        : { ...use, ratio: ratioWith(use, use.inkToken ? 'ink' : 'ground', before, color) };
    })
    .sort((a, b) => a.ratio / a.needed - b.ratio / b.needed);
  if (!worst) return null;
  return (
    <span
      className={`ratio ${worst.ratio >= worst.needed ? 'good' : 'warning'}`}
      title={`Its lowest contrast, in ${worst.job.view.label}. It needs ${worst.needed}:1.`}
    >
      {formatRatio(worst.ratio, 1)}
    </span>
  );
}
