import { Pin } from 'lucide';
import type { ReactElement } from 'react';
import { sourceKey } from '../../../shared/document/pointer';
import type { Control } from '../../../shared/formats/contract/controls';
import { useDocument } from '../../document/context';
import { inBackground } from '../../platform/notices/notices';
import { useStoreState } from '../../platform/store';
import { Icon } from '../../platform/ui/Icon';

/** Marks a value that the theme's brand leaves alone. */
export function OverrideLine({ control: { source, label } }: { control: Control }): ReactElement | null {
  const { overrides } = useDocument();
  const override = useStoreState(overrides, ({ byKey }) => byKey.get(sourceKey(source)));
  if (!override) return null;
  return (
    <p className="override-line" title={`It stays when ${overrides.state.brandName ?? ''} changes.`}>
      <Icon of={Pin} size={12} />
      <span>Overrides the brand’s {override.brand.text}</span>
      <button
        type="button"
        className="link"
        aria-label={`Reset ${label} to the brand’s`}
        onClick={() => {
          inBackground(overrides.reset(override.key));
        }}
      >
        Reset
      </button>
    </p>
  );
}
