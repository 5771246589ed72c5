import { useState, type ReactElement } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { StudioError } from '../../../shared/errors';
import { isOwn, sameContent } from '../../../shared/theme/files';
import { NO_FILE } from '../../../shared/theme/revision';
import { keepAssets, readBytes } from '../../document/assets';
import { replaceFiles } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import { showDialog } from '../../platform/dialogs/dialogs';
import { notify } from '../../platform/notices/notices';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { readingsOf, type Reading } from './encodings';
import './encoding.css';

/** Asks which encoding a file is in, and makes it UTF-8 as one undo step. */
export async function chooseEncoding(doc: ThemeDocument): Promise<void> {
  const file = [doc.files.get(doc.panes.state.activeFile), ...doc.files.values()].find(
    (each) => each?.kind === 'asset' && each.undecoded && isOwn(each.path),
  );
  if (!file) {
    notify('Every text of this theme is read as it was saved, so there is no encoding to choose.');
    return;
  }
  const { path } = file;
  await keepAssets(doc, [path]);
  const readings = readingsOf(await readBytes(doc.handle, file));
  const chosen = await showDialog<Reading>((close) => (
    <EncodingDialog {...{ path, readings }} onClose={close} />
  ));
  if (!chosen) return;
  if (!sameContent(doc.files.get(path), file))
    throw new StudioError('file/changed', `Nothing was done, since ${path} changed meanwhile.`);
  const { text } = chosen;
  replaceFiles(
    doc,
    new Map([[path, { kind: 'text', path, text, encoding: 'utf-8', bytes: text.length, revision: NO_FILE }]]),
  );
  doc.panes.showFile(path);
}

interface EncodingDialogProps {
  path: string;
  readings: readonly Reading[];
  onClose: (chosen?: Reading) => void;
}

function EncodingDialog({ path, readings, onClose }: EncodingDialogProps): ReactElement {
  const [id, setId] = useState<unknown>();
  const chosen = readings.find((reading) => reading.id === id);
  const cancel = (): void => {
    onClose();
  };
  return (
    <Dialog title={`Which of these is ${path}?`} className="sheet medium" onDismiss={cancel}>
      <form
        className="encodings"
        onSubmit={(event) => {
          event.preventDefault();
          onClose(chosen);
        }}
      >
        <ListBox
          aria-label="Encodings"
          className="encoding-list"
          autoFocus
          selectionMode="single"
          selectionBehavior="replace"
          selectedKeys={chosen ? [chosen.id] : []}
          onSelectionChange={([key]) => {
            setId(key);
          }}
          renderEmptyState={() => (
            <p className="empty">It is no text in any encoding that the studio knows.</p>
          )}
        >
          {readings.map((reading) => (
            <ListBoxItem key={reading.id} id={reading.id} className="encoding" textValue={reading.label}>
              <span className="muted">{reading.label}</span>
              <bdi className="mono">{reading.sample[0]}</bdi>
            </ListBoxItem>
          ))}
        </ListBox>
        <pre className="encoding-sample mono" role="status">
          {chosen?.sample.join('\n') ?? 'Choose the one whose words read right.'}
        </pre>
        <div className="dialog-actions">
          <p className="muted grow">The file becomes UTF-8 when you save. Undo takes it back.</p>
          <Button onPress={cancel}>Cancel</Button>
          <button type="submit" className="button primary" disabled={!chosen}>
            Convert to UTF-8
          </button>
        </div>
      </form>
    </Dialog>
  );
}
