import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignStartHorizontal,
  AlignStartVertical,
  ArrowDown,
  ArrowDownNarrowWide,
  ArrowDownToLine,
  ArrowDownWideNarrow,
  ArrowRight,
  ArrowUpToLine,
  Circle,
  FoldVertical,
  Square,
  TextAlignCenter,
  TextAlignEnd,
  TextAlignStart,
  type IconNode,
} from 'lucide';
import type { ReactElement } from 'react';
import { isBinding } from '../../../../shared/formats/contract/data';
import type { OptionIcon } from '../../../../shared/formats/contract/sheet';
import { IconButton } from '../../../platform/ui/IconButton';
import { Chip } from './Chip';
import { FieldBox } from './FieldBox';
import { useEdit, type PropertyProps } from './use-edit';

const ICONS: Record<OptionIcon, IconNode> = {
  left: AlignStartVertical,
  center: AlignCenterVertical,
  right: AlignEndVertical,
  top: AlignStartHorizontal,
  middle: AlignCenterHorizontal,
  bottom: AlignEndHorizontal,
  'text-left': TextAlignStart,
  'text-center': TextAlignCenter,
  'text-right': TextAlignEnd,
  'text-top': ArrowUpToLine,
  'text-middle': FoldVertical,
  'text-bottom': ArrowDownToLine,
  across: ArrowRight,
  down: ArrowDown,
  rectangle: Square,
  ellipse: Circle,
  ascending: ArrowDownNarrowWide,
  descending: ArrowDownWideNarrow,
};

export function ToggleField({ property }: PropertyProps): ReactElement {
  const edit = useEdit();
  const { label, options = [], result, set } = property;
  return (
    <FieldBox property={property} className={options.length > 2 ? 'toggles' : 'toggles pair'}>
      <div role="group" aria-label={label}>
        {options.map(
          ({ id, label: name, icon }) =>
            icon && (
              <IconButton
                key={id}
                icon={ICONS[icon]}
                label={name}
                aria-pressed={id === result}
                onClick={() => {
                  if (id !== result) edit(set([id]));
                }}
              />
            ),
        )}
      </div>
    </FieldBox>
  );
}

export function MenuField({ property }: PropertyProps): ReactElement {
  const edit = useEdit();
  const { label, short, options = [], value, result, set } = property;
  return (
    <FieldBox property={property} className="choice">
      {short && <span className="field-name">{short}</span>}
      {value.filter(isBinding).map((binding, index) => (
        <Chip key={index} piece={binding} />
      ))}
      <select
        aria-label={label}
        title={label}
        value={result}
        onChange={({ target }) => {
          edit(set([target.value]));
        }}
      >
        {!options.some(({ id }) => id === result) && (
          <option value={result} disabled>
            {property.isMixed ? 'Mixed' : label}
          </option>
        )}
        {options.map((option) => (
          <option key={option.id} value={option.id}>
            {option.label}
          </option>
        ))}
      </select>
    </FieldBox>
  );
}

export function CheckField({ property }: PropertyProps): ReactElement {
  const edit = useEdit();
  const { label, short = label, result, set } = property;
  return (
    <FieldBox property={property} className="flag">
      <label className="check">
        <input
          type="checkbox"
          aria-label={label}
          checked={result.toLowerCase() === 'true'}
          onChange={({ target }) => {
            edit(set([String(target.checked)]));
          }}
        />
        {short}
      </label>
    </FieldBox>
  );
}
