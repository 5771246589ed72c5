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

/**
 * Leaves unused features out of Monaco, whose size is most of the window's start-up time.
 * Importing features one by one would not do: the JSON mode's worker module imports them all again.
 */
export function monacoFeatures(): Plugin {
  const unusedImport = new RegExp(`^import '[^']*/(${UNUSED.join('|')})[^']*';$`, 'gm');
  return {
    name: 'monaco-features',
    transform: {
      filter: { id: /monaco-editor\/esm\/vs\/(features\/register\.all|internal\/common\/workers)\.js$/ },
      handler: (code) => ({ code: code.replace(unusedImport, ''), map: null }),
    },
  };
}
