// What the engine drops from `config` in silence, and how the tokens fit the stylesheets and the layout.
import { lateImportFindings } from '../../../css/late-imports';
import { cssOf, isRelative } from '../../../css/stylesheet';
import { isLeftOpen, referencesIn } from '../../../css/tokens';
import { isJsonObject, valueAt } from '../../../document/json-value';
import { childPointer, lastKey } from '../../../document/pointer';
import { closestWord, SuggestionBudget } from '../../../spelling';
import type { Diagnostic } from '../../../theme/diagnostic';
import { isOwn, jsonOf, languageOf, type TextFile, type ThemeFiles } from '../../../theme/files';
import { keepsLetters } from '../../../theme/fix-safety';
import { placeFindings, type Finding } from '../../../theme/report';
import { listOf, quote } from '../../../wording';
import { renameTo, replaceWith } from '../../contract/schema-findings';
import { layoutsIn } from '../layouts';
import { listedLayouts, manifestFile } from '../manifest';
import { stylesheetsOf } from '../served';
import { DELETED, tokensOf, type Skipped, type Token } from '../tokens';

const CAUSES: Record<Skipped['cause'], string> = {
  name: 'a name may hold only letters, digits, _ and -',
  group: 'a group must be an object of keys and values',
  value: 'a value must be text or a number',
};

function warning(code: string, pointer: string, message: string, more?: Partial<Finding>): Finding {
  return { severity: 'warning', code: `token/${code}`, pointer, message, ...more };
}

export function tokenFindings(file: TextFile, files: ThemeFiles): Finding[] {
  const { tokens, skipped } = tokensOf(file);
  const config = valueAt(jsonOf(file).value, '/config');
  const lastOfName = new Map(tokens.map((token) => [token.name, token]));
  return [
    ...(config === undefined || isJsonObject(config)
      ? []
      : [warning('skipped', '/config', 'A site skips "config" unless it is an object of groups.')]),
    ...skipped.map(({ pointer, cause }) => {
      const better = lastKey(pointer)
        .trim()
        .replace(/[^\w-]+/g, '-');
      return warning(
        'skipped',
        pointer,
        `A site skips ${quote(lastKey(pointer))}: ${CAUSES[cause]}.`,
        cause === 'name'
          ? { mark: 'key', fixes: keepsLetters(lastKey(pointer), better) ? [renameTo(pointer, better)] : [] }
          : {},
      );
    }),
    ...tokens.flatMap(valueFindings),
    ...tokens
      .filter((token) => lastOfName.get(token.name) !== token)
      .map(({ name, pointer }) =>
        warning('collision', pointer, `Another token also spells ${name}, and wins.`, { mark: 'key' }),
      ),
    ...declarationFindings(tokens, files),
    ...unusedFindings(tokens, files),
  ];
}

function valueFindings({ name, pointer, written, value }: Token): Finding[] {
  if (name.includes('\n'))
    return [
      warning('skipped', pointer, 'This name holds a line break, which spoils its line of CSS.', {
        mark: 'key',
      }),
    ];
  const deleted = [...new Set(written.match(DELETED))];
  if (deleted.length > 0)
    return [
      warning(
        'stripped',
        pointer,
        `A site deletes ${listOf(deleted.map(quote), 'and')} from a value, which leaves ${quote(value)}.`,
        // Within a value, such as a `data:` address, the signs are part of its meaning.
        { fixes: written.startsWith(value) ? [replaceWith(pointer, value)] : [] },
      ),
    ];
  if (value.trim() === '')
    return [
      warning(
        'empty',
        pointer,
        'An empty token still counts as set, so no fallback applies where it is used.',
      ),
    ];
  if (isLeftOpen(value))
    return [
      warning(
        'unclosed',
        pointer,
        'A quote, bracket or comment is left open here, and swallows the tokens after it.',
      ),
    ];
  const references = referencesIn(value, { offset: 0, length: value.length });
  return references.some(
    ({ kind, target }) => kind === 'address' && isRelative(target) && !target.startsWith('/'),
  )
    ? [
        warning(
          'relative-url',
          pointer,
          'A relative url() in a token leads to different places before and after activation. Put it in the stylesheet.',
        ),
      ]
    : [];
}

function declarationFindings(tokens: readonly Token[], files: ThemeFiles): Finding[] {
  const listed = listedLayouts(files);
  return layoutsIn(files).flatMap(({ name, declared }) => {
    if (!declared || !listed.includes(name)) return [];
    const keyOf = ({ group, key }: Pick<Token, 'group' | 'key'>): string => childPointer(group, key);
    const [set, wanted] = [new Set(tokens.map(keyOf)), new Set(declared.map(keyOf))];
    const lacking = declared.filter((each) => !set.has(keyOf(each)));
    const extra = tokens.filter((token) => !wanted.has(keyOf(token)));
    return [
      ...lacking.map(({ group, key }) =>
        warning(
          'not-supplied',
          childPointer(childPointer('/config', group), key),
          `The layout ${quote(name)} declares ${group}.${key}, and the theme does not set it.`,
        ),
      ),
      ...extra.map(({ group, key, pointer }) =>
        warning(
          'undeclared',
          pointer,
          `The layout ${quote(name)} does not declare ${group}.${key}. Activation says so, and goes on.`,
          { severity: 'hint', mark: 'key' },
        ),
      ),
    ];
  });
}

function unusedFindings(tokens: readonly Token[], files: ThemeFiles): Finding[] {
  const sheets = stylesheetsOf(files);
  if (sheets.length === 0) return [];
  // A template or a script may read a token too.
  const others = [...files.values()].flatMap((file) =>
    file.kind === 'text' && (!isOwn(file.path) || languageOf(file.path) !== 'css') ? file.text : [],
  );
  const used = new Set([
    ...sheets.flatMap((sheet) => cssOf(sheet).uses.map(({ name }) => name)),
    ...others.flatMap((text) => text.match(/--theme-[\w-]+/g) ?? []),
  ]);
  return tokens
    .filter(({ name }) => !used.has(name))
    .map(({ name, pointer }) => warning('unused', pointer, `No stylesheet uses ${name}.`, { mark: 'key' }));
}

/** Each name once in a file. With a fallback beside it, a misspelt token would never be noticed. */
export function usageDiagnostics(files: ThemeFiles): Diagnostic[] {
  const sheets = stylesheetsOf(files);
  const supplied = tokensOf(manifestFile(files)).tokens.map(({ name }) => name);
  const known = new Set([
    ...supplied,
    ...sheets.flatMap((sheet) => cssOf(sheet).variables.map(({ name }) => name)),
  ]);
  const suggestions = new SuggestionBudget();
  return sheets.flatMap((sheet) => {
    const unknown = cssOf(sheet).uses.filter(({ name }) => name.startsWith('--theme-') && !known.has(name));
    return placeFindings(sheet, [
      ...lateImportFindings(sheet),
      ...Array.from(new Map(unknown.reverse().map((use) => [use.name, use])).values(), ({ name, range }) => {
        const meant = closestWord(
          name.slice('--theme-'.length),
          suggestions.candidates(() => supplied.map((each) => each.slice('--theme-'.length))),
        );
        return warning(
          'not-supplied',
          '',
          `theme.json does not set ${name}.${meant ? ` Did you mean --theme-${meant}?` : ''}`,
          { mark: range },
        );
      }),
    ]);
  });
}
