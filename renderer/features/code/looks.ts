import { monaco } from './monaco';

const LOOKS = {
  dark: {
    base: 'vs-dark',
    ground: '#1b1c1f',
    raised: '#26282d',
    border: '#3d4047',
    line: '#232529',
    selected: '#363b5e',
    muted: '#8d919b',
    plain: '#b9bcc4',
    key: '#a9bcff',
    text: '#e6c79c',
    literal: '#7fd6b2',
  },
  light: {
    base: 'vs',
    ground: '#ffffff',
    raised: '#ffffff',
    border: '#cfd2d9',
    line: '#f5f6f8',
    selected: '#e8ebff',
    muted: '#686d78',
    plain: '#4b505a',
    key: '#3345c4',
    text: '#8a4b08',
    literal: '#0a6e4c',
  },
} as const;

/** Monaco takes hex only, so these repeat the grounds of app/base.css. */
export function setLook(look: keyof typeof LOOKS): void {
  const { base, ground, raised, border, line, selected, muted, plain, key, text, literal } = LOOKS[look];
  const tokens = {
    'string.key.json': key,
    'string.value.json': text,
    number: literal,
    'keyword.json': literal,
    delimiter: plain,
    comment: muted,
    tag: plain,
    'tag.css': literal,
    'attribute.name': key,
    'attribute.value': text,
    'attribute.value.number.css': text,
    'attribute.value.unit.css': text,
    'attribute.value.hex.css': text,
    string: text,
  };
  monaco.editor.defineTheme(look, {
    base,
    inherit: true,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      'editor.background': ground,
      'editor.lineHighlightBackground': line,
      'editor.lineHighlightBorder': line,
      'editorLineNumber.foreground': muted,
      'editorLineNumber.dimmedForeground': muted,
      'editorLineNumber.activeForeground': plain,
      'editorWidget.background': raised,
      'editorWidget.border': border,
      'menu.background': raised,
      'menu.foreground': plain,
      'list.hoverBackground': selected,
      'editorSuggestWidget.selectedBackground': selected,
      'editorSuggestWidget.selectedForeground': key,
      'editorSuggestWidget.selectedIconForeground': key,
      'editorSuggestWidget.focusHighlightForeground': key,
      ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, plain])),
    },
  });
  monaco.editor.setTheme(look);
}
