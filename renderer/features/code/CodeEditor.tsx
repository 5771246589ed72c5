import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { useDocument } from '../../document/context';
import { useLook } from '../../platform/preferences';
import { CodeView } from './code-view';
import { setLook } from './looks';

export function CodeEditor(): ReactElement {
  const doc = useDocument();
  const look = useLook();
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<CodeView>(undefined);

  useLayoutEffect(() => {
    setLook(look);
  }, [look]);
  useLayoutEffect(() => {
    view.current = host.current ? new CodeView(host.current) : undefined;
    return () => view.current?.dispose();
  }, []);
  useLayoutEffect(() => {
    view.current?.show(doc);
  }, [doc]);

  // The second class gives Monaco's colours to its context menu, which lies beside the editor.
  return <div ref={host} className="editor-host monaco-component" />;
}
