import type { ReactElement } from 'react';
import { sameSource } from '../../../shared/document/pointer';
import {
  allControls,
  type ActionControl,
  type Control,
  type Outcome,
} from '../../../shared/formats/contract/controls';
import type { ThemeFiles } from '../../../shared/theme/files';
import { useDocument } from '../../document/context';
import { editFiles, setControl } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import { fillIn } from '../../platform/dialogs/fill-in';
import { inBackground } from '../../platform/notices/notices';
import type { FieldProps } from './Field';

/** A control that looks the same is not drawn again, so the one on show may know only older files. */
function latest(doc: ThemeDocument, { source }: Control): Control | undefined {
  doc.analysis.refreshControls();
  return allControls(doc.analysis.state.panels).find((each) => sameSource(each.source, source));
}

function carryOut(doc: ThemeDocument, outcome: Outcome | undefined, basis?: ThemeFiles): void {
  if (outcome && editFiles(doc, outcome.edits, { basis }))
    doc.selection.select({ origin: 'palette', source: outcome.source });
}

async function run(doc: ThemeDocument, control: ActionControl): Promise<void> {
  const { label, edits, viewingChange } = control;
  const current = control.question && latest(doc, control);
  if (current?.kind === 'action' && current.question) {
    const basis = doc.files;
    carryOut(doc, await fillIn({ title: label.replace('…', ''), action: 'Add', ...current.question }), basis);
  } else if (editFiles(doc, edits)) {
    if (viewingChange) doc.display.changeViewing(viewingChange);
    for (const edit of edits) if ('text' in edit) doc.panes.showFile(edit.file);
  }
}

export function ActionField({ control }: FieldProps<ActionControl>): ReactElement {
  const doc = useDocument();
  return (
    <div className="control-row">
      <button
        type="button"
        className="link"
        title={control.help}
        onClick={() => {
          inBackground(run(doc, control));
        }}
      >
        {control.label}
      </button>
    </div>
  );
}

/** Says which file the value comes from on the chosen screen, and offers that screen a value of its own. */
export function WinnerLine({ control }: { control: Control }): ReactElement | null {
  const doc = useDocument();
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
            setControl(doc, control, undefined);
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
            carryOut(doc, latest(doc, control)?.winner?.override?.make());
          }}
        >
          {override.label}
        </button>
      )}
    </p>
  );
}
