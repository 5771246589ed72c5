import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
// The JSON language loads every feature anyway, and Monaco takes up only those that came before its first editor.
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/css/register';
import 'monaco-editor/languages/definitions/html/register';
import CssWorker from 'monaco-editor/languages/features/css/css.worker?worker';
import 'monaco-editor/languages/features/css/register';
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker';

export * as monaco from 'monaco-editor/editor';
export { jsonDefaults } from 'monaco-editor/languages/features/json/register';

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    label === 'json' ? new JsonWorker() : label === 'css' ? new CssWorker() : new EditorWorker(),
};
