import { basename } from 'node:path';
import type { Plugin } from 'vite';

/** Editor features that no theme file has a use for, by a part of their modules' paths. */
const UNUSED = [
  'anchorSelect',
  'codelens',
  'diffEditor',
  'documentSymbols',
  'floatingMenu',
  'fontZoom',
  'gotoSymbol',
  'gpu',
  'indentation',
  'inlayHints',
  'inlineCompletions',
  'inPlaceReplace',
  'inspectTokens',
  'iPadShowKeyboard',
  'linkedEditing',
  'links',
  'middleScroll',
  'parameterHints',
  'quickAccess',
  'referenceSearch',
  'rename',
  'sectionHeaders',
  'semanticTokens',
  'stickyScroll',
  'structuralDiff',
  'suggestInlineCompletions',
  'toggleHighContrast',
  'unicodeHighlighter',
  'unusualLineTerminators',
  'wordHighlighter',
];

/** Monaco's core imports these, each for one export that only an unused feature would call. */
const HOLLOW: Readonly<Record<string, string>> = {
  diffEditorWidget: 'DiffEditorWidget',
  multiDiffEditorWidget: 'MultiDiffEditorWidget',
  linesDiffComputers: 'linesDiffComputers',
  viewGpuContext: 'ViewGpuContext',
  viewLinesGpu: 'ViewLinesGpu',
  rulersGpu: 'RulersGpu',
  treeSitterSyntaxTokenBackend: 'TreeSitterSyntaxTokenBackend',
  standaloneQuickInputService: 'StandaloneQuickInputService',
  gpuMark: 'GpuMarkOverlay',
  inlayHintsHover: 'InlayHintsHover',
  goToDefinitionAtPosition: 'GotoDefinitionAtPositionEditorContribution',
};

/** The lines to cut, by the end of their module's path. */
const CUTS: Readonly<Record<string, RegExp>> = {
  'features/register.all': new RegExp(`^import '[^']*/(${UNUSED.join('|')})[^']*';$`, 'gm'),
  // It imports every feature again.
  'common/workers': /^import '[^']*';$/gm,
  // Only the quick input needs it, and it brings every tree and table.
  standaloneServices: /^(import|registerSingleton)\b.*ListService\b.*$/gm,
};

function modulesNamed(table: object): RegExp {
  return new RegExp(`monaco-editor/esm/.*/(${Object.keys(table).join('|')})\\.js$`);
}

/** Leaves unused features out of Monaco, and the others out of its core, whose size is much of the start-up time. */
export function monacoFeatures(): Plugin {
  return {
    name: 'monaco-features',
    load: {
      filter: { id: modulesNamed(HOLLOW) },
      handler: (id) => `export class ${HOLLOW[basename(id, '.js')] ?? ''} {}`,
    },
    transform: {
      filter: { id: modulesNamed(CUTS) },
      handler(code, id) {
        const lines = Object.entries(CUTS).find(([end]) => id.endsWith(`/${end}.js`))?.[1];
        const cut = code.replace(lines ?? '', '');
        if (cut === code) this.error(`${id} no longer has the lines that are to be cut.`);
        return { code: cut, map: null };
      },
    },
  };
}
