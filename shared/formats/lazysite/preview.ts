import { isJsonObject, type JsonObject } from '../../document/json-value';
import { encodePath } from '../../document/url';
import type { Page } from '../../page/page';
import { containedPath, textFileAt, type ThemeFiles } from '../../theme/files';
import { lastReadable } from '../../theme/last-readable';
import { storedPath } from '../../theme/unicode-names';
import { quote } from '../../wording';
import type { PagePreview } from '../contract/design';
import type { Viewing } from '../contract/viewing';
import { MANIFEST } from './entry';
import { GENERIC_LAYOUT } from './generic-layout';
import { layoutNames, layoutsIn, shownLayout, TEMPLATE } from './layouts';
import { ASSETS, assetsUrl, installedName, manifestFile, manifestOf } from './manifest';
import { ARTICLE_PAGE, homePage, SITE_URL } from './sample-site';
import { sampleSections } from './sections';
import { stylesheetsOf } from './served';
import type { TemplateFile } from './template/lexer';
import { renderTemplate } from './template/render';
import { themeCss, tokensOf } from './tokens';

const VIEWS = [
  { id: 'home', label: 'Home', roles: [] },
  { id: 'article', label: 'Article', roles: [] },
];

/** Past this, the generic page would be too long to look through. */
const MOST_SWATCHES = 100;

export function createPreview(edited: ThemeFiles, readable?: ThemeFiles): PagePreview {
  const { files, stale } = lastReadable(edited, readable);
  return {
    stale,
    views: VIEWS,
    fonts: [],
    languages: [],
    entries: layoutNames(files).map((name) => ({ id: name, label: name })),
    page: (view, viewing) => pageOf(files, view, viewing),
    next: (next) => createPreview(next, files),
  };
}

/** The template, and all that it is given. */
export function setUpPage(
  files: ThemeFiles,
  view: string,
  { entry }: Viewing,
): { name: string; folder?: string; variables: JsonObject } {
  const name = shownLayout(files, entry);
  const folder = layoutsIn(files).find(
    (layout) => layout.name === name && files.has(layout.folder + TEMPLATE),
  )?.folder;
  const components = new Map<string, TemplateFile>();
  for (const file of files.values()) {
    const [, component] =
      (folder !== undefined && file.path.startsWith(folder)
        ? /^components\/([\w-]+)\.tt$/.exec(file.path.slice(folder.length))
        : null) ?? [];
    if (component && file.kind === 'text') components.set(component, file);
  }
  const [manifest, theme] = [manifestOf(files), installedName(files) || 'theme'];
  const variables = {
    ...(view === 'home' ? homePage(sampleSections(components)) : ARTICLE_PAGE),
    theme: isJsonObject(manifest) ? manifest : {},
    theme_name: theme,
    layout_name: name,
    theme_css: themeCss(tokensOf(manifestFile(files)).tokens),
    theme_assets: assetsUrl(encodeURIComponent(name), theme),
  };
  return { name, folder, variables };
}

function pageOf(files: ThemeFiles, view: string, viewing: Viewing): Page {
  const { name, folder, variables } = setUpPage(files, view, viewing);
  const { tokens } = tokensOf(manifestFile(files));
  const find = (path: string): TemplateFile | undefined =>
    folder === undefined
      ? undefined
      : textFileAt(files, storedPath(files, folder + (containedPath(path) ?? '')));
  const template = find(TEMPLATE);
  const sheets = stylesheetsOf(files).map(({ path }) => path.slice(ASSETS.length));
  const usual = ['fonts.css', 'main.css'].filter((sheet) => sheets.includes(sheet));
  const generic = {
    stylesheets: (usual.includes('main.css') ? usual : sheets).map(encodePath),
    colors: tokens
      .filter(({ group }) => /^colou?rs?$/i.test(group))
      .slice(0, MOST_SWATCHES)
      .map((token) => ({ name: token.name, key: token.key })),
  };
  const lack = layoutsIn(files).some((each) => each.name === name) ? `has no ${TEMPLATE}` : 'is not at hand';
  let byName: Page['tokens'] | undefined;
  return {
    html: template
      ? renderTemplate(template, variables, find)
      : renderTemplate(GENERIC_LAYOUT, { ...variables, ...generic }, find),
    url: `${SITE_URL}/`,
    mount: { at: `${assetsUrl(encodeURIComponent(name), installedName(files) || 'theme')}/`, folder: ASSETS },
    get tokens() {
      return (byName ??= new Map(
        tokens.map((token) => [
          token.name,
          { label: `${token.group}.${token.key}`, source: { file: MANIFEST, pointer: token.pointer } },
        ]),
      ));
    },
    note: template ? undefined : `A generic page: the layout ${quote(name)} ${lack}.`,
  };
}
