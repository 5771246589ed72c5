import type { ReactElement } from 'react';
import { formatHex } from '../../../shared/color/hex';
import { formatColor } from '../../../shared/color/notation';
import { toCss } from '../../../shared/color/rgba';
import { sameSource } from '../../../shared/document/pointer';
import type { ColorControl } from '../../../shared/formats/contract/controls';
import { useAnalysis, useDocument, usePanes } from '../../document/context';
import { setControl } from '../../document/edit';
import { LockButton } from '../../document/LockButton';
import { Wrapping } from '../../platform/ui/Name';
import { ColorPicker } from './ColorPicker';
import { UnsetButton, type FieldProps } from './Field';
import { problemWithin } from './problem-within';
import { Ratio } from './Ratio';
import { bindingFor } from './ThemeColors';

/** The picker opens in place: a popover would cover the preview that it changes. */
export function ColorField({ control }: FieldProps<ColorControl>): ReactElement {
  const doc = useDocument();
  const { value, fallback, label, source } = control;
  const { alphaOrder } = doc.design;
  const isOpen = usePanes((state) => sameSource(state.openPicker, source));
  const setOpen = (open: boolean): void => {
    doc.panes.set({ openPicker: open ? source : undefined });
  };
  const shown = value ?? fallback;
  const noValueLabel = useAnalysis(({ diagnostics }) => {
    const problem = problemWithin(diagnostics, source);
    return problem?.severity === 'error' && problem.code !== 'schema/missing-key' ? 'invalid' : 'not set';
  });

  return (
    <div
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        event.currentTarget.querySelector('button')?.focus();
        setOpen(false);
      }}
    >
      <div className="control-row">
        <button
          type="button"
          className="color-row"
          title={control.help}
          aria-expanded={isOpen}
          onClick={() => {
            setOpen(!isOpen);
          }}
        >
          <span className="swatch checkered">
            <span style={{ background: toCss(shown) }} />
          </span>
          <span className="control-label">
            <Wrapping text={label} />
            {control.key && (
              <code className="control-key">
                <Wrapping text={control.key} />
              </code>
            )}
          </span>
          <Ratio control={control} />
          <span className="hex">{value ? formatHex(value, alphaOrder).slice(1) : noValueLabel}</span>
        </button>
        <LockButton control={control} isOffered={isOpen} />
        {isOpen && <UnsetButton control={control} />}
      </div>
      {isOpen && (
        <ColorPicker
          color={shown}
          alphaOrder={alphaOrder}
          binding={bindingFor(doc, control)}
          onChange={(color, gesture) => {
            setControl(doc, control, formatColor(color, alphaOrder, control.notation), gesture);
          }}
        />
      )}
    </div>
  );
}
