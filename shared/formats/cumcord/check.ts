import { lateImportFindings } from '../../css/late-imports';
import { commentPointer, cssRangeAt } from '../../css/places';
import { cssOf, isRelative } from '../../css/stylesheet';
import { isBlank, type JsonDocument } from '../../document/json-document';
import { isJsonArray, isJsonObject, stringAt, valueAt, type JsonValue } from '../../document/json-value';
import { folderOf } from '../../theme/asset-names';
import { isBlankName } from '../../theme/blank-name';
import type { Diagnostic } from '../../theme/diagnostic';
import { jsonOf, textFileAt, type TextFile, type ThemeFiles } from '../../theme/files';
import {
  duplicateKeyFindings,
  fileError,
  placeFindings,
  strictFormFindings,
  syntaxFinding,
  type Finding,
} from '../../theme/report';
import { quote } from '../../wording';
import { removalOf, replaceWith, schemaFindings } from '../contract/schema-findings';
import type { Viewing } from '../contract/viewing';
import { MANIFEST, PROPOSED_MANIFEST, REPO } from './entry';
import { LATER_CLIENT, laterClient } from './later-client';
import { isPluginManifest, themesOf, type ChatTheme } from './project';
import { schema as repoSchema } from './repo-schema';
import validateRepo from './repo-schema?validator';
import { schema as themeSchema } from './theme-schema';
import validateTheme from './theme-schema?validator';

/** The loader's own record has these, and a manifest's keys go over it. */
const RESERVED = ['compat', 'repoUrl', 'CSS', 'enabled'];
const START = { offset: 0, length: 1 };

function finding(
  severity: Finding['severity'],
  code: string,
  pointer: string,
  message: string,
  more?: Partial<Finding>,
): Finding {
  return { severity, code, pointer, message, ...more };
}

export function check(files: ThemeFiles, viewing?: Viewing): Diagnostic[] {
  const themes = themesOf(files, viewing);
  const repo = files.get(REPO);
  const folders = new Set(themes.map(({ path = '' }) => folderOf(path)));
  const unreadable = [
    REPO,
    ...[...folders].flatMap((folder) => [folder + MANIFEST, folder + PROPOSED_MANIFEST]),
  ].flatMap((path) => {
    const file = files.get(path);
    return file?.kind === 'blocked' ? fileError(path, 'file/unreadable', `${path} ${file.reason}.`) : [];
  });
  if (unreadable.length > 0) return unreadable;
  const manifests = new Set(themes.flatMap(({ manifest }) => manifest ?? []));
  const sheets = new Map(themes.flatMap((theme) => (theme.css ? [[theme.css, theme] as const] : [])));
  return [
    ...(repo?.kind === 'text'
      ? jsonDiagnostics(repo, (json) => repoFindings(json, jsonOf(repo), themes, files))
      : loneDiagnostics(themes, files)),
    ...[...manifests].flatMap((file) => manifestDiagnostics(file)),
    ...[...sheets].flatMap(([file, theme]) => placeFindings(file, sheetFindings(file, theme))),
  ];
}

function jsonDiagnostics(file: TextFile, findingsFor: (json: JsonValue) => Finding[]): Diagnostic[] {
  const document = jsonOf(file);
  const syntax = syntaxFinding(document);
  // The loader passes over a byte-order mark.
  const form = strictFormFindings(
    file.encoding === 'utf-8-bom' ? { ...file, encoding: 'utf-8' } : file,
    'The loader',
  );
  return placeFindings(
    file,
    syntax ? [syntax] : [...findingsFor(document.value ?? null), ...duplicateKeyFindings(document), ...form],
  );
}

function repoFindings(
  json: JsonValue,
  document: JsonDocument,
  themes: readonly ChatTheme[],
  files: ThemeFiles,
): Finding[] {
  const verdicts = schemaFindings(json, {
    schema: repoSchema,
    validate: validateRepo,
    fixesFor: () => [],
    document,
  });
  const isVital = (pointer: string): boolean => /^(|\/meta|\/meta\/name|\/themes.*)$/.test(pointer);
  const author = valueAt(json, '/meta/author');
  const lacksMaintainer =
    isJsonObject(valueAt(json, '/meta')) && valueAt(json, '/meta/maintainer') === undefined;
  const message = `The proposal asks for a "maintainer"${author === undefined ? '' : ' where this says "author"'}. The loader reads neither.`;
  return [
    ...verdicts.map((each): Finding => ({ ...each, severity: isVital(each.pointer) ? 'error' : 'warning' })),
    ...(lacksMaintainer
      ? [
          finding('hint', 'repo/maintainer', '/meta/maintainer', message, {
            fixes:
              typeof author === 'string' && author !== ''
                ? [replaceWith('/meta/maintainer', author, 'Add it')]
                : [],
          }),
        ]
      : []),
    ...themes.flatMap((theme) => entryFindings(theme, themes, files)),
  ];
}

function entryFindings(theme: ChatTheme, themes: readonly ChatTheme[], files: ThemeFiles): Finding[] {
  const { listed: { index, entry } = { index: 0, entry: '' }, path, css, manifest, fields } = theme;
  const pointer = `/themes/${index}`;
  if (path === undefined) {
    const outside = 'leads out of the repo’s folder, so it depends on where that is hosted';
    return [
      finding(
        isRelative(entry) ? 'warning' : 'hint',
        'repo/remote-entry',
        pointer,
        `${quote(entry)} ${isRelative(entry) ? outside : 'lies elsewhere and is not checked here'}. If it is dead, the loader rejects the whole repo.`,
      ),
    ];
  }
  const blocked = files.get(path);
  const isUnbuilt = ['scss', 'sass'].some((ending) => files.has(path.replace(/css$/, ending)));
  const absence =
    blocked?.kind === 'blocked'
      ? `${path} ${blocked.reason}`
      : `There is no stylesheet ${quote(path)}${isUnbuilt ? ': build it from its Sass first' : ''}`;
  if (!fields) {
    const cause = css
      ? `${path} has no ${MANIFEST} beside it and no meta comment on its first line`
      : absence;
    return [
      finding(
        'error',
        'repo/dead-entry',
        pointer,
        `${cause}. One dead entry makes the loader reject the whole repo.`,
        { fixes: [{ title: 'Remove the entry', changes: [{ kind: 'remove', pointer }] }] },
      ),
    ];
  }
  const earlier = themes.slice(0, themes.indexOf(theme));
  const sharer = manifest && earlier.find((other) => other.manifest === manifest && other.path !== path);
  return [
    ...(css
      ? []
      : [
          finding(
            'warning',
            'repo/missing-css',
            pointer,
            `${absence}. The loader lists the theme, and fails when it is switched on.`,
          ),
        ]),
    ...(earlier.some((other) => other.path === path)
      ? [finding('warning', 'repo/repeated-entry', pointer, 'This theme is listed already.')]
      : []),
    ...(sharer
      ? [
          finding(
            'warning',
            'repo/shared-folder',
            pointer,
            `It shares ${manifest.path} with ${sharer.path ?? ''}, so both get one name. Give each its own folder.`,
          ),
        ]
      : []),
  ];
}

function loneDiagnostics(themes: readonly ChatTheme[], files: ThemeFiles): Diagnostic[] {
  const proposed = textFileAt(files, PROPOSED_MANIFEST);
  const [first, second] = themes;
  const warning = (file: string, code: string, message: string): Diagnostic => ({
    ...fileError(file, code, message),
    severity: 'warning',
  });
  if (!first?.path && !first?.manifest) {
    const isPlugin = proposed && isPluginManifest(proposed);
    return [
      isPlugin
        ? fileError(
            PROPOSED_MANIFEST,
            'theme/plugin',
            'This is a plugin’s manifest, as its "file" shows, and not a theme’s.',
          )
        : fileError(
            MANIFEST,
            'file/missing',
            `There is no readable ${REPO}, ${MANIFEST} or stylesheet here.`,
          ),
    ];
  }
  return [
    ...themes.flatMap(({ path, css, fields, manifest }) => {
      if (!css)
        return warning(
          manifest?.path ?? path ?? '',
          'repo/missing-css',
          'There is no stylesheet beside this manifest that the studio can read, so there is nothing to publish.',
        );
      return fields
        ? []
        : fileError(
            css.path,
            'theme/no-meta',
            `The loader needs a ${MANIFEST} beside this file, or a meta comment that opens on its first line with /**.`,
          );
    }),
    ...(second?.manifest
      ? [
          warning(
            second.manifest.path,
            'repo/shared-folder',
            `${first.path ?? ''} and ${second.path ?? ''} share this manifest, so both get one name. Give each its own folder.`,
          ),
        ]
      : []),
  ];
}

function manifestDiagnostics(file: TextFile): Diagnostic[] {
  if (isBlank(jsonOf(file)))
    return placeFindings(file, [
      finding(
        'warning',
        'json/empty',
        '',
        'The loader takes an empty manifest, and shows a card with no name.',
      ),
    ]);
  const misnamed = file.path.endsWith(PROPOSED_MANIFEST)
    ? [
        finding(
          'warning',
          'theme/manifest-name',
          '',
          `The loader never asks for this file, only for ${folderOf(file.path)}${MANIFEST}. Publishing writes both.`,
        ),
      ]
    : [];
  return jsonDiagnostics(file, (json) => [
    ...misnamed,
    ...schemaFindings(json, {
      schema: themeSchema,
      validate: validateTheme,
      fixesFor: () => [],
      document: jsonOf(file),
    }).map((each): Finding => ({ ...each, severity: 'warning' })),
    ...fieldFindings(json),
  ]);
}

function fieldFindings(fields: JsonValue | undefined): Finding[] {
  const has = (key: string): boolean => valueAt(fields, `/${key}`) !== undefined;
  const reserved = (key: string, severity: Finding['severity'], effect: string): Finding =>
    finding(severity, 'theme/reserved-key', `/${key}`, `${quote(key)} ${effect}.`, {
      mark: 'key',
      fixes: removalOf(`/${key}`, valueAt(fields, `/${key}`)),
    });
  const media = valueAt(fields, '/media');
  const pictures = isJsonArray(media)
    ? media.map((url, index) => [url, `/media/${index}`] as const)
    : [[media, '/media'] as const];
  return [
    ...(has('url')
      ? [reserved('url', 'error', 'replaces the address that the loader fetches the theme from')]
      : []),
    ...RESERVED.filter(has).map((key) => reserved(key, 'warning', 'overwrites a field of the loader’s own')),
    ...pictures.flatMap(([url, pointer]) => {
      if (typeof url !== 'string') return [];
      if (isRelative(url))
        return finding(
          'warning',
          'theme/media',
          pointer,
          'The loader does not resolve this against the theme. Write a whole address, with https://.',
        );
      const safe = url
        .trim()
        .replace(
          /[\s'"()]/g,
          (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
        );
      return safe === url
        ? []
        : finding(
            'warning',
            'theme/media',
            pointer,
            'Spaces, quotes and brackets in this address break the card’s picture.',
            { fixes: [replaceWith(pointer, safe, 'Percent-encode them')] },
          );
    }),
  ];
}

function sheetFindings(file: TextFile, { manifest, fields }: ChatTheme): Finding[] {
  if (file.text === '')
    return [finding('error', 'css/empty', '', 'The loader refuses to switch on an empty stylesheet.')];
  const inComment =
    manifest || !fields
      ? []
      : fieldFindings(fields).map((each) => {
          const pointer = commentPointer(each.pointer.split('/')[1] ?? '');
          return { ...each, pointer, mark: cssRangeAt(file, pointer), fixes: [] };
        });
  const later = laterClient(file);
  const isNameless = !manifest && fields && isBlankName(stringAt(fields, '/name') ?? '');
  return [
    ...inComment,
    ...(later
      ? [
          finding(later.isWhole ? 'warning' : 'hint', LATER_CLIENT, '', later.message, {
            mark: later.range,
          }),
        ]
      : []),
    ...lateImportFindings(file),
    ...(isNameless
      ? [
          finding(
            'warning',
            'theme/no-name',
            '',
            'The loader finds no name in this comment. Give it a line of its own: " * @name My theme", with single spaces.',
            { mark: START },
          ),
        ]
      : []),
    ...(file.encoding.startsWith('utf-8') ? [] : strictFormFindings(file, 'The loader')),
    ...cssOf(file)
      .addresses.filter(({ url }) => isRelative(url))
      .map(({ url, range }) =>
        finding(
          'warning',
          'css/relative-url',
          '',
          `${quote(url)} is resolved against Discord’s page, not against the theme. Write a whole address.`,
          { mark: range },
        ),
      ),
  ];
}
