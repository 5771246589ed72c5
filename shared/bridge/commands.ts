export interface CommandInfo {
  label: string;
  /** `Mod` is Command on macOS and Control elsewhere. */
  shortcut?: string;
  /** Works with no theme open. */
  isGlobal?: true;
}

const TABLE = {
  open: { label: 'Open theme…', shortcut: 'Mod+O', isGlobal: true },
  openFolder: { label: 'Open folder…', shortcut: 'Mod+Shift+O', isGlobal: true },
  openUrl: { label: 'Open a repo by its address…', isGlobal: true },
  newTheme: { label: 'New theme from a starter', shortcut: 'Mod+N', isGlobal: true },
  newBrand: { label: 'New brand…', shortcut: 'Mod+Shift+B', isGlobal: true },
  makeBrand: { label: 'Start a brand from this theme…' },
  save: { label: 'Save', shortcut: 'Mod+S' },
  saveCopy: { label: 'Save a copy in…', shortcut: 'Mod+Shift+S' },
  history: { label: 'History…', shortcut: 'Mod+Shift+H' },
  reveal: { label: 'Show the theme’s folder' },
  export: { label: 'Export bundle…', shortcut: 'Mod+E' },
  exportViews: { label: 'Export all as pictures…', shortcut: 'Mod+Shift+E' },
  exportView: { label: 'Export this one as a picture…' },
  exportFolder: { label: 'Export for a remote layout…' },
  publish: { label: 'Publish', shortcut: 'Mod+Shift+Enter' },
  review: { label: 'Review changes and publish…' },
  share: { label: 'Share for review…' },
  changeId: { label: 'Theme id…' },
  addCatalog: { label: 'Publish to another catalog…' },
  publishToApp: { label: 'Publish to an app’s folder or a site…' },
  signOut: { label: 'Sign out of this destination' },
  removeCatalog: { label: 'Remove this catalog…' },
  browse: { label: 'Browse a catalog…', isGlobal: true },
  closeTheme: { label: 'Close theme', shortcut: 'Mod+W' },
  nextTheme: { label: 'Next theme', shortcut: 'Mod+PageDown', isGlobal: true },
  previousTheme: { label: 'Previous theme', shortcut: 'Mod+PageUp', isGlobal: true },
  undo: { label: 'Undo', shortcut: 'Mod+Z' },
  redo: { label: 'Redo', shortcut: 'Mod+Shift+Z' },
  format: { label: 'Format the file' },
  goToDefinition: { label: 'Go to definition', shortcut: 'F12' },
  rename: { label: 'Rename across files…', shortcut: 'F2' },
  goToLine: { label: 'Go to line…', shortcut: 'Mod+G' },
  chooseEncoding: { label: 'Choose the file’s encoding…' },
  generate: { label: 'Generate a palette…', shortcut: 'Mod+Shift+G' },
  twin: { label: 'Make the light or dark twin' },
  shift: { label: 'Shift all colours…' },
  colorRoles: { label: 'Say which colour is which…' },
  importColors: { label: 'Import colours…' },
  convert: { label: 'Convert or export the colours…' },
  storePictures: { label: 'Make the store pictures' },
  audit: { label: 'Audit contrast and legibility' },
  blockIllegible: { label: 'Let legibility findings block publishing' },
  compareSaved: { label: 'Compare with the saved version' },
  comparePublished: { label: 'Compare with the published version' },
  exportPicture: { label: 'Export as PNG…' },
  copyPicture: { label: 'Copy as a picture…' },
  palette: { label: 'Search commands…', shortcut: 'Mod+K', isGlobal: true },
  newView: { label: 'New layout…' },
  toggleData: { label: 'Show or hide the data table', shortcut: 'Mod+Shift+X' },
  openData: { label: 'Open league data…' },
  addApp: { label: 'Preview on an app or a layout…' },
  removeApps: { label: 'Forget the chosen apps and layouts' },
  zoomFit: { label: 'Fit all screens', shortcut: 'Mod+0' },
  zoomActual: { label: 'Zoom to true pixels', shortcut: 'Mod+1' },
  zoomIn: { label: 'Zoom in', shortcut: 'Mod+=' },
  zoomOut: { label: 'Zoom out', shortcut: 'Mod+-' },
  toggleCode: { label: 'Show or hide the JSON', shortcut: 'Mod+J' },
  dockCode: { label: 'Dock the JSON beside or below', shortcut: 'Mod+Shift+D' },
  nextPane: { label: 'Go to the next pane', shortcut: 'F6' },
  nextProblem: { label: 'Go to the next problem', shortcut: 'F8' },
  lookDark: { label: 'Dark look', isGlobal: true },
  lookLight: { label: 'Light look', isGlobal: true },
  lookSystem: { label: 'Follow the system’s look', isGlobal: true },
} satisfies Record<string, CommandInfo>;

export type CommandId = keyof typeof TABLE;

export type GlobalCommandId = {
  [Id in CommandId]: (typeof TABLE)[Id] extends { isGlobal: true } ? Id : never;
}[CommandId];

export function isGlobal(id: CommandId): id is GlobalCommandId {
  return COMMANDS[id].isGlobal === true;
}

/** Declared once for the native menu, the palette and the keyboard. */
export const COMMANDS: Readonly<Record<CommandId, CommandInfo>> = TABLE;
export const COMMAND_IDS = Object.keys(TABLE) as CommandId[];
