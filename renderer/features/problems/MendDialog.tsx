import { useCallback, useState, type ReactElement } from 'react';
import { formatHex } from '../../../shared/color/hex';
import { sameSource } from '../../../shared/document/pointer';
import { StudioError } from '../../../shared/errors';
import type { Finding } from '../../../shared/legibility/findings';
import { mend, whyUnmendable, type Mend } from '../../../shared/legibility/mend';
import { isLocked } from '../../../shared/palette/swatches';
import { withEdits } from '../../../shared/theme/edit';
import { BeforeAndAfter } from '../../canvas/BeforeAndAfter';
import { auditAll, auditHost } from '../../document/audit';
import { showDocumentDialog, useDocument } from '../../document/context';
import { editFiles } from '../../document/edit';
import { locksOf } from '../../document/locks';
import { ThemeDocument } from '../../document/theme-document';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { pauses } from '../../platform/ui/frames';
import { useLoaded } from '../../platform/ui/use-loaded';
import { Waiting } from '../../platform/ui/Waiting';

export async function offerMend(doc: ThemeDocument, finding: Finding): Promise<void> {
  const basis = doc.files;
  const chosen = await showDocumentDialog<Mend>(doc, (close) => (
    <MendDialog finding={finding} onClose={close} />
  ));
  if (chosen) editFiles(doc, chosen.edits, { basis });
}

function MendDialog({
  finding,
  onClose,
}: {
  finding: Finding;
  onClose: (chosen?: Mend) => void;
}): ReactElement {
  const doc = useDocument();
  const [files] = useState(doc.files);
  const { design, format, handle } = doc;
  const [stopping] = useState(() => new AbortController());
  const { value, fault, isLoading } = useLoaded(
    useCallback(async () => {
      const { audit, findings } = await auditAll(doc, files, stopping.signal);
      const now = findings.find((each) => each.code === finding.code && sameSource(each, finding));
      if (!now) throw new StudioError('legibility/mended', 'This passes now.');
      const tokens = now.tokens.filter((token) => !isLocked(token, locksOf(doc)));
      if (tokens.length === 0)
        throw new StudioError('legibility/locked', 'The colours that could mend it are locked.');
      const change = await mend(
        design,
        files,
        audit,
        { ...now, tokens },
        auditHost(doc, pauses('alone', stopping.signal)),
      );
      if (!change) throw new StudioError('legibility/unmendable', whyUnmendable({ ...now, tokens }));
      return { ...change, after: withEdits(files, change.edits) };
    }, [doc, design, files, finding, stopping]),
  );
  const cancel = (): void => {
    stopping.abort();
    onClose();
  };
  const named = (prefix: string, color: Mend['color']): string =>
    `${prefix}: ${formatHex(color, design.alphaOrder)}`;
  return (
    <Dialog
      title={value ? `Change ${value.token.name}?` : 'Make it legible'}
      className="sheet medium"
      onDismiss={cancel}
    >
      <p className="callout">{finding.message}</p>
      {isLoading && <Waiting>Looking for the smallest change that passes everywhere…</Waiting>}
      {fault && (
        <p className="dialog-text" role="alert">
          {fault}
        </p>
      )}
      {value && (
        <BeforeAndAfter
          format={format.id}
          view={finding.use?.job.view.id}
          sides={[
            { label: named('Now', value.token.color), handle, files },
            { label: named('After', value.color), handle, files: value.after },
          ]}
        />
      )}
      <div className="dialog-actions">
        <Button onPress={cancel}>{fault ? 'Close' : 'Cancel'}</Button>
        {value && (
          <Button
            isPrimary
            autoFocus
            onPress={() => {
              onClose(value);
            }}
          >
            Apply
          </Button>
        )}
      </div>
    </Dialog>
  );
}
