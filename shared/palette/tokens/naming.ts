// Which token has which role, going by the names that design systems use.
import { toOklch } from '../../color/oklch';
import { BLACK, composite, contrastRatio, type Rgba } from '../../color/rgba';
import type { Role } from '../roles';
import { brightnessNamed, wordsOf, type Token } from './token';

/**
 * The likeliest first, with hyphens between words. A role that stands earlier has the first pick.
 * A step of a scale has a role only in some systems, so `a?b` means `a` in a file that also has `b`.
 */
const NAMES: Record<Role, string> = {
  background: `scheme-main bg body-bg bg-body page-bg bg-page bg-primary bg-canvas bg-app base-100 b-1 canvas page
    bg-1 bg-100 bg-0 neutral-bg-1 bg-layout elevation-surface bg-surface surface surface-primary surface-page
    surface-0 surface-1 bg-neutral layer-0 paper night ground gray-1?gray-a-1 neutral-0?panel-border`,
  onSurface: `on-surface fg text body-color body-text text-body text-primary fg-primary base-content bc color ink
    on-bg content-primary text-1 fg-1 neutral-fg-1 text-neutral content font text-strong gray-12?gray-a-1
    neutral-900?panel-border`,
  accent: `primary brand brand-primary p accent accent-primary fg-accent accent-fg bg-accent-emphasis accent-emphasis
    bg-brand brand-bg bg-brand-bold bg-brand-solid bg-fill-brand action-primary interactive-primary interactive
    primary-solid accent-solid accent-bg accent-9 primary-9 brand-1 primary-500 primary-600 brand-500 brand-600
    accent-500 primary-6 main-color theme-color fg-brand text-brand link links text-link`,
  onAccent: `on-accent on-primary primary-fg primary-content pc primary-contrast-text primary-contrast primary-inverse
    primary-invert primary-text text-on-primary text-on-brand text-on-accent fg-on-accent fg-on-emphasis on-brand
    brand-fg accent-contrast accent-on-accent accent-fg accent-content`,
  secondary:
    'secondary brand-secondary s accent-2 accent-alt accent-secondary secondary-500 brand-2 accent tertiary',
  surfaceContainer: `surface-container card card-bg bg-card bg-paper panel-solid surface bg-surface panel panel-bg bg-alt
    bg-secondary surface-secondary base-200 b-2 tertiary-bg bg-muted canvas-subtle bg-subtle scheme-bis surface-2
    bg-2 neutral-bg-2 row-bg gray-2?gray-a-1`,
  surfaceHigh: `surface-high surface-container-high surface-raised panel-raised raised bg-elevated surface-elevated
    surface-alt surface-variant base-300 b-3 secondary-bg bg-tertiary muted scheme-ter surface-3 surface-2 bg-3
    neutral-bg-3 bg-dropdown popover gray-3?gray-a-1`,
  surfaceLow: 'surface-low surface-container-low sunken surface-sunken bg-sunken bg-inset canvas-inset',
  onSurfaceVariant: `on-surface-variant muted-fg text-muted fg-muted muted-text ink-muted text-secondary fg-secondary
    content-secondary secondary-text muted-color muted text-subtle fg-subtle text-weak text-2 fg-2 neutral-fg-2
    font-secondary secondary-color gray-11?gray-a-1 neutral-600?panel-border`,
  outline:
    'outline border-strong border-emphasis border-bold form-element-border input-border gray-8?gray-a-1',
  outlineVariant: `outline-variant border divider border-primary border-subtle border-muted muted-border separator
    stroke line rule neutral-stroke-1 gray-6?gray-a-1 panel-border`,
  error: statusNames('error danger destructive critical negative er'),
  warning: statusNames('warning caution attention warn wa'),
  success: statusNames('success positive su'),
  neutral: 'neutral text-dim fg-neutral',
};

function statusNames(words: string): string {
  return ['*', 'status-*', 'feedback-*', 'fg-*', '*-fg', 'text-*', '*-text', '*-content', '*-500', '*-600']
    .flatMap((form) => words.split(' ').map((word) => form.replace('*', word)))
    .join(' ');
}

const PHRASES = Object.entries(NAMES).map(([role, names]) => ({
  role: role as Role,
  phrases: names.split(/\s+/),
}));
const ROLE_WORDS = new Set(PHRASES.flatMap(({ phrases }) => phrases.map((phrase) => phrase.split('-')[0])));
const SYNONYMS = new Map(
  Object.entries({
    background: 'bg',
    backgrounds: 'bg',
    foreground: 'fg',
    colour: 'color',
    colours: 'color',
    colors: 'color',
    clr: 'color',
    grey: 'gray',
    txt: 'text',
    surfaces: 'surface',
    borders: 'border',
  }),
);
/** Words that say what kind of token it is, and not what it is for. */
const NOISE =
  /^(md|sys|system|themes?|semantics?|palette|tokens?|color|default|base|root|main|rest|normal|global|core|alias|modes?|schemes|ui|app|site|rgb|hsl|value)$/;
/** The names of these parts repeat the page's own, as `--sidebar-primary` does. `other` marks our own exports. */
const PARTS =
  /^(other|sidebar|button|btn|nav|navbar|header|footer|chart|code|table|modal|tooltip|badge|alert|menu|control|dark|light|inverse|hover|disabled)$/;
/** `text-primary` is no vendor's `primary`. */
const GROUPS = /^(bg|fg|text|font|on|surface|border|content|icon|primary|secondary|accent|neutral)$/;
const LONGEST_PREFIX = 3;
/** `--text` comes before a leftover `--text-rgb`, and before `--text-color`, which Bootstrap has for something else. */
const LESSER_ENDINGS = ['hsl', 'rgb', 'color'];

const INKS: readonly Role[] = ['onSurface', 'onSurfaceVariant'];
const PANELS: readonly Role[] = ['surfaceLow', 'surfaceContainer', 'surfaceHigh'];

export interface Candidate {
  token: Token;
  /** Of its name, without a prefix or a mode that is passed over. */
  words: readonly string[];
}

/** A note in brackets, as in `text-primary (900)`, counts only where it names the mode. */
export function candidatesOf(tokens: readonly Token[]): Candidate[] {
  return tokens
    .filter(({ color, fault }) => color ?? fault)
    .map((token) => ({
      token,
      words: wordsOf(token.name.replace(/\([^()]*\)/g, (note) => ` ${brightnessNamed(note) ?? ''} `)).map(
        (word) => SYNONYMS.get(word) ?? word,
      ),
    }));
}

/**
 * A token with a fault takes its role too, so that no lesser one stands in for it unnoticed.
 * Of two with the same name, the earlier wins.
 */
export function rolesOf(candidates: readonly Candidate[]): Map<Role, Token> {
  const byPrefix = new Map<string, Candidate[]>();
  for (const { token, words } of candidates) {
    const start = words.findIndex((word) => !NOISE.test(word));
    for (let end = start + 1; start >= 0 && end <= start + LONGEST_PREFIX && end < words.length; end++) {
      const word = words[end - 1] ?? '';
      if (PARTS.test(word) || GROUPS.test(word)) break;
      const prefix = words.slice(start, end).join('-');
      const list = byPrefix.get(prefix) ?? [];
      list.push({ token, words: words.slice(end) });
      byPrefix.set(prefix, list);
    }
  }
  // A vendor's prefix is the one that explains more roles than the bare names do.
  let best = { size: match(candidates).size, list: [] as Candidate[] };
  for (const [prefix, list] of byPrefix) {
    const size = list.length > best.size ? match(list).size : 0;
    // `card` or `night` is a vendor only where most names start with it.
    const isLikely = prefix === 'brand' || !prefix.split('-').some((word) => ROLE_WORDS.has(word));
    if (size > best.size && ((size > 1 && isLikely) || list.length * 2 > candidates.length))
      best = { size, list };
  }
  const roles = match([...best.list, ...candidates]);
  // `--brand-bg` and `--brand-text` beside `--primary` are the page's too.
  return roles.has('background')
    ? roles
    : match([...best.list, ...candidates, ...(byPrefix.get('brand') ?? [])]);
}

/** The ways to read a name, the most literal first. */
function keysOf(words: readonly string[]): string[] {
  const single = words.filter((word, index) => word !== words[index - 1]);
  const start = single.findIndex((word, index) => !NOISE.test(word) || index === single.length - 1);
  const bare = single
    .filter((word) => !NOISE.test(word))
    .filter((word, index, all) => word !== all[index - 1]);
  const withoutKind = single.filter((word) => word === 'base' || !NOISE.test(word));
  // Alone, `color` means the text. After other noise, as in `color.default`, it says nothing.
  return [single, single.length > 1 && bare.length === 0 ? [] : single.slice(start), withoutKind, bare].map(
    (key) => key.join('-'),
  );
}

function match(candidates: readonly Candidate[]): Map<Role, Token> {
  const byKey = new Map<string, Token[]>();
  for (const { token, words } of candidates)
    for (const key of new Set(keysOf(words)))
      byKey
        .set(key, byKey.get(key) ?? [])
        .get(key)
        ?.push(token);
  const order = new Map<Token, readonly string[]>(
    [...candidates].reverse().map(({ token, words }) => [token, words]),
  );
  const roles = new Map<Role, Token>();
  for (const { role, phrases } of PHRASES) {
    const taken = new Set(roles.values());
    const ground = roles.get('background')?.color;
    const ownName = role === 'background' ? 'bg' : wordsOf(role).join('-');
    for (const [phrase = '', witness = phrase] of phrases.map((each) => each.split('?'))) {
      if (!byKey.has(witness)) continue;
      const isPaired = byKey.has(`${phrase}-fg`) || byKey.has(`${phrase}-content`);
      const fitting = (byKey.get(phrase) ?? []).filter(
        (token) =>
          !taken.has(token) &&
          (!token.color ||
            suits(role, token.color, {
              ground,
              roles,
              isPaired,
              isOwnName: phrase === ownName || phrase === 'primary',
            })),
      );
      const rankOf = (each: Token): number => LESSER_ENDINGS.indexOf(order.get(each)?.at(-1) ?? '');
      const [token] = fitting.sort((a, b) => rankOf(a) - rankOf(b));
      if (!token) continue;
      roles.set(role, token);
      break;
    }
  }
  return roles;
}

interface Context {
  ground: Rgba | undefined;
  roles: ReadonlyMap<Role, Token>;
  /** It has a text colour of its own, as shadcn's pale `--accent` and `--secondary` do. */
  isPaired: boolean;
  isOwnName: boolean;
}

/** One name means a text in one system and a surface in the next. The colour itself tells which. */
function suits(role: Role, color: Rgba, { ground, roles, isPaired, isOwnName }: Context): boolean {
  if (role === 'background' || role === 'accent') return isOwnName || color.alpha > 0.5;
  const accent = roles.get('accent')?.color;
  if (role === 'onAccent') return isOwnName || (accent !== undefined && contrastRatio(color, accent) >= 2);
  if (!ground) return true;
  const contrast = contrastRatio(color, composite(ground, BLACK));
  if (INKS.includes(role)) return isOwnName || contrast >= 2;
  if (PANELS.includes(role)) return isOwnName || contrast < 2;
  if (role.startsWith('outline') || (isOwnName && !isPaired)) return true;
  const { chroma } = toOklch(color);
  return role === 'secondary' || role === 'neutral' ? contrast >= 2 || chroma >= 0.07 : chroma >= 0.03;
}
