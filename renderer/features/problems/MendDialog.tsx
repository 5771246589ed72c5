import { useCallback, useState, type ReactElement } from 'react';
import { formatHex, type AlphaOrder } from '../../../shared/color/hex';
import { sameSource } from '../../../shared/document/pointer';
import { StudioError } from '../../../shared/errors';
import type { Finding } from '../../../shared/legibility/findings';
import { mend, whyUnmendable, type Mend } from '../../../shared/legibility/mend';
import { nameOf } from '../../../shared/legibility/wording';
import { BeforeAndAfter } from '../../canvas/BeforeAndAfter';
import { auditAll, auditHost } from '../../document/audit';
import { showDocumentDialog, useDocument } from '../../document/context';
import { changeFiles } from '../../document/edit';
import { locksOf } from '../../document/locks';
import { pictureHost } from '../../document/painted-pictures';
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
  if (chosen) await changeFiles(doc, basis, chosen.files);
}

function wordsFor(
  { changes: [first, ...others], scrim }: Mend,
  order: AlphaOrder,
): Record<'title' | 'before' | 'after' | 'more', string> {
  if (!first)
    return {
      title: 'Dim the wallpaper?',
      before: scrim?.from ?? '',
      after: `dimmed by ${Math.round((scrim?.opacity ?? 0) * 100)}%`,
      more: `That is the least with which all text passes. The original stays as it is, and the theme names ${scrim?.to ?? ''}.`,
    };
  return {
    title: `Change ${nameOf(first.token)}?`,
    before: formatHex(first.token.color, order),
    after: formatHex(first.color, order),
    more: others
      .map(
        ({ token, color }) =>
          `${nameOf(token)} becomes ${formatHex(color, order)}, so that it reads there too.`,
      )
      .join(' '),
  };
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
      const host = { ...auditHost(doc, pauses('alone', stopping.signal)), ...pictureHost(doc) };
      const change = await mend({ design, files, audit, host, locks: locksOf(doc) }, now);
      if (!change) throw new StudioError('legibility/unmendable', whyUnmendable(now, locksOf(doc)));
      return change;
    }, [doc, design, files, finding, stopping]),
  );
  const cancel = (): void => {
    stopping.abort();
    onClose();
  };
  const words = value && wordsFor(value, design.alphaOrder);
  return (
    <Dialog title={words?.title ?? 'Make it legible'} className="sheet medium" onDismiss={cancel}>
      <p className="callout">{finding.message}</p>
      {isLoading && <Waiting>Looking for the smallest change that passes everywhere…</Waiting>}
      {fault && (
        <p className="dialog-text" role="alert">
          {fault}
        </p>
      )}
      {value && words && (
        <BeforeAndAfter
          format={format.id}
          view={finding.use?.job.view.id}
          sides={[
            { label: `Now: ${words.before}`, handle, files },
            { label: `After: ${words.after}`, handle, files: value.files },
          ]}
        />
      )}
      {words?.more && <p className="dialog-text muted">{words.more}</p>}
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
