// The words that people search by, beside those that the window uses.
import type { CommandId } from '../../../shared/bridge/commands';

/** A phrase in its usual order ranks higher than its words apart. */
export const COMMAND_KEYWORDS: Readonly<Record<CommandId, string>> = {
  open: 'load import file bundle zip archive',
  openFolder: 'load import project',
  openUrl: 'load import link web',
  newTheme: 'home library recent template start gallery',
  newBrand: 'family client logo',
  makeBrand: 'new family',
  save: 'write keep apply',
  saveCopy: 'save as duplicate backup fork',
  history: 'versions restore revert roll back earlier backup log',
  reveal: 'reveal finder explorer location path open',
  export: 'pack package build zip archive download',
  exportViews: 'render png jpeg batch',
  exportView: 'render png jpeg',
  exportFolder: 'folder site',
  publish: 'upload release deploy ship install submit',
  review: 'release notes changelog what’s new version number bump beta diff',
  share: 'send client page feedback approval',
  changeId: 'identifier slug',
  addCatalog: 'add server destination sign in log in login account token',
  removeCatalog: 'remove destination server address',
  publishToApp: 'install deploy firmware destination',
  signOut: 'log out logout account token',
  browse: 'gallery store download community discover published themes',
  closeTheme: 'tab exit',
  nextTheme: 'switch tab',
  previousTheme: 'switch tab back',
  undo: 'revert back',
  redo: 'again repeat',
  format: 'prettify beautify tidy indent json document',
  goToDefinition: 'jump declaration variable source',
  rename: 'refactor variable name',
  goToLine: 'jump number',
  chooseEncoding: 'utf-8 charset unicode garbled',
  generate: 'colour scheme colours seed recolour new harmony',
  twin: 'dark mode light mode invert opposite colours night day',
  shift: 'hue saturation brightness lighten darken tint adjust recolour palette',
  colorRoles: 'roles assign map palette',
  importColors: 'palette tokens figma css tailwind paste',
  convert: 'palette tokens css another format',
  storePictures: 'cover icon thumbnail listing',
  audit: 'check accessibility a11y wcag ratio readable text fit overflow clipped',
  blockIllegible: 'contrast audit accessibility strict require',
  compareSaved: 'diff changes before after',
  comparePublished: 'diff changes before after live',
  exportPicture: 'picture capture save',
  copyPicture: 'clipboard png capture',
  palette: '',
  newView: 'view graphic template',
  toggleData: 'league drivers teams results standings spreadsheet',
  openData: 'import csv drivers teams results spreadsheet',
  addApp: 'reference site firmware add',
  removeApps: 'remove references',
  zoomFit: 'zoom reset window',
  zoomActual: 'actual size 100',
  zoomIn: 'enlarge bigger magnify',
  zoomOut: 'shrink smaller',
  toggleCode: 'editor source css',
  dockCode: 'editor move split pane',
  nextPane: 'focus switch',
  nextProblem: 'check validate lint quick fix',
  lookDark: 'dark mode dark theme appearance night settings preferences',
  lookLight: 'light mode light theme appearance day settings preferences',
  lookSystem: 'automatic mode appearance settings preferences',
};

/** They count where they are found, and are not missed where they are not. */
export const FILLERS: ReadonlySet<string> = new Set(
  'a an the my this to of for in on and or as with how do i change edit set show go find run make'.split(' '),
);

const groupsOf = (lines: readonly string[]): string[][] => lines.map((line) => line.split(' '));

const SPELLINGS = groupsOf([
  'color colour',
  'recolor recolour',
  'gray grey',
  'center centre',
  'catalog catalogue',
  'dialog dialogue',
  'license licence',
  'favorite favourite',
  'behavior behaviour',
  'radius radii',
]);

const SYNONYMS = groupsOf([
  'radius corner rounded rounding roundness',
  'picture image photo screenshot img',
  'font typeface typography',
  'background bg backdrop wallpaper',
  'foreground fg text ink',
  'accent primary highlight',
  'border outline stroke',
  'spacing padding margin gap',
  'opacity alpha transparency transparent',
  'shadow elevation',
  'icon logo',
  'name title',
  'author maintainer creator',
  'language translation locale translate',
  'problem error warning issue finding',
  'new create add insert',
  'remove delete forget',
  'copy duplicate clone',
  'json code',
  'folder directory',
  'address url',
  'repo repository',
  'preview view screen',
  'pane panel',
  'hide toggle',
  'token variable constant',
  'legibility readability',
]);

function groupedWith(groups: readonly string[][], words: readonly string[]): string[] {
  return groups.filter((group) => words.some((word) => group.includes(word))).flat();
}

/** The word as it is typed, in the singular, and as the other side of the Atlantic spells it. */
export function spellingsOf(word: string): string[] {
  const forms = [word, word.replace(/(?<=..[^su])s$/, '')];
  return [...new Set([...forms, ...groupedWith(SPELLINGS, forms)])];
}

export function synonymsOf(word: string): string[] {
  return groupedWith(SYNONYMS, spellingsOf(word));
}
