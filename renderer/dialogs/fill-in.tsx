import { useState, type ReactElement, type SubmitEvent } from 'react';
import { messageOf } from '../../shared/errors';
import { Dialog } from '../ui/Dialog';
import { showDialog } from './dialogs';

export interface Form<Result> {
  title: string;
  action: string;
  fields: readonly { label: string; initial: string; options?: readonly string[] }[];
  /** What it throws is shown under the fields. */
  make(answers: readonly string[]): Result;
}

/** Resolves to undefined on Cancel. */
export function fillIn<Result>(form: Form<Result>): Promise<Result | undefined> {
  return showDialog<Result>((close) => <FormDialog form={form} onClose={close} />);
}

function FormDialog<Result>({
  form,
  onClose,
}: {
  form: Form<Result>;
  onClose: (result?: Result) => void;
}): ReactElement {
  const [fault, setFault] = useState<string>();
  const cancel = (): void => {
    onClose();
  };
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const answers = [...new FormData(event.currentTarget).values()].filter(
      (answer) => typeof answer === 'string',
    );
    try {
      onClose(form.make(answers));
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    <Dialog title={form.title} onDismiss={cancel}>
      <form onSubmit={submit}>
        {form.fields.map(({ label, initial, options }, index) => (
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
                required
                autoFocus={index === 0}
                autoComplete="off"
                onFocus={(event) => {
                  event.target.select();
                }}
              />
            )}
          </label>
        ))}
        {fault && (
          <p className="field-fault" role="alert">
            {fault}
          </p>
        )}
        <div className="dialog-actions">
          <button type="button" className="button" onClick={cancel}>
            Cancel
          </button>
          <button type="submit" className="button primary">
            {form.action}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
