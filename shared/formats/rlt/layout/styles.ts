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
