// Files that a site would not serve, or not get.
import { cssOf } from '../../../css/stylesheet';
import { isJsonArray, type JsonObject } from '../../../document/json-value';
import type { Diagnostic } from '../../../theme/diagnostic';
import {
  containedPath,
  isOwn,
  textFileAt,
  type TextFile,
  type ThemeFile,
  type ThemeFiles,
} from '../../../theme/files';
import { fileWarning, placeFindings, type Finding } from '../../../theme/report';
import { storedPath } from '../../../theme/unicode-names';
import { quote } from '../../../wording';
import { layoutsIn, TEMPLATE } from '../layouts';
import { ASSETS, listedLayouts } from '../manifest';
import { EXECUTABLE, isServed, pathOfAddress, stylesheetsOf } from '../served';
import { parseTemplate, TemplateError } from '../template/syntax';
import { TOKENS_FILE } from '../tokens';

export function hasAssets(files: ThemeFiles): boolean {
  return [...files.values()].some(
    ({ kind, path }) => kind !== 'blocked' && path.startsWith(ASSETS) && isServed(path, files),
  );
}

export function fileFindings({ files: listed }: JsonObject, files: ThemeFiles): Finding[] {
  const warning = (code: string, pointer: string, message: string): Finding => ({
    severity: 'warning',
    code,
    pointer,
    message,
  });
  const items = (isJsonArray(listed) ? listed : []).flatMap((item, index) => {
    if (typeof item !== 'string') return [];
    const pointer = `/files/${index}`;
    if (item.includes('..'))
      return warning('files/outside', pointer, 'A site skips an item that holds "..".');
    return files.has(storedPath(files, containedPath(item) ?? ''))
      ? []
      : warning('files/missing', pointer, `There is no file ${quote(item)}.`);
  });
  const layouts = layoutsIn(files).filter(({ name }) => listedLayouts(files).includes(name));
  const wantsFonts =
    files.has('fonts.list') ||
    layouts.some(
      ({ folder }) =>
        files.has(`${folder}fonts.list`) || textFileAt(files, folder + TEMPLATE)?.text.includes('/fonts.css'),
    );
  return [
    ...items,
    ...(hasAssets(files)
      ? []
      : [
          warning(
            'asset/none',
            '',
            `A site serves only ${ASSETS}, and the theme has nothing there. Its pages would have no stylesheet.`,
          ),
        ]),
    ...(wantsFonts && !files.has(`${ASSETS}fonts.css`)
      ? [
          warning(
            'asset/fonts',
            '',
            `The layout’s fonts are missing: the catalogue’s own packaging builds ${ASSETS}fonts.css from fonts.list. Add that file and its fonts, or the site falls back to others.`,
          ),
        ]
      : []),
  ];
}

function faultOf(file: ThemeFile): [code: string, cause: string] | undefined {
  const { path } = file;
  if (file.kind === 'blocked')
    return `${path}/`.startsWith(ASSETS)
      ? ['asset/unreadable', `${file.reason}, and is left out`]
      : undefined;
  if (EXECUTABLE.test(path))
    return ['asset/executable', 'is of a type that a web server could run, and is left out'];
  if (path === ASSETS + TOKENS_FILE)
    return ['asset/reserved', 'is written by the site at activation, and is left out'];
  return /\.css$/i.test(path) && !path.startsWith(ASSETS)
    ? ['asset/misplaced', `is never served. Move it into ${ASSETS}`]
    : undefined;
}

export function fileDiagnostics(files: ThemeFiles): Diagnostic[] {
  const own = [...files.values()]
    .filter(({ path }) => isOwn(path))
    .flatMap((file): Diagnostic[] => {
      const [code, cause] = faultOf(file) ?? [];
      return code ? [fileWarning(file.path, code, `${file.path} ${cause ?? ''}.`)] : [];
    });
  const templates = [...files.values()].filter(
    (file): file is TextFile => file.kind === 'text' && file.path.endsWith('.tt'),
  );
  return [
    ...own,
    ...stylesheetsOf(files).flatMap((sheet) => placeFindings(sheet, addressFindings(sheet, files))),
    ...templates.flatMap(templateDiagnostics),
  ];
}

function addressFindings(sheet: TextFile, files: ThemeFiles): Finding[] {
  return cssOf(sheet).addresses.flatMap(({ url, range }) => {
    const path = pathOfAddress(url, sheet.path);
    if (path === undefined) return [];
    const message = path.startsWith(ASSETS)
      ? `There is no file ${path}.`
      : `${quote(url)} leads out of ${ASSETS}, and a site serves nothing else of the theme.`;
    return path.startsWith(ASSETS) && files.has(storedPath(files, path))
      ? []
      : { severity: 'warning', code: 'asset/missing', pointer: '', message, mark: range };
  });
}

/** The engine may well know what the preview does not, so this is no error. */
function templateDiagnostics(file: TextFile): Diagnostic[] {
  try {
    parseTemplate(file);
    return [];
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return placeFindings(file, [
      {
        severity: 'warning',
        code: 'template/syntax',
        pointer: '',
        message: error.reason,
        mark: { offset: error.offset, length: 2 },
      },
    ]);
  }
}
