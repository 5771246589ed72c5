// Colours in from token files, and out to those or to a theme of another format.
import type { ReactElement } from 'react';
import { StudioError } from '../../../shared/errors';
import { FORMATS } from '../../../shared/formats/registry';
import { carry, colorsOfTheme, ONLY_COLORS, type Report } from '../../../shared/palette/carry';
import { brightnessOf, paletteOf } from '../../../shared/palette/roles';
import { readTokenFile, TOKEN_FILES } from '../../../shared/palette/token-files';
import { memoryStore, readThemeFiles } from '../../../shared/theme/store';
import { count, listOf } from '../../../shared/wording';
import { call } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { fillIn } from '../../platform/dialogs/fill-in';
import { DropZone } from '../../platform/ui/DropZone';
import { exportFile } from '../export/export';
import { bytesOf } from '../../workspace/drop';
import { openPath } from '../../workspace/open';
import { currentSession } from '../../document/theme-store';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { currentLocks } from './locks';
import { applyInLook, openSubject } from './recolor';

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

export async function convert(): Promise<void> {
  const { design, files, look, format: own } = openSubject();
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
    await exportFile(target.name, new TextEncoder().encode(target.write(colors)));
    return;
  }
  const name = currentSession().format.identify(files).name ?? 'My Theme';
  const { folder, report } = await call('convertPalette', { colors, format: target.id, name });
  if (await confirm({ ...report, notCarried: [...report.notCarried, ONLY_COLORS] }, 'Open the new theme'))
    await openPath(folder);
}

export async function importColors(): Promise<void> {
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
  const file = (await readThemeFiles(memoryStore(new Map([[name, await bytesOf(chosen)]])), () => true)).get(
    name,
  );
  if (file?.kind !== 'text')
    throw new StudioError('limit/text', `${chosen.name} is too large to be a palette.`);
  const { design, files, look } = openSubject();
  const source = readTokenFile(file, brightnessOf(paletteOf(colorsOfTheme(design, files, look).colors)));
  const result = carry(source, design, files, { locks: currentLocks(), look });
  if (await confirm(result.report, 'Apply')) applyInLook(result.edits, result.look);
}
