import { variablePointer } from '../../css/places';
import { cssOf, inheritParse } from '../../css/stylesheet';
import type { Page } from '../../page/page';
import { textFileAt, type ThemeFiles } from '../../theme/files';
import { lastReadable } from '../../theme/last-readable';
import type { PagePreview } from '../contract/design';
import type { Viewing } from '../contract/viewing';
import { hostedPath } from './assets';
import { cardPage, chatPage } from './chat';
import { laterClient } from './later-client';
import { nameOf, themesOf, type ChatTheme } from './project';
import { defaultsIn, ROOT_VARIABLES, type Look } from './variables';

const VIEWS = [
  { id: 'dark', label: 'Dark', roles: [] },
  { id: 'light', label: 'Light', roles: [] },
  { id: 'card', label: 'Store card', roles: [], isSpecimen: true },
];

function idOf({ path, listed }: ChatTheme): string {
  return path ?? listed?.entry ?? '';
}

export function chosenTheme(files: ThemeFiles, viewing?: Viewing): ChatTheme | undefined {
  const themes = themesOf(files);
  return themes.find((theme) => idOf(theme) === viewing?.entry) ?? themes[0];
}

export function createPreview(edited: ThemeFiles, readable?: ThemeFiles): PagePreview {
  const { files, stale } = lastReadable(edited, readable);
  for (const file of files.values()) {
    const earlier = readable && textFileAt(readable, file.path);
    if (earlier && file.kind === 'text') inheritParse(file, earlier);
  }
  return {
    stale,
    views: VIEWS,
    fonts: [],
    languages: [],
    entries: [
      ...new Map(
        themesOf(files).map((theme) => [idOf(theme), { id: idOf(theme), label: nameOf(theme) }]),
      ).values(),
    ],
    page(view, viewing) {
      const theme = chosenTheme(files, viewing);
      const look = view === 'light' ? view : 'dark';
      const absence =
        theme?.listed && theme.path === undefined
          ? 'This theme lies elsewhere. Open the repo by its address to see it.'
          : 'There is no stylesheet here, so this is the client’s own look.';
      const stylesheet = view === 'card' ? undefined : theme?.css;
      let tokens: Page['tokens'] | undefined;
      return {
        html: view === 'card' ? cardPage(theme?.fields) : chatPage(look),
        stylesheet,
        hostedPath: (address) => hostedPath(files, address),
        // No file of the theme is mounted: in the client, a relative address leads to the client's own site.
        url: 'https://client.invalid/channels/',
        get tokens() {
          return (tokens ??= tokensOf(view === 'card' ? undefined : theme, look));
        },
        get mismatch() {
          return stylesheet && laterClient(stylesheet);
        },
        note: theme?.css ? undefined : absence,
      };
    },
    next: (next) => createPreview(next, files),
  };
}

/** The client's variables where the theme would set them, and over those what it does set for this look. */
function tokensOf(theme: ChatTheme | undefined, look: Look): Page['tokens'] {
  const file = theme?.css;
  if (!file) return new Map();
  const other = `.theme-${look === 'dark' ? 'light' : 'dark'}`;
  const variables = [
    ...Object.keys(ROOT_VARIABLES).map((name) => ({ scope: ':root', name })),
    ...defaultsIn(look).map(([name]) => ({ scope: `.theme-${look}`, name })),
    ...cssOf(file).variables.filter(
      ({ scope }) => !scope.includes(other) || scope.includes(`.theme-${look}`),
    ),
  ];
  return new Map(
    variables.map((variable) => [
      variable.name,
      { label: variable.name.slice(2), source: { file: file.path, pointer: variablePointer(variable) } },
    ]),
  );
}
