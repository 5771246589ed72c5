import { LoaderCircle } from 'lucide';
import { useId, useState, type ReactElement, type ReactNode, type SubmitEvent } from 'react';
import { messageOf } from '../../../shared/errors';
import type { Question } from '../../../shared/formats/contract/controls';
import { Dialog } from '../ui/Dialog';
import { Icon } from '../ui/Icon';
import { showDialog } from './dialogs';

export interface Form<Result> {
  title: string;
  action: string;
  fields: readonly (Question['fields'][number] & {
    placeholder?: string;
    isSecret?: boolean;
    isOptional?: boolean;
  })[];
  note?: string;
  /** What it throws is shown under the fields. */
  make(answers: readonly string[]): Result | Promise<Result>;
}

/** Resolves to undefined on Cancel. */
export function fillIn<Result>(form: Form<Result>): Promise<Result | undefined> {
  return showDialog<Result>((close) => <FormDialog form={form} onClose={close} />);
}

/** @param children Stand above the fields. */
export function FormDialog<Result>({
  form,
  onClose,
  children,
}: {
  children?: ReactNode;
  form: Form<Result>;
  onClose: (result?: Result) => void;
}): ReactElement {
  const [fault, setFault] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const faultId = useId();
  const firstEmpty = Math.max(
    0,
    form.fields.findIndex(({ initial }) => initial === ''),
  );
  const cancel = (): void => {
    onClose();
  };
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (isBusy) return;
    const fields = event.currentTarget;
    const answers = [...new FormData(fields).values()].filter((answer) => typeof answer === 'string');
    setBusy(true);
    setFault(undefined);
    new Promise<Result>((resolve) => {
      resolve(form.make(answers));
    }).then(onClose, (error: unknown) => {
      setFault(messageOf(error));
      setBusy(false);
      if (!document.activeElement?.matches('input')) fields.querySelector('input')?.focus();
    });
  };
  return (
    <Dialog title={form.title} onDismiss={cancel}>
      <form
        className="fill-in"
        onSubmit={submit}
        onChange={() => {
          setFault(undefined);
        }}
      >
        {children}
        {form.fields.map(({ label, initial, options, placeholder, isSecret, isOptional }, index) => (
          <label key={label} className="form-field">
            {label}
            {options ? (
              <select className="input" name={label} defaultValue={initial}>
                {options.map((option) => (
                  <option key={option}>{option}</option>
                ))}
              </select>
            ) : (
              <input
                className="input"
                name={label}
                defaultValue={initial}
                placeholder={placeholder}
                type={isSecret ? 'password' : 'text'}
                required={!isOptional}
                autoFocus={index === firstEmpty}
                autoComplete="off"
                aria-describedby={fault && faultId}
                onFocus={(event) => {
                  event.target.select();
                }}
              />
            )}
          </label>
        ))}
        {form.note && <p className="muted">{form.note}</p>}
        {fault && (
          <p id={faultId} className="field-fault" role="alert">
            {fault}
          </p>
        )}
        <div className="dialog-actions">
          <button type="button" className="button" onClick={cancel}>
            Cancel
          </button>
          <button type="submit" className="button primary" aria-busy={isBusy}>
            {isBusy && <Icon of={LoaderCircle} className="spinning" />}
            {form.action}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
