import { RotateCcw } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import type { Control } from '../../../shared/formats/contract/controls';
import { useDocument } from '../../document/context';
import { setControl } from '../../document/edit';
import { IconButton } from '../../platform/ui/IconButton';
import { Wrapping } from '../../platform/ui/Name';

export interface FieldProps<Kind extends Control> {
  control: Kind;
}

export function UnsetButton({ control }: { control: Control }): ReactElement | null {
  const doc = useDocument();
  if (!control.canUnset) return null;
  return (
    <IconButton
      icon={RotateCcw}
      className="small"
      label={`Unset ${control.label}`}
      onClick={() => {
        setControl(doc, control, undefined);
      }}
    />
  );
}

/** A label and its one input, side by side. */
export function Row({ control, children }: { control: Control; children: ReactNode }): ReactElement {
  return (
    <label className="control-row labelled" title={control.help}>
      <span className="control-label">
        <Wrapping text={control.label} />
      </span>
      {children}
    </label>
  );
}

/** A heading over several inputs. */
export function Block({
  control,
  aside,
  children,
}: {
  control: Control;
  aside?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div role="group" aria-label={control.label} className="control-block">
      <div className="control-row" title={control.help}>
        <span className="control-label">
          <Wrapping text={control.label} />
        </span>
        {aside}
      </div>
      {children}
    </div>
  );
}
