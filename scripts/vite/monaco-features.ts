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
  gpuMark: 'GpuMarkOverlay',
  inlayHintsHover: 'InlayHintsHover',
  goToDefinitionAtPosition: 'GotoDefinitionAtPositionEditorContribution',
};

/**
 * Leaves unused features out of Monaco, whose size is most of the window's start-up time.
 * Importing features one by one would not do: the JSON mode's worker module imports them all again.
 */
export function monacoFeatures(): Plugin {
  const unusedImport = new RegExp(`^import '[^']*/(${UNUSED.join('|')})[^']*';$`, 'gm');
  return {
    name: 'monaco-features',
    load: {
      filter: { id: new RegExp(`monaco-editor/esm/.*/(${Object.keys(HOLLOW).join('|')})\\.js$`) },
      handler: (id) => `export class ${HOLLOW[basename(id, '.js')] ?? ''} {}`,
    },
    transform: {
      filter: { id: /monaco-editor\/esm\/vs\/(features\/register\.all|internal\/common\/workers)\.js$/ },
      handler: (code) => ({ code: code.replace(unusedImport, ''), map: null }),
    },
  };
}
