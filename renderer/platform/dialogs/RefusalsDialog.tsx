import type { ReactElement } from 'react';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Wrapping } from '../ui/Name';
import { showDialog } from './dialogs';
import './refusals.css';

export function showRefusals(title: string, refusals: readonly string[]): Promise<undefined> {
  return showDialog((close): ReactElement => {
    const dismiss = (): void => {
      close();
    };
    return (
      <Dialog title={title} onDismiss={dismiss}>
        <ul className="refusals dialog-text" tabIndex={0} aria-label="Causes">
          {refusals.map((refusal, index) => (
            <li key={index}>
              <Wrapping text={refusal} />
            </li>
          ))}
        </ul>
        <div className="dialog-actions">
          <Button isPrimary autoFocus onPress={dismiss}>
            Close
          </Button>
        </div>
      </Dialog>
    );
  });
}
