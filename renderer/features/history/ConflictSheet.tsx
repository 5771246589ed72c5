import { useMemo, type ReactElement } from 'react';
import { changesBetween, textsOf } from '../../../shared/theme/changes';
import { isPictureOrFont } from '../../../shared/theme/file-kinds';
import { indexFiles, type ThemeFile } from '../../../shared/theme/files';
import { someFiles } from '../../../shared/wording';
import { AssetSample } from '../../canvas/AssetSample';
import { BeforeAndAfter } from '../../canvas/BeforeAndAfter';
import { showDocumentDialog, useBuffers, useDocument } from '../../document/context';
import { ThemeDocument } from '../../document/theme-document';
import { Button } from '../../platform/ui/Button';
import { ChangeList } from '../../platform/ui/ChangeList';
import { Dialog } from '../../platform/ui/Dialog';
import './history.css';

type Winner = 'mine' | 'theirs';

const MOST_SAMPLES = 6;

/** Shows both versions of the files in conflict, and keeps the one that the designer chooses. */
export function settleConflicts(doc: ThemeDocument): Promise<Winner | undefined> {
  return showDocumentDialog<Winner>(doc, (close) => <ConflictSheet onClose={close} />);
}

function ConflictSheet({ onClose }: { onClose: (winner?: Winner) => void }): ReactElement {
  const doc = useDocument();
  const { handle, format, buffers } = doc;
  // Live, so that what is chosen is what was shown, should the disk change again.
  const mine = useBuffers((state) => state.files);
  const paths = useBuffers((state) => state.conflicts);
  const saved = useBuffers((state) => state.saved);
  const theirs = useMemo(
    () => indexFiles([...mine.values(), ...paths.flatMap((path) => saved.get(path) ?? [])]),
    [mine, paths, saved],
  );
  const changes = useMemo(() => changesBetween(textsOf(theirs), textsOf(mine), paths), [theirs, mine, paths]);
  const choose = (winner?: Winner) => (): void => {
    if (winner) buffers.settle(paths, winner);
    onClose(winner);
  };
  return (
    <Dialog title="Changed on disk" className="sheet medium" onDismiss={choose()}>
      <div className="sheet-main">
        <p className="dialog-text">
          Another program changed {someFiles(paths)} while you had unsaved edits.
          {changes.some(({ hunks }) => hunks) && ' Lines with − are on the disk, and those with + are yours.'}
        </p>
        <BeforeAndAfter
          format={format.id}
          sides={[
            { label: 'On disk', handle, files: theirs },
            { label: 'Yours', handle, files: mine },
          ]}
        />
        {paths
          .filter(isPictureOrFont)
          .slice(0, MOST_SAMPLES)
          .map((path) => (
            <div key={path} className="asset-pair">
              <Side label={`${path} on disk`} file={saved.get(path)} />
              <Side label="Yours" file={mine.get(path)} />
            </div>
          ))}
        <ChangeList changes={changes} none="Only the encoding differs." />
      </div>
      <div className="dialog-actions">
        <p className="muted grow">Undo brings yours back, and the history keeps theirs.</p>
        <Button onPress={choose()}>Cancel</Button>
        <Button onPress={choose('theirs')}>Load that version</Button>
        <Button isPrimary onPress={choose('mine')}>
          Keep mine
        </Button>
      </div>
    </Dialog>
  );
}

/** The preview may not show the picture or font in question, so it is shown by itself too. */
function Side({ label, file }: { label: string; file: ThemeFile | undefined }): ReactElement {
  const { handle } = useDocument();
  return (
    <figure>
      <figcaption className="muted">{label}</figcaption>
      {file?.kind === 'asset' ? (
        <AssetSample theme={handle} file={file} />
      ) : (
        <p className="asset-sample">Deleted</p>
      )}
    </figure>
  );
}
