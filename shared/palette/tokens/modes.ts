// A token file's modes, each with its colours by role and whether it is dark or light.
import type { JsonValue } from '../../document/json-value';
import { StudioError } from '../../errors';
import { jsonOf, languageOf, type TextFile } from '../../theme/files';
import { placeFindings, syntaxFinding } from '../../theme/report';
import { listOf, quote } from '../../wording';
import type { Colors } from '../carry';
import { brightnessIfKnown, opposite, paletteOf, type Brightness, type Role } from '../roles';
import { cssSheets } from './css';
import { jsonSheets, type OtherFiles } from './json';
import { candidatesOf, rolesOf, type Candidate } from './naming';
import { brightnessNamed, wordsOf, type Sheet, type Token } from './token';

export interface Mode extends Colors {
  /** What the file calls it, or else `dark`, `light` or `default`. */
  name: string;
}

interface Reading extends Sheet {
  roles: ReadonlyMap<Role, Token>;
}

/** The first is the one to take unasked: a stylesheet's own default, or else the dark one. Throws for a file that holds no colours. */
export function readModes(given: TextFile, others: OtherFiles = () => undefined): Mode[] {
  const file = unfenced(given);
  const json = jsonIn(file);
  const all = sheetsIn(file, json, others).flatMap(halvesOf);
  const colored = all.filter(({ tokens }) => tokens.some(({ color }) => color));
  if (colored.length === 0) {
    const broken = all.flatMap(({ tokens }) => tokens).find(({ fault }) => fault);
    const cause = broken
      ? ` that can be read. ${broken.name}: ${broken.fault}`
      : ' as design tokens, CSS variables or a Material theme.';
    throw new StudioError('palette/empty', `${file.path} holds no colours${cause}`);
  }
  // What the modes share is no mode itself.
  const hasGround = ({ roles }: Reading): boolean => roles.has('background');
  const isShared = (each: Reading): boolean => each.name === '' && !hasGround(each);
  const modes = (colored.some(hasGround) ? colored.filter((each) => !isShared(each)) : colored).map(modeOf);
  // A stylesheet's general values often are its light mode too.
  const named = new Map<string, Mode>();
  for (const mode of modes) named.set(mode.name, mode);
  const rank = ({ name, brightness }: Mode): number =>
    json ? Number(brightness !== 'dark') + Number(name.toLowerCase() !== 'dark') : 0;
  return [...named.values()].sort((a, b) => rank(a) - rank(b));
}

/** A paste from a chat or a page brings its code fence along. */
function unfenced(file: TextFile): TextFile {
  return file.text.includes('```') ? { ...file, text: file.text.replace(/^```\w*[ \t]*$/gm, '') } : file;
}

/** A paste has no name, and tools name these files in many ways. `[data-theme]` and `{ --bg: … }` are CSS. */
const STARTS_AS_JSON = /^(\s|\/\/.*\r?\n|\/\*([^*]|\*(?!\/))*\*\/)*(\{(?!\s*--)|\[\s*\{)/;

/** Undefined for a stylesheet. Throws for a syntax error. */
export function jsonIn(given: TextFile): JsonValue | undefined {
  const file = unfenced(given);
  const isNamedSo = languageOf(file.path) === 'json';
  if (!isNamedSo && !STARTS_AS_JSON.test(file.text.slice(0, 4000))) return undefined;
  const json = isNamedSo ? file : { ...file, path: `${file.path}.json` };
  const [fault] = placeFindings(json, [syntaxFinding(jsonOf(json)) ?? []].flat());
  if (fault)
    throw new StudioError('json/syntax', `${file.path}:${fault.line}:${fault.column}: ${fault.message}`);
  return jsonOf(json).value ?? null;
}

function sheetsIn(file: TextFile, json: JsonValue | undefined, others: OtherFiles): Sheet[] {
  try {
    return json === undefined ? cssSheets(file.text) : jsonSheets(json, others);
  } catch (error) {
    throw error instanceof StudioError
      ? new StudioError(error.code, `${file.path}: ${error.message}`)
      : error;
  }
}

function measured(roles: ReadonlyMap<Role, Token>): Brightness | undefined {
  return brightnessIfKnown(
    paletteOf([...roles].flatMap(([role, { color }]) => (color ? { role, color } : []))),
  );
}

/** Splits a sheet whose names hold the mode, as in `dark.bg`. In `--primary-dark` the word may only mean a shade. */
function halvesOf(sheet: Sheet): Reading[] {
  const candidates = candidatesOf(sheet.tokens);
  const halfOf = ({ words }: Candidate): Brightness | undefined =>
    words.find((word) => word === 'dark' || word === 'light');
  const general = candidates.filter((each) => !halfOf(each));
  const whole = { ...sheet, roles: rolesOf(general) };
  const hasGround = whole.roles.has('background');
  if (hasGround && sheet.name !== '') return [whole];

  const halves = (['light', 'dark'] as const).flatMap((half) => {
    const marked = candidates.filter((each) => halfOf(each) === half);
    const own = marked.map(({ token, words }) => ({ token, words: words.filter((word) => word !== half) }));
    const roles = rolesOf(own);
    const isMode = hasGround
      ? roles.has('background') &&
        roles.has('onSurface') &&
        measured(roles) === half &&
        measured(whole.roles) !== half
      : roles.has('background') || (roles.has('accent') && !whole.roles.has('accent'));
    if (!isMode || sheet.brightness === opposite(half)) return [];
    const mayBeShades = !hasGround && marked.every(({ words }) => words.at(-1) === half);
    const others = new Set(
      candidates.filter((each) => halfOf(each) === opposite(half)).map(({ token }) => token),
    );
    return {
      name: sheet.brightness && sheet.name ? sheet.name : `${sheet.name} ${half}`.trim(),
      brightness: half,
      tokens: sheet.tokens.filter(
        (token) => !others.has(token) && (token.color ?? brightnessNamed(token.name) !== opposite(half)),
      ),
      roles: rolesOf(mayBeShades ? [...general, ...own] : [...own, ...general]),
    };
  });
  return hasGround || halves.length === 0 ? [whole, ...halves] : halves;
}

function modeOf({ name, brightness: stated, tokens, roles }: Reading): Mode {
  const roleOf = new Map(Array.from(roles, ([role, token]) => [token, role]));
  const brightness = measured(roles) ?? stated;
  return {
    name: name || (brightness ?? 'default'),
    brightness,
    colors: tokens.flatMap((token) =>
      token.color ? { name: token.name, color: token.color, role: roleOf.get(token) } : [],
    ),
    skipped: tokens.flatMap((token) => {
      if (token.color) return [];
      const { fault } = token;
      return {
        name: token.name,
        reason: fault ?? 'Only colours are carried.',
        ...(fault && { isFault: true }),
      };
    }),
  };
}

/** The plain one before its variants, such as a high-contrast one. */
export function halfIn(modes: readonly Mode[], half: Brightness): Mode | undefined {
  const fitting = modes.filter(({ brightness }) => brightness === half);
  return (
    fitting.find(({ name }) => name.toLowerCase() === half) ??
    fitting.find(({ name }) => brightnessNamed(name) === half) ??
    fitting[0]
  );
}

/** @param entry `dark`, `light` or a mode's name. It never gives the other half. */
export function modeFor(modes: readonly Mode[], entry: string | undefined, path: string): Mode {
  const plain = (name: string): string => wordsOf(name).join('');
  const half = (['dark', 'light'] as const).find((each) => each === entry?.toLowerCase());
  // Colours with no ground and no text suit either half.
  const either = modes.find(({ brightness }) => !brightness);
  const found = half
    ? (halfIn(modes, half) ?? (either && { ...either, brightness: half }))
    : modes.find(({ name }) => entry === undefined || plain(name) === plain(entry));
  if (found) return found;
  const names = modes.map(({ name, brightness }) =>
    brightness && brightnessNamed(name) !== brightness ? `${name} (${brightness})` : name,
  );
  throw new StudioError(
    'palette/no-entry',
    `${path} has no ${half ? `${half} colours` : `mode ${quote(entry)}`}. It has ${listOf(names, 'and')}.`,
  );
}
