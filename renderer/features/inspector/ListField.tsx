import { X } from 'lucide';
import type { ReactElement } from 'react';
import type { ListControl, OutputControl } from '../../../shared/formats/contract/controls';
import { useDocument } from '../../document/context';
import { setControl } from '../../document/edit';
import { IconButton } from '../../platform/ui/IconButton';
import { DraftInput } from './DraftInput';
import { Block, type FieldProps } from './Field';

/** The last field is always empty, and typing in it adds an item. */
export function ListField({ control }: FieldProps<ListControl>): ReactElement {
  const doc = useDocument();
  const { value, label, canUnset } = control;
  return (
    <Block control={control}>
      {[...value, ''].map((item, index) => (
        <div key={index} className="control-row">
          <DraftInput
            aria-label={index < value.length ? `${label}, item ${index + 1}` : `Add to ${label}`}
            placeholder={index < value.length ? undefined : 'Add…'}
            value={item}
            onType={(text, gesture) => {
              setControl(doc, control, [...value.slice(0, index), text, ...value.slice(index + 1)], gesture);
            }}
          />
          {index < value.length && (
            <IconButton
              icon={X}
              className="small"
              label={`Remove ${item} from ${label}`}
              onClick={() => {
                setControl(
                  doc,
                  control,
                  value.length === 1 && canUnset ? undefined : value.filter((_, other) => other !== index),
                );
              }}
            />
          )}
        </div>
      ))}
    </Block>
  );
}

export function OutputField({ control }: FieldProps<OutputControl>): ReactElement {
  return (
    <Block control={control}>
      <pre className="output">{control.value || 'Nothing.'}</pre>
    </Block>
  );
}
