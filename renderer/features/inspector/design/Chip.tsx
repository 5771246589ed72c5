import { Check } from 'lucide';
import { useState, type ReactElement } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { isBinding, type Binding, type Piece } from '../../../../shared/formats/contract/data';
import type { Gesture } from '../../../document/undo-history';
import { Icon } from '../../../platform/ui/Icon';
import { DraftInput } from '../DraftInput';
import type { PropertyProps } from './use-edit';

function wordsOf({ label, conversion }: Binding): string[] {
  return conversion ? [label, `${conversion.label} ${conversion.parameter ?? ''}`.trim()] : [label];
}

/** A piece of a value, to be read only. */
export function Chip({ piece }: { piece: Piece }): ReactElement {
  if (!isBinding(piece)) return <span className="plain-piece">{piece}</span>;
  return (
    <>
      {wordsOf(piece).map((words, index) => (
        <span key={index} className="data-chip" data-origin={piece.origin} title={piece.reference}>
          {words}
        </span>
      ))}
    </>
  );
}

interface ChipButtonProps extends PropertyProps {
  binding: Binding;
  /** With an empty text, the binding is taken out. */
  onChange: (piece: Piece, gesture?: Gesture) => void;
}

/** A binding that opens the menu of its conversions. */
export function ChipButton(props: ChipButtonProps): ReactElement {
  const { binding } = props;
  return (
    <DialogTrigger>
      <Button className="chip-button" aria-label={wordsOf(binding).join(', ')}>
        <Chip piece={binding} />
      </Button>
      <Popover className="popover conversions" placement="left top">
        <Dialog aria-label={`Show ${binding.label} as`}>
          {({ close }) => <Conversions {...props} close={close} />}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}

function Conversions({
  property,
  binding,
  onChange,
  close,
}: ChipButtonProps & { close: () => void }): ReactElement {
  const [offered] = useState(() => property.conversions?.(binding) ?? []);
  const { conversion, origin, label } = binding;
  const item = (text: string, sample: string, isChosen: boolean | undefined, piece: Piece): ReactElement => (
    <button
      key={text}
      type="button"
      aria-label={text}
      aria-pressed={isChosen}
      onClick={() => {
        // One that takes a parameter stays open for it.
        if (!isBinding(piece) || piece.conversion?.parameter === undefined) close();
        if (!isChosen) onChange(piece);
      }}
    >
      <Icon of={Check} size={14} className={isChosen ? '' : 'invisible'} />
      <span>{text}</span>
      <span className="sample">{sample}</span>
    </button>
  );
  return (
    <>
      {origin === 'formula' && <p className="as-written">{label}</p>}
      {(offered.length > 0 || conversion) &&
        item('As it is', '', !conversion, { ...binding, conversion: undefined })}
      {offered.map(({ sample, ...each }) =>
        item(each.label + (each.parameter === undefined ? '' : '…'), sample, each.id === conversion?.id, {
          ...binding,
          conversion: each,
        }),
      )}
      {conversion?.parameter !== undefined && (
        <label>
          {conversion.label}
          <DraftInput
            value={conversion.parameter}
            onType={(parameter, gesture) => {
              if (parameter !== '')
                onChange({ ...binding, conversion: { ...conversion, parameter } }, gesture);
            }}
          />
        </label>
      )}
      {item('Remove', '', undefined, '')}
    </>
  );
}
