import { isSyntaxError, type Diagnostic } from '../../../theme/diagnostic';
import { isOwn, jsonOf, textFileAt, type ThemeFiles } from '../../../theme/files';
import { duplicateKeyFindings, strictFormFindings } from '../../../theme/report';
import { listOf } from '../../../wording';
import type { Viewing } from '../../contract/viewing';
import { BOARDS, checkedScreens, environmentOf, languagesOf } from '../boards';
import { documentOf, documentsIn } from '../documents/document';
import { Faults, type Fault } from '../language/faults';
import { Typefaces } from '../layout/typefaces';
import { variantsOf } from '../project/assets';
import { chosenEntry, entriesOf, rootOf } from '../project/entries';
import { fragmentsOf, themeOf, type Theme } from '../project/theme';
import { documentFaults, themeFaults } from './names';
import { entryFaults, isWhole, parityFaults } from './entries';
import { faultKey, placeFaults } from './place';

const MOST_ECHOES = 5;

/** @param viewing With an entry chosen, only that one is checked. Its screens are checked besides the boards. */
export function check(files: ThemeFiles, viewing: Viewing = {}): Diagnostic[] {
  const all = entriesOf(files);
  const entries = viewing.entry !== undefined || all.length === 0 ? [chosenEntry(files, viewing)] : all;
  const screens = checkedScreens(viewing);
  const environments = languagesOf(files).flatMap((language) =>
    screens.map((screen) => environmentOf(screen, { ...viewing, language })),
  );
  const fonts = Typefaces.of(files).ids;
  const faultsOf = (theme: Theme): Fault[] =>
    withoutFollowUpFaults(theme, [...theme.faults, ...themeFaults(theme, fonts)]);

  const runs = entries.map((entry) => environments.map((environment) => themeOf(files, entry, environment)));
  const inDocuments = documentsIn(files).flatMap((root) =>
    runs.flatMap((themes) =>
      located(themes, (theme) => documentFaults(files, documentOf(files, root, theme.environment), theme)),
    ),
  );
  const sources = new Set(entries.flatMap((entry) => [entry, ...fragmentsOf(files, entry)]));
  const found = placeFaults(files, [
    ...runs.flatMap((themes) => located(themes, faultsOf)),
    ...entries.flatMap((entry, index) => unmatchedFaults(files, entry, runs[index] ?? [], faultsOf)),
    ...entries.flatMap((entry) => [...entryFaults(files, entry), ...parityFaults(files, entry)]),
    ...[...sources].filter(isOwn).flatMap((path) => formFaults(files, path)),
    ...inDocuments,
  ]);
  // What a mistyped file defines would be reported as missing everywhere else.
  const slips = found.filter((diagnostic) => isSyntaxError(diagnostic) && isOwn(diagnostic.file));
  return slips.length > 0 ? slips : found;
}

/** A file that cannot be read takes all that it defines with it, and a flood of unknown names would bury the cause. */
export function withoutFollowUpFaults(theme: Theme, faults: readonly Fault[]): Fault[] {
  const rest = faults.filter(
    ({ code }) => !/ref-constant-missing|expr-ref-missing|color\/unknown/.test(code),
  );
  return isWhole(theme) || faults.length - rest.length <= MOST_ECHOES ? [...faults] : rest;
}

/** Each fault once. One that only some boards meet says which. */
function located(themes: readonly Theme[], faultsOf: (theme: Theme) => readonly Fault[]): Fault[] {
  const sizeOf = ({ environment }: Theme): string => `${environment.widthPx}×${environment.heightPx}`;
  const found = new Map<string, { fault: Fault; sizes: Set<string> }>();
  for (const theme of themes) {
    for (const fault of faultsOf(theme)) {
      const known = found.get(faultKey(fault)) ?? { fault, sizes: new Set<string>() };
      known.sizes.add(sizeOf(theme));
      found.set(faultKey(fault), known);
    }
  }
  const everywhere = new Set(themes.map(sizeOf)).size;
  return Array.from(found.values(), ({ fault, sizes }) =>
    sizes.size === everywhere
      ? fault
      : { ...fault, message: `${fault.message} This shows on ${listOf([...sizes], 'and')}.` },
  );
}

/** The firmware never opens such a variant on a known board, so its faults are warnings. */
function unmatchedFaults(
  files: ThemeFiles,
  entry: string,
  themes: readonly Theme[],
  faultsOf: (theme: Theme) => Fault[],
): Fault[] {
  const matched = new Set(themes.flatMap((theme) => theme.matched.map(({ index }) => index)));
  const unmatched = variantsOf(rootOf(files, entry), new Faults()).filter(({ index }) => !matched.has(index));
  return unmatched.flatMap(({ index, when, source }): Fault[] => {
    // It may build on another variant, so it is laid over each board's, and judged where it does best.
    const [fewest = []] = BOARDS.map((board) =>
      faultsOf(themeOf(files, entry, environmentOf(board), index)),
    ).sort((a, b) => a.length - b.length);
    const latent = fewest.map((fault): Fault => ({
      ...fault,
      severity: 'warning',
      message: `${fault.message} No known board loads this variant.`,
    }));
    const isFaulty = fewest.some(({ file, pointer }) => file === entry && pointer === when?.source.pointer);
    const message = `No known board matches this variant. They are ${listOf(
      BOARDS.map(({ id }) => id),
      'and',
    )}, all at density 1.`;
    return isFaulty
      ? latent
      : [{ severity: 'warning', code: 'variant/unmatched', ...(when?.source ?? source), message }, ...latent];
  });
}

function formFaults(files: ThemeFiles, path: string): Fault[] {
  const file = textFileAt(files, path);
  if (!file || jsonOf(file).fault) return [];
  return [...duplicateKeyFindings(jsonOf(file)), ...strictFormFindings(file, 'The firmware')].map(
    (finding) => ({ ...finding, file: path }),
  );
}
