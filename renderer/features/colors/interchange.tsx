// Colours in from token files, and out to those or to a theme of another format.
import type { ReactElement } from 'react';
import { FORMATS } from '../../../shared/formats/registry';
import { carry, colorsOfTheme, ONLY_COLORS, type Report } from '../../../shared/palette/carry';
import { brightnessOf, paletteOf } from '../../../shared/palette/roles';
import { readTokenFile, TOKEN_FILES } from '../../../shared/palette/token-files';
import { textFileOfBytes } from '../../../shared/theme/store';
import { count, listOf } from '../../../shared/wording';
import { exportFile } from '../../document/export-file';
import { locksOf } from '../../document/locks';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { fillIn } from '../../platform/dialogs/fill-in';
import { bytesOf } from '../../platform/files';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { DropZone } from '../../platform/ui/DropZone';
import { Workspace } from '../../workspace/workspace';
import { applyInLook, subjectOf } from './recolor';

function ReportDialog({
  report,
  action,
  onClose,
}: {
  report: Report;
  action: string;
  onClose: (isWanted?: true) => void;
}): ReactElement {
  const { carried, notCarried, generated } = report;
  const reasons = [...new Set(notCarried.map(({ reason }) => reason))];
  const cancel = (): void => {
    onClose();
  };
  return (
    <Dialog title={`${count(carried.length, 'colour')} carried`} onDismiss={cancel}>
      {generated.length > 0 && (
        <p className="callout">Generated to go with them: {listOf(generated, 'and')}.</p>
      )}
      {reasons.map((reason) => {
        const names = notCarried.filter((loss) => loss.reason === reason).map(({ name }) => name);
        return (
          <p key={reason} className="callout">
            <b>Not carried:</b> {names.slice(0, 12).join(', ')}
            {names.length > 12 && ` and ${names.length - 12} more`}. {reason}
          </p>
        );
      })}
      <div className="dialog-actions">
        <Button onPress={cancel}>Close</Button>
        <Button
          isPrimary
          autoFocus
          onPress={() => {
            onClose(true);
          }}
        >
          {action}
        </Button>
      </div>
    </Dialog>
  );
}

function confirm(report: Report, action: string): Promise<true | undefined> {
  return showDialog<true>((close) => <ReportDialog report={report} action={action} onClose={close} />);
}

export async function convert(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const { design, files, look, format: own } = subjectOf(doc);
  const targets = [...FORMATS.filter(({ id }) => id !== own), ...Object.values(TOKEN_FILES)];
  const options = targets.map(({ label }) => label);
  const target = await fillIn({
    title: 'Carry these colours elsewhere',
    action: 'Convert',
    fields: [{ label: 'To', initial: options[0] ?? '', options }],
    note: 'This theme stays as it is.',
    make: ([chosen]) => targets.find(({ label }) => label === chosen),
  });
  if (!target) return;
  const colors = colorsOfTheme(design, files, look).colors.map(({ name, color, role }) => ({
    name,
    color,
    role,
  }));
  if ('write' in target) {
    await exportFile(doc, target.name, new TextEncoder().encode(target.write(colors)));
    return;
  }
  const name = doc.format.identify(files).name ?? 'My Theme';
  const { folder, report } = await call('convertPalette', { colors, format: target.id, name });
  if (await confirm({ ...report, notCarried: [...report.notCarried, ONLY_COLORS] }, 'Open the new theme'))
    await workspace.openPath(folder);
}

export async function importColors(doc: ThemeDocument): Promise<void> {
  const chosen = await showDialog<File>((close) => (
    <Dialog
      title="Import colours"
      onDismiss={() => {
        close();
      }}
    >
      <DropZone
        label="Choose a file of colours"
        accept=".json,.tokens,.css"
        onFiles={([file]) => Promise.resolve(file).then(close)}
      >
        <span className="invitation">Drop design tokens, CSS variables, or a Material theme’s JSON</span>
      </DropZone>
    </Dialog>
  ));
  if (!chosen) return;
  const name = chosen.name.replace(/\.tokens$/, '.json');
  const file = await textFileOfBytes(name, await bytesOf(chosen), chosen.name);
  const { design, files, look } = subjectOf(doc);
  const source = readTokenFile(file, brightnessOf(paletteOf(colorsOfTheme(design, files, look).colors)));
  const result = carry(source, design, files, { locks: locksOf(doc), look });
  if (await confirm(result.report, 'Apply')) applyInLook(doc, files, result.edits, result.look);
}
