import { Image, Search } from 'lucide';
import {
  Fragment,
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { toCss } from '../../../../shared/color/rgba';
import { searchFields, type DataField, type Piece } from '../../../../shared/formats/contract/data';
import { formatNumber, quote } from '../../../../shared/wording';
import { Icon } from '../../../platform/ui/Icon';
import './picker.css';

export interface PickerAction {
  label: string;
  run: () => void;
}

interface ListProps {
  /** Called once the picker opens. */
  fields: () => DataField[];
  onPick: (piece: Piece) => void;
}

interface FieldPickerProps extends ListProps {
  /** Names the button and the picker. */
  label: string;
  className: string;
  actions?: readonly PickerAction[];
  /** The button's face. */
  children: ReactNode;
}

/** Of one group. The search finds the rest. */
const MOST_SHOWN = 40;

/** A button that opens a searchable list of fields. */
export function FieldPicker({
  label,
  className,
  fields,
  onPick,
  actions = [],
  children,
}: FieldPickerProps): ReactElement {
  // It opens beside the pane, so that the value which it changes stays in sight.
  const row = useRef<Element>(null);
  return (
    <DialogTrigger>
      <Button
        ref={(button) => {
          row.current = button?.closest('.design-section > *') ?? button;
        }}
        className={className}
        aria-label={label}
      >
        {children}
      </Button>
      <Popover className="popover field-picker" placement="left top" triggerRef={row} offset={18}>
        <Dialog aria-label={label}>
          {({ close }) => (
            <>
              <FieldList
                fields={fields}
                onPick={(piece) => {
                  close();
                  onPick(piece);
                }}
              />
              <div className="picker-actions">
                {actions.map(({ label: text, run }) => (
                  <button
                    key={text}
                    type="button"
                    className="quiet-button"
                    onClick={() => {
                      close();
                      run();
                    }}
                  >
                    {text}
                  </button>
                ))}
              </div>
            </>
          )}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}

function FieldList({ fields, onPick }: ListProps): ReactElement {
  const id = useId();
  const [all] = useState(fields);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const found = searchFields(all, query);
  const shown = found.filter(({ group }, index) => found[index - MOST_SHOWN]?.group !== group);
  useEffect(() => {
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, active, query]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = event.key === 'Enter' ? shown[active] : undefined;
    if (step ?? chosen) event.preventDefault();
    if (chosen) onPick(chosen.piece);
    else if (step && shown.length > 0) setActive((active + step + shown.length) % shown.length);
  };
  return (
    <>
      <label className="picker-search">
        <Icon of={Search} size={14} />
        <input
          role="combobox"
          aria-label="Search the fields"
          aria-controls={id}
          aria-expanded={shown.length > 0}
          aria-activedescendant={shown.length > 0 ? `${id}-${active}` : undefined}
          placeholder="Search"
          autoFocus
          spellCheck={false}
          value={query}
          onKeyDown={onKeyDown}
          onChange={({ target }) => {
            setQuery(target.value);
            setActive(0);
          }}
        />
      </label>
      <div id={id} role="listbox" aria-label="Fields" hidden={shown.length === 0}>
        {shown.map(({ piece, label, group, type, sample, color }, index) => (
          <Fragment key={index}>
            {group !== shown[index - 1]?.group && (
              <div className="picker-group" aria-hidden="true">
                {group}
              </div>
            )}
            <div
              id={`${id}-${index}`}
              role="option"
              aria-label={label}
              aria-description={`${group}. ${sample}`}
              aria-selected={index === active}
              title={typeof piece === 'string' ? piece : piece.reference}
              onClick={() => {
                onPick(piece);
              }}
            >
              <span>{label}</span>
              <span className="sample">{sample}</span>
              {color && <span className="swatch" style={{ background: toCss(color) }} />}
              {type === 'picture' && <Icon of={Image} size={14} />}
            </div>
          </Fragment>
        ))}
      </div>
      <p className="picker-status" role="status">
        {all.length === 0 && 'No field here suits it.'}
        {all.length > 0 && found.length === 0 && `No field matches ${quote(query)}.`}
        {found.length > shown.length && `Search to find ${formatNumber(found.length - shown.length)} more.`}
      </p>
    </>
  );
}
