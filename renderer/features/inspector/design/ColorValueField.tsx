import { useState, type ReactElement } from 'react';
import { formatColor } from '../../../../shared/color/notation';
import { toCss, WHITE, type Rgba } from '../../../../shared/color/rgba';
import { readColor } from '../../../../shared/color/typed';
import { isBinding, plainText } from '../../../../shared/formats/contract/data';
import { useDocument } from '../../../document/context';
import type { Gesture } from '../../../document/undo-history';
import { ColorPicker } from '../ColorPicker';
import { EyedropperButton } from '../ThemeColors';
import { ValueInput } from '../ValueInput';
import { Chip } from './Chip';
import { FieldBox } from './FieldBox';
import { useEdit, type PropertyProps } from './use-edit';

/** The picker opens in place: a popover would cover the preview that it changes. */
export function ColorValueField({ property }: PropertyProps): ReactElement {
  const [doc, edit] = [useDocument(), useEdit()];
  const { alphaOrder } = doc.design;
  const { label, short, value, color, notation, set, reset } = property;
  const [isOpen, setOpen] = useState(false);
  const written = plainText(value);
  const write = (picked: Rgba, gesture?: Gesture): void => {
    // The outline of the selection would get in the way of judging a colour.
    doc.selection.set({ isOutlined: false });
    edit(set([formatColor(picked, alphaOrder, notation)]), gesture);
  };

  return (
    <div
      className="color-value"
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !isOpen) return;
        event.currentTarget.querySelector('button')?.focus();
        setOpen(false);
      }}
    >
      <FieldBox property={property} className="color">
        <button
          type="button"
          className="swatch-button"
          aria-label={`Pick ${label}`}
          aria-expanded={isOpen}
          onClick={() => {
            setOpen(!isOpen);
          }}
        >
          <span className="swatch checkered">{color && <span style={{ background: toCss(color) }} />}</span>
          {short && <span className="field-name">{short}</span>}
          {written === undefined && value.map((piece, index) => <Chip key={index} piece={piece} />)}
        </button>
        <span className="grow">
          {written !== undefined && (
            <ValueInput
              aria-label={label}
              placeholder={property.isMixed ? 'Mixed' : 'None'}
              value={written}
              read={(text) => readColor(text, alphaOrder)}
              onValue={write}
              onClear={() => {
                edit(reset?.() ?? []);
              }}
            />
          )}
        </span>
        <EyedropperButton label={`Eyedropper for ${label}`} onPick={write} />
      </FieldBox>
      {isOpen && (
        <ColorPicker
          color={color ?? WHITE}
          alphaOrder={alphaOrder}
          onChange={write}
          binding={{
            accepts: () => true,
            current: value.find(isBinding)?.reference,
            bind(reference, name) {
              edit(set([{ reference, label: name, origin: 'variable' }]));
            },
          }}
        />
      )}
    </div>
  );
}
