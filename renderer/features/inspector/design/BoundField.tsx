import { ChevronDown } from 'lucide';
import type { ReactElement } from 'react';
import { Icon } from '../../../platform/ui/Icon';
import { Name } from '../../../platform/ui/Name';
import { Chip } from './Chip';
import { useActions } from './FieldBox';
import { FieldPicker } from './FieldPicker';
import { useEdit, type PropertyProps } from './use-edit';

/** A value that is chosen whole from the picker, such as a picture or a list. */
export function BoundField({ property }: PropertyProps): ReactElement {
  const [edit, actions] = [useEdit(), useActions(property)];
  const { label, short, value, from, fields = () => [], set } = property;
  return (
    <FieldPicker
      label={`Choose a field for ${label}`}
      className="design-field bound"
      fields={fields}
      actions={actions}
      onPick={(piece) => {
        edit(set([piece]));
      }}
    >
      {short && (
        <span className="field-name">
          <Name text={short} />
        </span>
      )}
      <span className="pieces" data-inherited={from && true}>
        {value.map((piece, index) => (
          <Chip key={index} piece={piece} />
        ))}
        {value.length === 0 && (
          <span className="muted">{property.isMixed ? 'Mixed' : short ? '–' : 'Choose…'}</span>
        )}
      </span>
      <Icon of={ChevronDown} size={12} />
    </FieldPicker>
  );
}
