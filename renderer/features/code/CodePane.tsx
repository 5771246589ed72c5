import { FileX, X } from 'lucide';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { isOwn } from '../../../shared/theme/files';
import { useBuffers, useDocument, usePanes } from '../../document/context';
import { commandProps } from '../../platform/commands';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { onDemand } from '../../platform/ui/on-demand';
import './editor.css';

// Monaco is most of the window's code, and the other panes need not wait for it.
const CodeEditor = onDemand(async () => (await import('./CodeEditor')).CodeEditor);

interface CodePaneProps {
  /** Stand at the end of the file tabs. */
  tools: ReactNode;
  /** Stand under the editor. */
  children: ReactNode;
}

export function CodePane({ tools, children }: CodePaneProps): ReactElement {
  const open = usePanes((state) => state.openFiles);
  const active = usePanes((state) => state.activeFile);
  const hasText = useBuffers(({ files }) => files.get(active)?.kind === 'text');

  return (
    <section className="pane" aria-label="JSON">
      <nav className="pane-bar" aria-label="Open files">
        <ul className="tabs file-tabs">
          {open.map((path) => (
            <FileTab key={path} path={path} isActive={path === active} canClose={open.length > 1} />
          ))}
        </ul>
        <div className="pane-tools">{tools}</div>
      </nav>
      {active.includes('/') && (
        <p className="file-path">
          {isOwn(active) ? active : `Read-only: ${active.replace(/^(\.\.\/)+/, '')}`}
        </p>
      )}
      {hasText ? (
        <div className="editor-frame">
          <CodeEditor />
        </div>
      ) : (
        <NoText path={active} />
      )}
      {children}
    </section>
  );
}

function NoText({ path }: { path: string }): ReactElement {
  const file = useBuffers(({ files }) => files.get(path));
  const fault = file?.kind === 'asset' ? file.undecoded : undefined;
  return (
    <div className="empty grow">
      <Icon of={FileX} size={24} />
      {fault ? `${path} ${fault.reason}.` : `${path} cannot be shown. The problem below says why.`}
      {fault && isOwn(path) && (
        <button type="button" className="button primary" {...commandProps('chooseEncoding')}>
          Choose its encoding…
        </button>
      )}
    </div>
  );
}

interface FileTabProps {
  path: string;
  isActive: boolean;
  canClose: boolean;
}

function FileTab({ path, isActive, canClose }: FileTabProps): ReactElement {
  const { panes, manifest } = useDocument();
  const tab = useRef<HTMLLIElement>(null);
  const isEdited = useBuffers(({ edited }) => edited.includes(path));
  // Two files of one name are told apart by their folders.
  const hasNamesake = usePanes(({ openFiles }) =>
    openFiles.some((other) => other !== path && tail(other, 1) === tail(path, 1)),
  );
  const name = tail(path, hasNamesake ? 2 : 1);
  useEffect(() => {
    if (isActive && canClose) tab.current?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [isActive, canClose]);
  // An edited file is no longer there in passing.
  useEffect(() => {
    if (isEdited && panes.state.passingFile === path) panes.set({ passingFile: undefined });
  }, [panes, isEdited, path]);

  return (
    <li ref={tab} className="tab" data-selected={isActive || undefined}>
      <button
        type="button"
        title={path}
        aria-current={isActive}
        onClick={() => {
          panes.showFile(path);
        }}
      >
        {name}
      </button>
      {isEdited && <span className="unsaved-dot" role="img" aria-label="unsaved" />}
      {canClose && (
        <IconButton
          icon={X}
          className="small"
          label={`Close ${name}`}
          onClick={() => {
            panes.closeFiles([path], manifest);
          }}
        />
      )}
    </li>
  );
}

function tail(path: string, parts: number): string {
  return path.split('/').slice(-parts).join('/');
}
