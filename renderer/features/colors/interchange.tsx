// Colours in from token files, and out to those or to a theme of another format.
import type { ReactElement } from 'react';
import { FORMATS } from '../../../shared/formats/registry';
import {
  byReason,
  colorsOfTheme,
  ONLY_COLORS,
  type NamedColor,
  type Report,
} from '../../../shared/palette/carry';
import { originOf } from '../../../shared/palette/origin';
import { brightnessOf, opposite, paletteOf, type Look } from '../../../shared/palette/roles';
import { TOKEN_FILES } from '../../../shared/palette/token-files';
import { count, listOf } from '../../../shared/wording';
import { showDocumentDialog } from '../../document/context';
import { exportFile } from '../../document/export-file';
import { locksOf } from '../../document/locks';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { fillIn } from '../../platform/dialogs/fill-in';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { Workspace } from '../../workspace/workspace';
import { askRoles, withKnownRoles } from './ask-roles';
import { ImportSheet, type Imported } from './ImportSheet';
import { applyInLook, subjectOf } from './recolor';

function ReportDialog({
  report,
  onClose,
}: {
  report: Report;
  onClose: (isWanted?: true) => void;
}): ReactElement {
  const { carried, notCarried, generated } = report;
  const cancel = (): void => {
    onClose();
  };
  return (
    <Dialog title={`${count(carried.length, 'colour')} carried`} onDismiss={cancel}>
      {generated.length > 0 && (
        <p className="callout">Generated to go with them: {listOf(generated, 'and')}.</p>
      )}
      {byReason([...notCarried, ONLY_COLORS]).map(({ names, reason }) => (
        <p key={reason} className="callout">
          <b>Not carried:</b> {names}. {reason}
        </p>
      ))}
      <div className="dialog-actions">
        <Button onPress={cancel}>Close</Button>
        <Button
          isPrimary
          autoFocus
          onPress={() => {
            onClose(true);
          }}
        >
          Open the new theme
        </Button>
      </div>
    </Dialog>
  );
}

export async function convert(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const asked = subjectOf(doc);
  const targets = [...FORMATS.filter(({ id }) => id !== asked.format), ...Object.values(TOKEN_FILES)];
  const options = targets.map(({ label }) => label);
  const target = await fillIn({
    title: 'Carry these colours elsewhere',
    action: 'Convert',
    fields: [{ label: 'To', initial: options[0] ?? '', options }],
    note: 'This theme’s colours stay as they are.',
    make: ([chosen]) => targets.find(({ label }) => label === chosen),
  });
  const subject = target && ('write' in target ? asked : await withKnownRoles(doc, asked));
  if (!target || !subject) return;
  if (subject !== asked) applyInLook(doc, subject.files, []);
  const { design, files } = subject;
  const colorsIn = (look: Look): NamedColor[] =>
    colorsOfTheme(design, files, look).colors.map(({ name, color, role }) => ({ name, color, role }));
  const colors = colorsIn(subject.look);
  if ('write' in target) {
    await exportFile(doc, target.name, new TextEncoder().encode(target.write(colors)));
    return;
  }
  const otherLook = design.palette?.lookFor?.(files, opposite(brightnessOf(paletteOf(colors))));
  const { folder, report } = await call('convertPalette', {
    ...originOf(doc.format, files, doc.folder),
    colors,
    otherHalf: otherLook && colorsIn(otherLook),
    format: target.id,
  });
  if (await showDialog<true>((close) => <ReportDialog report={report} onClose={close} />))
    await workspace.openPath(folder);
}

export async function importColors(doc: ThemeDocument): Promise<void> {
  const subject = await withKnownRoles(doc, subjectOf(doc));
  if (!subject) return;
  const locks = locksOf(doc);
  const imported = await showDocumentDialog<Imported>(doc, (close) => (
    <ImportSheet subject={subject} locks={locks} onClose={close} />
  ));
  if (imported) applyInLook(doc, subject.files, imported.edits, imported.look);
}

export async function colorRoles(doc: ThemeDocument): Promise<void> {
  const answered = await askRoles(doc, subjectOf(doc), 'Keep');
  if (answered) applyInLook(doc, answered.files, []);
}
