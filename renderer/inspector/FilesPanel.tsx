import { Ban, File, FileImage, FileJson, FolderOpen } from 'lucide';
import { useMemo, type ReactElement } from 'react';
import type { ThemeFile } from '../../shared/theme/files';
import { formatBytes, formatNumber } from '../../shared/wording';
import { runCommand } from '../commands/run';
import { useAnalysis } from '../theme/analysis';
import type { Session } from '../theme/theme-store';
import { Icon } from '../ui/Icon';

const MOST_SHOWN = 300;

export function FilesPanel({ session: { format, folder } }: { session: Session }): ReactElement {
  const files = useAnalysis((state) => state.checked);
  const groups = useMemo((): [string, ThemeFile[]][] => {
    const all = [...files.values()];
    try {
      const packed = new Set(format.bundle(files).entries.map(({ path }) => path));
      return [
        ['In the bundle', all.filter(({ path }) => packed.has(path))],
        ['Not used', all.filter(({ path }) => !packed.has(path))],
      ];
    } catch {
      // With errors in the manifest there is no telling what a bundle would hold.
      return [['Files', all]];
    }
  }, [format, files]);

  return (
    <>
      <section className="control-group">
        <h3>Folder</h3>
        <p className="folder-path mono">{folder}</p>
        <button
          type="button"
          className="button full"
          onClick={() => {
            runCommand('reveal');
          }}
        >
          <Icon of={FolderOpen} /> Show the folder
        </button>
      </section>
      {groups
        .filter(([, members]) => members.length > 0)
        .map(([title, members]) => (
          <section key={title} className="control-group">
            <h3>{title}</h3>
            <ul>
              {members.slice(0, MOST_SHOWN).map((file) => (
                <FileRow key={file.path} file={file} />
              ))}
            </ul>
            {members.length > MOST_SHOWN && (
              <p className="muted">And {formatNumber(members.length - MOST_SHOWN)} more.</p>
            )}
          </section>
        ))}
    </>
  );
}

function FileRow({ file }: { file: ThemeFile }): ReactElement {
  const isBlocked = file.kind === 'blocked';
  const icon = isBlocked ? Ban : file.kind === 'text' ? FileJson : file.picture ? FileImage : File;
  return (
    <li className="control-row" title={isBlocked ? `${file.path} ${file.reason}.` : file.path}>
      <Icon of={icon} className="muted" />
      <span className="control-label">{file.path}</span>
      <span className="muted nowrap">{isBlocked ? 'not read' : formatBytes(file.bytes)}</span>
    </li>
  );
}
