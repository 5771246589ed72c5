import { FileX } from 'lucide';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { useLook } from '../app/preferences';
import { Problems } from '../problems/Problems';
import { useTheme, type Session } from '../theme/theme-store';
import { Icon } from '../ui/Icon';
import './editor.css';

export function EditorPane({ session: { editor, buffers, format } }: { session: Session }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const look = useLook();
  const isEdited = useTheme((state) => state.isEdited);
  const hasText = useTheme((state) => state.files.get(format.manifest)?.kind === 'text');

  useLayoutEffect(() => {
    editor.setLook(look);
  }, [editor, look]);
  useLayoutEffect(
    () => (hasText && host.current ? editor.mountEditor(host.current, buffers, format.manifest) : undefined),
    [editor, buffers, format, hasText],
  );

  return (
    <section className="pane" aria-label="JSON">
      <div className="pane-bar">
        <h2 className="tab" data-selected>
          {format.manifest}
          {isEdited && <span className="unsaved-dot" role="img" aria-label="unsaved" />}
        </h2>
      </div>
      {hasText ? (
        <div className="editor-frame">
          <div ref={host} className="editor-host" />
        </div>
      ) : (
        <p className="empty grow">
          <Icon of={FileX} size={24} />
          {format.manifest} cannot be shown. The problem below says why.
        </p>
      )}
      <Problems />
    </section>
  );
}
