// The names that the stock system and its apps ask a theme for.

function group(name: string, members: string): string[] {
  return members.split(' ').map((member) => `${name}.${member}`);
}

export const STOCK_COLORS: readonly string[] = [
  ...group('neutral', '0 50 100 200 300 400 500 600 700 800 900'),
  ...group('accent', 'red redSoft redMuted blue blueSoft cyan orange orangeSoft yellow yellowSoft'),
  ...group('bg', 'base app overlay'),
  ...group('surface', 'base raised muted pressed inverse'),
  ...group('text', 'default muted subtle inverse'),
  ...group('border', 'default muted strong'),
  ...group('primary', 'fill soft hover on'),
  ...['info', 'success', 'warning', 'danger'].flatMap((name) => group(name, 'fill soft on')),
];

export const STOCK_STYLES: readonly string[] = [
  ...group('app', 'page pageTitle pageSubtitle body card cardTitle cardSubtitle caption'),
  ...group('app', 'selectableCard selectableCardSelected selectableLabelSelected'),
  ...group('app', 'listItem listItemTitle listItemValue iconBox iconRecolor input navRail switch slider'),
  ...group('app', 'buttonPrimary buttonSecondary chip primaryChip secondaryChip'),
];

/** What the stock apps' own styles start with. */
export const APP_PREFIXES: readonly string[] = [
  'shell',
  'system',
  'settings',
  'appStore',
  'app_store',
  'files',
];
