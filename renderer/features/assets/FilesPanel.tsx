import { Ban, File, FileImage, FileJson, FileType, Folder, type IconNode } from 'lucide';
import { useEffect, useMemo, useState, type DragEvent, type KeyboardEvent, type ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { folderOf } from '../../../shared/theme/asset-names';
import { isFont, isPictureOrFont } from '../../../shared/theme/file-kinds';
import type { ThemeFile } from '../../../shared/theme/files';
import { stepsTo } from '../../../shared/theme/new-path';
import { useAnalysis, useBuffers, useDocument, usePanes } from '../../document/context';
import { inBackground } from '../../platform/notices/notices';
import { afterFrame } from '../../platform/ui/frames';
import { Icon } from '../../platform/ui/Icon';
import { Wrapping } from '../../platform/ui/Name';
import { Tree } from '../../platform/ui/Tree';
import { addAssets } from './add';
import { AddBar } from './AddBar';
import { AssetDetails } from './AssetDetails';
import { isAsset } from './chosen';
import { deleteAsset } from './delete';
import { nodesOf, packedFiles, type FileNode } from './file-tree';
import { replaceAsset } from './replace';
import './files.css';

/** What a drop would do. Without a path, it adds to the panel's folder for new files. */
interface Drop {
  action: 'add' | 'replace';
  path?: string;
}

export function FilesPanel(): ReactElement {
  const doc = useDocument();
  // The tree need not follow every key press. While a text does not parse, only the check keeps up with the files.
  const files = useAnalysis(({ syntaxError, checked, settled }) => (syntaxError && checked) ?? settled.files);
  const edited = useBuffers(useShallow((state) => state.edited));
  const active = usePanes((state) => state.activeFile);
  const chosenPath = usePanes((state) => state.chosenPath);
  const [folder, setFolder] = useState<string>();
  const [drop, setDrop] = useState<Drop>();

  const unsaved = useMemo(() => new Set(edited.flatMap(stepsTo)), [edited]);
  const packed = useMemo(() => packedFiles(doc.format, files), [doc, files]);
  const nodes = useMemo(() => nodesOf(files, packed, unsaved), [files, packed, unsaved]);
  const chosen = chosenPath === undefined ? undefined : nodes.get(chosenPath);
  const asset = isAsset(doc, chosen?.file) ? chosen.file : undefined;

  const isSought = usePanes((state) => state.isPathSought);
  useEffect(() => {
    if (!isSought) return undefined;
    // The tree's rows follow it by a render.
    return afterFrame(() => {
      document.querySelector<HTMLElement>('.files-panel [aria-selected="true"]')?.focus();
      doc.panes.set({ isPathSought: false });
    });
  }, [doc, isSought]);

  const dropAt = ({ target, dataTransfer }: DragEvent): Drop => {
    const part = (target as Element).closest<HTMLElement>('.tree-row, .asset-details');
    const node = part?.matches('.asset-details')
      ? chosen
      : part
        ? nodes.get(part.dataset.key ?? '/')
        : undefined;
    if (node && !node.file) return { action: 'add', path: node.id };
    if (!node || !isAsset(doc, node.file)) return { action: 'add' };
    return dataTransfer.items.length > 1
      ? { action: 'add', path: folderOf(node.id).slice(0, -1) }
      : { action: 'replace', path: node.id };
  };
  const onDragOver = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    const next = dropAt(event);
    if (next.action !== drop?.action || next.path !== drop.path) setDrop(next);
  };
  const onDrop = (event: DragEvent): void => {
    setDrop(undefined);
    const given = [...event.dataTransfer.files];
    if (!given[0]) return;
    // Tells the window, which would try to open the file as a theme, that the drop is dealt with.
    event.preventDefault();
    const { action, path = folder } = dropAt(event);
    inBackground(
      action === 'replace' && path !== undefined
        ? replaceAsset(doc, path, given[0])
        : addAssets(doc, given, path),
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // A Mac's keyboard has no Delete key of this kind.
    const deletes = event.key === 'Delete' || (event.key === 'Backspace' && event.metaKey);
    if (deletes && asset && !event.repeat) inBackground(deleteAsset(doc, asset.path));
  };
  const choose = ({ id, file }: FileNode): void => {
    const opens = file?.kind === 'text' || (file?.kind === 'asset' && file.undecoded);
    if (opens) doc.panes.showFile(id, 'passing');
    doc.panes.set({ chosenPath: opens ? undefined : id });
  };

  return (
    <div
      className="files-panel"
      data-over={drop && !drop.path ? '' : undefined}
      onDragOver={onDragOver}
      onDragLeave={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node | null)) setDrop(undefined);
      }}
      onDrop={onDrop}
    >
      <AddBar files={files} folder={folder} onFolder={setFolder} />
      <div className="file-tree" onKeyDownCapture={onKeyDown}>
        <Tree
          label="Files"
          nodes={nodes.get('')?.children ?? []}
          selectedPath={stepsTo(chosen?.id ?? active)}
          onSelect={choose}
        >
          {({ id, label, detail, file }) => (
            <>
              <Icon of={iconOf(file)} size={14} />
              <span
                className="control-label"
                title={file?.kind === 'blocked' ? `${file.path} ${file.reason}.` : label}
              >
                <Wrapping text={label} />
              </span>
              {unsaved.has(id) && (
                <span className="unsaved-mark" role="img" aria-label="unsaved" title="Unsaved" />
              )}
              {drop?.path === id ? (
                <span className="tree-detail drop-hint">
                  {drop.action === 'add' ? 'Add here' : 'Replace'}
                </span>
              ) : (
                <span className="tree-detail">{detail}</span>
              )}
            </>
          )}
        </Tree>
      </div>
      {asset ? (
        <AssetDetails file={asset} files={files} />
      ) : (
        <section className="asset-details muted" aria-label="Folder" tabIndex={0}>
          <p>Drop pictures or fonts here, on a folder, or on a file to replace it.</p>
          <p className="folder-path mono">
            <Wrapping text={doc.folder} />
          </p>
        </section>
      )}
    </div>
  );
}

function iconOf(file: ThemeFile | undefined): IconNode {
  if (!file) return Folder;
  if (file.kind !== 'asset') return file.kind === 'text' ? FileJson : Ban;
  return isFont(file.path) ? FileType : isPictureOrFont(file.path) ? FileImage : File;
}
