import { Database } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import { isBinding, type Piece } from '../../../../shared/formats/contract/data';
import type { Property } from '../../../../shared/formats/contract/sheet';
import { useDocument } from '../../../document/context';
import { editFiles } from '../../../document/edit';
import type { ThemeDocument } from '../../../document/theme-document';
import { fillIn } from '../../../platform/dialogs/fill-in';
import { inBackground } from '../../../platform/notices/notices';
import { Icon } from '../../../platform/ui/Icon';
import { FieldPicker, type PickerAction } from './FieldPicker';
import { showInCode, useEdit, type PropertyProps } from './use-edit';

async function makeOption(doc: ThemeDocument, { label, makeOption: question }: Property): Promise<void> {
  if (!question) return;
  const basis = doc.files;
  const note = 'The theme’s users can then change it in their app. Its present value is the default.';
  const made = await fillIn({
    ...question,
    title: `Make an option of ${label}`,
    action: 'Make option',
    note,
  });
  if (made) editFiles(doc, made.edits, { basis });
}

/** What else the picker offers for a property. */
export function useActions(property: Property): PickerAction[] {
  const [doc, edit] = [useDocument(), useEdit()];
  const { value, result, type, reset, set, from, source } = property;
  const canDetach = value.some(isBinding) && result !== '' && !/list|field|picture/.test(type);
  const actions: Record<string, false | undefined | (() => void)> = {
    'Make an option…':
      property.makeOption &&
      (() => {
        inBackground(makeOption(doc, property));
      }),
    Unbind:
      canDetach &&
      (() => {
        edit(set([result]));
      }),
    Reset:
      reset &&
      (() => {
        edit(reset());
      }),
    'Show in JSON': () => {
      showInCode(doc, from?.source ?? source);
    },
  };
  return Object.entries(actions).flatMap(([label, run]) => (run ? { label, run } : []));
}

interface FieldBoxProps extends PropertyProps {
  children: ReactNode;
  className?: string;
  /** Its button for the data is always in sight, and not only under the pointer or the focus. */
  invitesData?: boolean;
  /** By default the field becomes the whole value. */
  onPick?: (piece: Piece) => void;
}

/** The frame of a property's field, with the button that binds it. Focus in it leads the JSON to its place. */
export function FieldBox({
  property,
  children,
  className = '',
  invitesData,
  onPick,
}: FieldBoxProps): ReactElement {
  const [doc, edit, actions] = [useDocument(), useEdit(), useActions(property)];
  const { label, fields, from, source, set } = property;
  return (
    <div
      className={`design-field ${className}`}
      data-inherited={from && true}
      onFocus={() => {
        doc.selection.select({ origin: 'inspector', source });
      }}
    >
      {children}
      {fields && (
        <FieldPicker
          label={`Choose a field for ${label}`}
          className={invitesData ? 'icon-button small' : 'corner-button'}
          fields={fields}
          actions={actions}
          onPick={(piece) => {
            if (onPick) onPick(piece);
            else edit(set([piece]));
          }}
        >
          <Icon of={Database} size={11} />
        </FieldPicker>
      )}
    </div>
  );
}
