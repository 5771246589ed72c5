import type { ReactElement } from 'react';
import { sameSource } from '../../../shared/document/pointer';
import {
  allControls,
  type ActionControl,
  type Control,
  type Outcome,
} from '../../../shared/formats/contract/controls';
import { fillIn } from '../../platform/dialogs/fill-in';
import { showFile } from '../code/tabs-store';
import { inBackground } from '../../platform/notices/notices';
import { setViewing } from '../../document/viewing';
import { refreshControls, useAnalysis } from '../../document/analysis';
import { editFiles, setControl } from '../../document/edit';
import { select } from '../../document/selection';
import type { FieldProps } from './Field';

/** A control that looks the same is not drawn again, so the one on show may know only older files. */
function latest({ source }: Control): Control | undefined {
  refreshControls();
  return allControls(useAnalysis.getState().panels).find((each) => sameSource(each.source, source));
}

function carryOut(outcome: Outcome | undefined): void {
  if (outcome && editFiles(outcome.edits)) select({ origin: 'palette', source: outcome.source });
}

async function run(control: ActionControl): Promise<void> {
  const { label, edits, viewingChange } = control;
  const current = control.question && latest(control);
  if (current?.kind === 'action' && current.question) {
    carryOut(await fillIn({ title: label.replace('…', ''), action: 'Add', ...current.question }));
  } else if (editFiles(edits)) {
    if (viewingChange) setViewing(viewingChange);
    for (const edit of edits) if ('text' in edit) showFile(edit.file);
  }
}

export function ActionField({ control }: FieldProps<ActionControl>): ReactElement {
  return (
    <div className="control-row">
      <button
        type="button"
        className="link"
        title={control.help}
        onClick={() => {
          inBackground(run(control));
        }}
      >
        {control.label}
      </button>
    </div>
  );
}

/** Says which file the value comes from on the chosen screen, and offers that screen a value of its own. */
export function WinnerLine({ control }: { control: Control }): ReactElement | null {
  const { winner, label } = control;
  if (!winner) return null;
  const { override, isVariant } = winner;
  return (
    <p className="winner" data-variant={isVariant || undefined}>
      <span title={isVariant ? `From a variant: ${winner.label}` : winner.label}>{winner.label}</span>
      {isVariant && (
        <button
          type="button"
          className="link"
          aria-label={`Remove the variant’s ${label}`}
          onClick={() => {
            setControl(control, undefined);
          }}
        >
          Remove
        </button>
      )}
      {override && (
        <button
          type="button"
          className="link"
          aria-label={`${override.label}: ${label}`}
          onClick={() => {
            carryOut(latest(control)?.winner?.override?.make());
          }}
        >
          {override.label}
        </button>
      )}
    </p>
  );
}
