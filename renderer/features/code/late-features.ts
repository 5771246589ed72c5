// Monaco takes up only the features that were registered before it started. This hands it those that came later.
import { EditorExtensionsRegistry } from 'monaco-editor/editor/browser/editorExtensions';
import { InternalEditorAction } from 'monaco-editor/editor/common/editorAction';
import { StandaloneServices } from 'monaco-editor/editor/standalone/browser/standaloneServices';
import { getSingletonServiceDescriptors } from 'monaco-editor/platform/instantiation/common/extensions';
import { getIconRegistry } from 'monaco-editor/platform/theme/common/iconRegistry';
import { renewLook } from './looks';
import { monaco } from './monaco';

interface EditorInternals extends monaco.editor.ICodeEditor {
  _actions: Map<string, object>;
  _contextKeyService: unknown;
  _contributions: { initialize(editor: unknown, contributions: unknown[], instantiation: unknown): void };
  _instantiationService: { invokeFunction(run: (services: unknown) => unknown): unknown };
}

/** Marks a contribution that is made when it is first asked for. */
const LAZY = 4;

let loading: Promise<void> | undefined;

/** They are a quarter of Monaco, and the first frame needs none of them. */
export function loadFeatures(): Promise<void> {
  return (loading ??= importFeatures().then(takeUpFeatures));
}

/** Their icons are announced together, since for each one Monaco would write its whole stylesheet again. */
async function importFeatures(): Promise<void> {
  const icons = getIconRegistry();
  const announcer = icons._onDidChange;
  icons._onDidChange = { fire: () => undefined };
  await import('./features');
  icons._onDidChange = announcer;
  announcer.fire();
}

function takeUpFeatures(): void {
  const services = StandaloneServices.initialize({})._services;
  for (const [id, descriptor] of getSingletonServiceDescriptors()) {
    if (!services.get(id)) services.set(id, descriptor);
  }
  // Any change of keys makes it read them all again.
  monaco.editor.addKeybindingRules([]);
  renewLook();
  for (const editor of monaco.editor.getEditors()) equip(editor as EditorInternals);
}

/** Does for the missing features what the editor's constructor does for all. */
function equip(editor: EditorInternals): void {
  const { _actions, _contextKeyService, _contributions, _instantiationService } = editor;
  for (const action of EditorExtensionsRegistry.getEditorActions()) {
    const { id, label, alias, metadata, precondition } = action;
    if (_actions.has(id)) continue;
    const run = async (args: unknown): Promise<void> => {
      await _instantiationService.invokeFunction((services) =>
        action.runEditorCommand(services, editor, args),
      );
    };
    _actions.set(
      id,
      new InternalEditorAction(id, label, alias, metadata, precondition, run, _contextKeyService),
    );
  }
  const missing = EditorExtensionsRegistry.getEditorContributions().filter(
    ({ id }) => !editor.getContribution(id),
  );
  _contributions.initialize(editor, missing, _instantiationService);
  for (const { id, instantiation } of missing) if (instantiation !== LAZY) editor.getContribution(id);
}
