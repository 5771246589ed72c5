import { Ban, File, FileImage, FileJson, Folder, FolderOpen, type IconNode } from 'lucide';
import { useMemo, type ReactElement } from 'react';
import type { Format } from '../../../shared/formats/contract/format';
import { isOwn, type ThemeFile, type ThemeFiles } from '../../../shared/theme/files';
import { packedPaths } from '../../../shared/theme/packing';
import { formatBytes, formatNumber } from '../../../shared/wording';
import { useAnalysis, useDocument, usePanes } from '../../document/context';
import { runCommand } from '../../platform/commands';
import { Icon } from '../../platform/ui/Icon';
import { Tree } from '../../platform/ui/Tree';

interface FileNode {
  id: string;
  label: string;
  children: FileNode[];
  detail?: string;
  /** Absent for a folder. */
  file?: ThemeFile;
}

const MOST_IN_A_FOLDER = 300;

export function FilesPanel(): ReactElement {
  const doc = useDocument();
  const { format, folder } = doc;
  // The tree need not follow every key press.
  const files = useAnalysis((state) => state.settled.files);
  const active = usePanes((state) => state.activeFile);
  const nodes = useMemo(() => treeOf(files, packedFiles(format, files)), [format, files]);
  const selectedPath = active.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));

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
      <div className="file-tree">
        <Tree
          label="Files"
          nodes={nodes}
          selectedPath={selectedPath}
          onSelect={({ file }) => {
            if (file?.kind === 'text' || (file?.kind === 'asset' && file.undecoded))
              doc.panes.showFile(file.path, 'passing');
          }}
        >
          {({ label, detail, file }) => (
            <>
              <Icon of={iconOf(file)} size={14} />
              <span
                className="control-label"
                title={file?.kind === 'blocked' ? `${file.path} ${file.reason}.` : label}
              >
                {label}
              </span>
              <span className="tree-detail">{detail}</span>
            </>
          )}
        </Tree>
      </div>
    </>
  );
}

function packedFiles(format: Format, files: ThemeFiles): ReadonlySet<string> {
  try {
    return packedPaths(format.bundle(files).entries);
  } catch {
    // With errors in the manifest there is no telling what a bundle would leave out.
    return new Set(files.keys());
  }
}

function treeOf(files: ThemeFiles, packed: ReadonlySet<string>): FileNode[] {
  const root: FileNode = { id: '', label: '', children: [] };
  const nodes = new Map([['', root]]);
  const nodeAt = (id: string): FileNode => {
    const known = nodes.get(id);
    if (known) return known;
    const node = { id, label: id.slice(id.lastIndexOf('/') + 1), children: [] };
    nodes.set(id, node);
    nodeAt(id.slice(0, Math.max(0, id.lastIndexOf('/')))).children.push(node);
    return node;
  };
  for (const file of [...files.values()].filter(({ path }) => isOwn(path))) {
    const detail =
      file.kind === 'blocked' ? 'not read' : packed.has(file.path) ? formatBytes(file.bytes) : 'not packed';
    Object.assign(nodeAt(file.path), { file, detail });
  }
  for (const { id, children } of nodes.values()) {
    children.sort(
      (a, b) =>
        Number(a.file !== undefined) - Number(b.file !== undefined) ||
        (a.label.toLowerCase() < b.label.toLowerCase() ? -1 : 1),
    );
    const { length } = children.splice(MOST_IN_A_FOLDER);
    if (length > 0) children.push({ id: `${id}/`, label: `And ${formatNumber(length)} more`, children: [] });
  }
  return root.children;
}

function iconOf(file: ThemeFile | undefined): IconNode {
  if (!file) return Folder;
  if (file.kind === 'asset') return file.picture ? FileImage : File;
  return file.kind === 'text' ? FileJson : Ban;
}
