import 'monaco-editor/editor/browser/coreCommands';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import CssWorker from 'monaco-editor/languages/features/css/css.worker?worker';
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker';

export * as monaco from 'monaco-editor/editor';
export { jsonDefaults } from 'monaco-editor/languages/features/json/register';

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    label === 'json' ? new JsonWorker() : label === 'css' ? new CssWorker() : new EditorWorker(),
};
