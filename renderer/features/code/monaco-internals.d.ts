// As much of Monaco's untyped modules as late-features.ts uses. The journey editor-features.spec.ts holds them to it.

declare module 'monaco-editor/editor/browser/editorExtensions' {
  export const EditorExtensionsRegistry: {
    getEditorContributions(): { id: string; instantiation: number }[];
    getEditorActions(): {
      id: string;
      label: string;
      alias: string;
      metadata: unknown;
      precondition: unknown;
      runEditorCommand(services: unknown, editor: unknown, args: unknown): unknown;
    }[];
  };
}

declare module 'monaco-editor/editor/common/editorAction' {
  export const InternalEditorAction: new (
    id: string,
    label: string,
    alias: string,
    metadata: unknown,
    precondition: unknown,
    run: (args: unknown) => Promise<void>,
    contextKeys: unknown,
  ) => object;
}

declare module 'monaco-editor/editor/standalone/browser/standaloneServices' {
  export const StandaloneServices: {
    initialize(overrides: object): { _services: Pick<Map<unknown, unknown>, 'get' | 'set'> };
  };
}

declare module 'monaco-editor/platform/instantiation/common/extensions' {
  export function getSingletonServiceDescriptors(): [id: unknown, descriptor: unknown][];
}

declare module 'monaco-editor/platform/theme/common/iconRegistry' {
  export function getIconRegistry(): { _onDidChange: { fire(): void } };
}
