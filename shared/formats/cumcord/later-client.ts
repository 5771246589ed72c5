// Tells a theme for a later Discord client by the class and variable names that the 2022 one did not have.
import { cssOf, statementsIn } from '../../css/stylesheet';
import { splitOutside, withoutComments } from '../../css/values';
import type { Scopes } from '../../css/parse';
import type { TextRange } from '../../document/text';
import type { Mismatch } from '../../page/page';
import type { TextFile } from '../../theme/files';
import { quote } from '../../wording';
import { defaultsIn } from './variables';

export const LATER_CLIENT = 'theme/later-client';

/** The redesign's scopes, and generated classes as they have been spelt since October 2023. */
const LATER_SELECTOR =
  /\.(visual-refresh|theme-darker|theme-midnight|[a-z][a-z\d]*(__[\da-f]{5}|_[\da-f]{6})|_?[\da-f]{15,16}-\w+)(?![\w-])|\[class[*^]=["']?[a-z]+__?["']?\]/i;
/** A hash has a digit or a capital, which tells it from a word. */
const EARLIER_SELECTOR =
  /\.[a-z][a-zA-Z\d]*-(?=[\w-]{0,5}[A-Z\d])[\w-]{6}(?![\w-])|\[class[*^]=["']?\w+-["']?\]/;
const LATER_VARIABLE =
  /^--(background-(base-low(er|est)?|surface-high(er|est)?|mod-\w+)|bg-(base|surface|overlay|mod)-[\w-]+|chat-background-default)$/;
/** A theme may as well have made up one of these for itself. */
const LIKELY_VARIABLE =
  /^--(text-(default|strong|subtle)|border-(faint|subtle)|interactive-(icon|text)-\w+|(primary|brand)-\d{3}(-hsl)?|neutral-\d\d?(-hsl)?)$/;
const FEWEST_LIKELY = 3;
const EARLIER_VARIABLES = new Set(defaultsIn('dark').map(([name]) => name));
const MAIN_BACKGROUND = /^--background-(primary|secondary|tertiary)$/;

interface Sign {
  written: string;
  range: TextRange;
}

const verdicts = new WeakMap<TextFile, Mismatch | undefined>();

/** Undefined unless more of the theme is for a later client than for this one. */
export function laterClient(file: TextFile): Mismatch | undefined {
  if (!verdicts.has(file)) verdicts.set(file, judge(file));
  return verdicts.get(file);
}

function judge(file: TextFile): Mismatch | undefined {
  const used = new Set(cssOf(file).uses.map(({ name }) => name));
  const laterScopes = new Set<Scopes>();
  const [signs, likely] = [[] as Sign[], [] as Sign[]];
  let [earlier, hasBackground] = [0, false];
  for (const statement of statementsIn(file)) {
    if (statement.kind === 'block') {
      const selector = withoutComments(statement.scopes.at(-1) ?? '');
      const written = laterNameIn(selector);
      if (written !== undefined) signs.push({ written, range: statement.prelude });
      if (written !== undefined || laterScopes.has(statement.outer)) laterScopes.add(statement.scopes);
      else if (EARLIER_SELECTOR.test(selector)) earlier++;
    } else if (statement.kind === 'declaration') {
      const { name: written, whole: range, scopes } = statement;
      if (EARLIER_VARIABLES.has(written)) {
        if (laterScopes.has(scopes)) signs.push({ written, range });
        else earlier++;
        hasBackground ||= !laterScopes.has(scopes) && MAIN_BACKGROUND.test(written);
      } else if (LATER_VARIABLE.test(written)) signs.push({ written, range });
      else if (LIKELY_VARIABLE.test(written) && !used.has(written)) likely.push({ written, range });
    }
  }
  const all = signs.length > 0 || likely.length >= FEWEST_LIKELY ? [...signs, ...likely] : [];
  const [first] = all;
  if (!first || all.length <= earlier) return undefined;
  const cause = `${hasBackground ? 'Much of this theme' : 'This theme'} is for a later Discord client than Cumcord’s of 2022, as ${quote(first.written)} shows`;
  return {
    ...first,
    file,
    cause,
    checkedAs: LATER_CLIENT,
    isWhole: !hasBackground,
    message: `${cause}. The preview shows none of what is written for that client${hasBackground ? '' : ', and keeps its stock colours'}.`,
  };
}

/** The name that keeps a whole list of selectors from matching in the 2022 client. */
function laterNameIn(list: string): string | undefined {
  const names = splitOutside(list, ',').map(
    // In `:is(.theme-dark, .theme-darker)` and `:not(.visual-refresh)`, the later name is not needed.
    (selector) =>
      LATER_SELECTOR.exec(
        selector.replace(/:not\([^()]*\)|\([^()]*\.theme-(dark|light)\s*[,)]([^()]*\))?/gi, ''),
      )?.[0],
  );
  return names.includes(undefined) ? undefined : names[0];
}
