import { FileX, X } from 'lucide';
import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { isOwn } from '../../../shared/theme/files';
import { useLook } from '../../platform/preferences';
import { Problems } from '../problems/Problems';
import { useTheme, type Session } from '../../document/theme-store';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import './editor.css';
import { closeFile, showFile, useTabs } from './tabs-store';

export function EditorPane({ session }: { session: Session }): ReactElement {
  const { editor, buffers } = session;
  const host = useRef<HTMLDivElement>(null);
  const look = useLook();
  const { open, active = '' } = useTabs();
  const hasText = useTheme((state) => state.files.get(active)?.kind === 'text');

  useLayoutEffect(() => {
    editor.setLook(look);
  }, [editor, look]);
  useLayoutEffect(
    () => (hasText && host.current ? editor.mountEditor(host.current, buffers) : undefined),
    [editor, buffers, hasText],
  );

  return (
    <section className="pane" aria-label="JSON">
      <nav className="pane-bar" aria-label="Open files">
        <ul className="tabs file-tabs">
          {open.map((path) => (
            <FileTab
              key={path}
              session={session}
              path={path}
              isActive={path === active}
              canClose={open.length > 1}
            />
          ))}
        </ul>
      </nav>
      {active.includes('/') && (
        <p className="file-path">
          {isOwn(active) ? active : `Read-only: ${active.replace(/^(\.\.\/)+/, '')}`}
        </p>
      )}
      {hasText ? (
        <div className="editor-frame">
          {/* The second class gives Monaco's colours to its context menu, which lies beside the editor. */}
          <div ref={host} className="editor-host monaco-component" />
        </div>
      ) : (
        <p className="empty grow">
          <Icon of={FileX} size={24} />
          {active} cannot be shown. The problem below says why.
        </p>
      )}
      <Problems />
    </section>
  );
}

interface FileTabProps {
  session: Session;
  path: string;
  isActive: boolean;
  canClose: boolean;
}

function FileTab({ session, path, isActive, canClose }: FileTabProps): ReactElement {
  const tab = useRef<HTMLLIElement>(null);
  const isEdited = useTheme(() => session.buffers.edited().some((file) => file.path === path));
  // Two files of one name are told apart by their folders.
  const hasNamesake = useTabs(({ open }) =>
    open.some((other) => other !== path && tail(other, 1) === tail(path, 1)),
  );
  const name = tail(path, hasNamesake ? 2 : 1);
  useEffect(() => {
    if (isActive && canClose) tab.current?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [isActive, canClose]);
  // An edited file is no longer there in passing.
  useEffect(() => {
    if (isEdited && useTabs.getState().passing === path) useTabs.setState({ passing: undefined });
  }, [isEdited, path]);

  return (
    <li ref={tab} className="tab" data-selected={isActive || undefined}>
      <button
        type="button"
        title={path}
        aria-current={isActive}
        onClick={() => {
          showFile(path);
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
            closeFile(path);
          }}
        />
      )}
    </li>
  );
}

function tail(path: string, parts: number): string {
  return path.split('/').slice(-parts).join('/');
}
