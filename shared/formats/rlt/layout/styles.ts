import { LIMITS } from '../../../limits';
import type { Evaluator } from '../language/evaluator';
import { literal, type Declaration } from '../project/declaration';
import { findDefinition } from '../project/lookup';
import type { Level } from '../project/project';
import type { AppliedSettings, Properties } from './properties';

const NOT_FROM_STYLE = /^(blocktype|items|stylename|stylebasedon|style|name)$/;
const NOTHING: AppliedSettings = new Map();

export function merged(under: AppliedSettings, over: AppliedSettings): AppliedSettings {
  return new Map([...under, ...over]);
}

export function overlaid(
  { memo }: Evaluator,
  under: AppliedSettings,
  over: AppliedSettings,
): AppliedSettings {
  return memo.of(merged, under, over);
}

/** Keys that beat their twin in an options object, when both are written in one place. */
const TWINS = [
  ...['fontname', 'fontsize', 'foreground'].map((key) => [key, `textoptions.${key}`] as const),
  ...['orientation', 'spacing'].map((key) => [key, `paneloptions.${key}`] as const),
];

/** A block's own value wins under either spelling: its `TextOptions.Foreground` beats its style's `Foreground`. */
export function overStyle(style: AppliedSettings, own: AppliedSettings): AppliedSettings {
  const settings = new Map([...style, ...own]);
  for (const [key, twin] of TWINS) if (own.has(twin) && !own.has(key)) settings.delete(key);
  return settings;
}

function inherited({ settings }: Declaration, base: AppliedSettings): AppliedSettings {
  const own = [...settings].filter(([key]) => !NOT_FROM_STYLE.test(key));
  return new Map([...base, ...own.map(([key, setting]) => [key, { ...setting, via: 'style' }] as const)]);
}

export function styleOf(block: Properties): AppliedSettings | undefined {
  const name = block.text('style');
  return name === undefined ? undefined : styleNamed(name, block.levels, block, 0);
}

/** A style may share its name with the one that it is based on, which then lies further up the search order. */
function styleNamed(
  reference: string | undefined,
  levels: readonly Level[],
  block: Properties,
  depth: number,
): AppliedSettings | undefined {
  const found = reference === undefined ? undefined : block.definition('style', reference, levels);
  if (!found || depth >= LIMITS.nesting) return undefined;
  const baseName = literal(found.declaration, 'stylebasedon');
  const isNamesake = baseName !== undefined && findDefinition(levels, 'style', baseName) === found;
  const above = isNamesake
    ? levels.slice(levels.findIndex((level) => level.definitions.includes(found)) + 1)
    : levels;
  return block.evaluator.memo.of(
    inherited,
    found.declaration,
    styleNamed(baseName, above, block, depth + 1) ?? NOTHING,
  );
}
