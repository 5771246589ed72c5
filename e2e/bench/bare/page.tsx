// The baseline: React and Monaco, with its stock features and default options, on the same text.
import { useLayoutEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import text from '../../../resources/starters/i99dash/harbour-night/theme.json?raw';
import { monaco } from './monaco';

function Editor() {
  const host = useRef(null);
  useLayoutEffect(() => {
    const editor = monaco.editor.create(host.current, {
      value: text,
      language: 'json',
      automaticLayout: true,
    });
    return () => editor.dispose();
  }, []);
  return <div ref={host} style={{ height: '100vh' }} />;
}

createRoot(document.getElementById('root')).render(<Editor />);
