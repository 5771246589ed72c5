import { pointerAt } from '../../../document/json-document';
import { isJsonArray, type JsonObject } from '../../../document/json-value';
import { jsonOf, type TextFile, type ThemeFiles } from '../../../theme/files';
import { keepsLetters } from '../../../theme/fix-safety';
import type { Finding } from '../../../theme/report';
import { quote } from '../../../wording';
import { replaceWith, schemaFindings } from '../../contract/schema-findings';
import type { Viewing } from '../../contract/viewing';
import { layoutsIn } from '../layouts';
import { cleaned, installedName, listedLayouts, placeOnSite } from '../manifest';
import { schema } from '../schema';
import validate from '../schema?validator';

export function manifestFindings(
  file: TextFile,
  manifest: JsonObject,
  files: ThemeFiles,
  viewing?: Viewing,
): Finding[] {
  return [
    ...nameFindings(manifest, files),
    ...layoutFindings(manifest, files, viewing),
    ...asciiFindings(file),
    ...schemaFindings(manifest, { schema, validate, fixesFor: () => [], document: jsonOf(file) }).map(
      (finding): Finding => ({
        ...finding,
        severity: 'warning',
      }),
    ),
  ];
}

function nameFindings({ name }: JsonObject, files: ThemeFiles): Finding[] {
  const [folder, pointer] = [installedName(files), '/name'];
  if (folder === '') {
    const message = 'A site refuses a theme whose "name" has no letters or digits from A to Z and 0 to 9.';
    const isBlank = typeof name === 'string' ? keepsLetters(name, ' ') : (name ?? null) === null;
    const fixes = isBlank ? [replaceWith(pointer, 'my-theme')] : [];
    return [{ severity: 'error', code: 'upload/name', pointer, message, fixes }];
  }
  return name === folder
    ? []
    : [
        {
          severity: 'hint',
          code: 'site/name',
          pointer,
          message: `On a site this theme will be called ${quote(folder)}.`,
        },
      ];
}

function layoutFindings({ layouts }: JsonObject, files: ThemeFiles, viewing?: Viewing): Finding[] {
  const pointer = '/layouts';
  const atHand = [
    ...new Set([placeOnSite(viewing)?.layout ?? [], layoutsIn(files).map(({ name }) => name)].flat()),
  ];
  if (!isJsonArray(layouts) || listedLayouts(files).length === 0) {
    const message =
      'A site refuses a theme without "layouts": a list that names at least one of its layouts.';
    const written =
      typeof layouts === 'string'
        ? layouts
            .split(',')
            .map((name) => name.trim())
            .filter(Boolean)
        : [];
    const list = written.length > 0 ? written : [atHand[0] ?? 'default'];
    const fixes = typeof layouts === 'number' ? [] : [replaceWith(pointer, list)];
    return [{ severity: 'error', code: 'upload/layouts', pointer, message, fixes }];
  }
  const isExact = (item: (typeof layouts)[number]): boolean =>
    cleaned(item) !== '' && (typeof item === 'number' || item === cleaned(item));
  const inexact = layouts.flatMap((item, index): Finding[] => {
    const [at, name] = [`${pointer}/${index}`, cleaned(item)];
    const message = name
      ? `A site installs the theme for ${quote(name)}, but never activates it there, since ${quote(item)} is not that name exactly.`
      : `A site ignores ${quote(item)}, which is no layout’s name.`;
    return isExact(item)
      ? []
      : [
          {
            severity: layouts.some(isExact) ? 'warning' : 'error',
            code: 'site/layout-name',
            pointer: at,
            message,
            fixes:
              typeof item === 'string' && !item.includes(',') && keepsLetters(item, name)
                ? [replaceWith(at, name)]
                : [],
          },
        ];
  });
  // A folder of many layouts is there to choose from.
  const unlisted =
    atHand.some((name) => layouts.includes(name)) && !placeOnSite(viewing)
      ? []
      : atHand.slice(0, 1).filter((name) => !layouts.includes(name));
  return [
    ...inexact,
    ...unlisted.map((name): Finding => ({
      severity: 'warning',
      code: 'site/layout-unlisted',
      pointer,
      message: `The layout ${quote(name)} is not in this list, so a site that uses it shows the page without this theme.`,
      fixes: [replaceWith(`${pointer}/${layouts.length}`, name, `Add ${quote(name)}`)],
    })),
  ];
}

function asciiFindings(file: TextFile): Finding[] {
  const offset = file.text.search(/[^\0-\x7F]/);
  if (offset < 0) return [];
  const message =
    'A site cannot read this file with a character outside ASCII in it. The bundle gets an escaped copy; on a site itself, write it as \\u and four digits.';
  return [
    {
      severity: 'warning',
      code: 'json/not-ascii',
      pointer: pointerAt(jsonOf(file), offset),
      message,
      mark: { offset, length: 1 },
    },
  ];
}
