// Building takes most of a layout's time, and an edit to a layer or a variable leaves most of its blocks as they were.
import { sameSource, sourceKey } from '../../../document/pointer';
import type { Loop } from '../language/evaluator';
import { sameWords, type Declaration, type Setting, type Settings } from '../project/declaration';
import type { Level } from '../project/project';
import { unplaced, type Block, type Extent } from './block';
import type { Scope } from './properties';

interface Entry {
  declaration: Declaration;
  scope: Scope;
  block: Block;
  /** As they were built. A parent may change them afterwards. */
  x: Extent;
  y: Extent;
  /** How many blocks it counts for against the limit. */
  count: number;
}

/** Many times the blocks of any real layout. One with more is likely to pass the limit, and should be refused soon. */
export const SUSPICIOUSLY_MANY = 20_000;

/** The blocks that are written in layers, by place, each place's in the order built. */
export class BuiltBlocks {
  private readonly entries = new Map<string, Entry[]>();
  private kept = 0;
  private readonly verdicts = new Map<object, { old: object; isSame: boolean }>();

  /** @param earlier From files that differ in blocks and variables alone. Its blocks move here, and it must not be used again. */
  constructor(private earlier?: BuiltBlocks) {}

  /** The block that was built from the same words in the same scope. */
  take(declaration: Declaration, scope: Scope): Pick<Entry, 'block' | 'count'> | undefined {
    if (!this.earlier || !isInLayer(scope)) return undefined;
    const own = this.entriesAt(declaration);
    const entry = this.earlier.entries.get(placeOf(declaration))?.[own.length];
    const isSame =
      entry &&
      this.judged(entry.scope.variables, scope.variables, sameSettings) &&
      this.judged(entry.scope.levels, scope.levels, sameLevels) &&
      sameLoop(entry.scope.loop, scope.loop) &&
      this.judged(entry.declaration.settings, declaration.settings, sameSettings);
    if (!isSame) return undefined;
    Object.assign(entry.block.x, entry.x);
    Object.assign(entry.block.y, entry.y);
    own.push(entry);
    return entry;
  }

  keep(declaration: Declaration, scope: Scope, block: Block, count: number): void {
    if (!isInLayer(scope) || ++this.kept > SUSPICIOUSLY_MANY) return;
    this.entriesAt(declaration).push({
      declaration,
      scope,
      block,
      x: unplaced(block.x),
      y: unplaced(block.y),
      count,
    });
  }

  /** Lets go of the blocks that were not taken. */
  finish(): void {
    this.earlier = undefined;
    this.verdicts.clear();
  }

  private entriesAt(declaration: Declaration): Entry[] {
    const place = placeOf(declaration);
    let entries = this.entries.get(place);
    if (!entries) this.entries.set(place, (entries = []));
    return entries;
  }

  /** Every row of a table asks the same. */
  private judged<Part extends object>(
    old: Part,
    part: Part,
    compare: (a: Part, b: Part) => boolean,
  ): boolean {
    if (old === part) return true;
    const known = this.verdicts.get(part);
    const isSame = known?.old === old ? known.isSame : compare(old, part);
    this.verdicts.set(part, { old, isSame });
    return isSame;
  }
}

/** The earlier levels if they define the very same things, so that what was looked up in them still holds. */
export function keptLevels(
  earlier: readonly Level[] | undefined,
  levels: readonly Level[],
): readonly Level[] {
  const definesSame = (old: Level, level: Level): boolean =>
    pairwise(old.definitions, level.definitions, (a, b) => a.declaration === b.declaration);
  return earlier && pairwise(earlier, levels, definesSame) ? earlier : levels;
}

const places = new WeakMap<Declaration, string>();

/** Every row asks for it, and a new string would be hashed each time. */
function placeOf(declaration: Declaration): string {
  let place = places.get(declaration);
  if (place === undefined) places.set(declaration, (place = sourceKey(declaration.source)));
  return place;
}

/** Inside a component or a table's header there is more to a scope than is compared here. */
function isInLayer({ within, args, header }: Scope): boolean {
  return !within && !args && !header;
}

function sameLoop(a: Loop | undefined, b: Loop | undefined): boolean {
  if (!a || !b) return a === b;
  return a.item === b.item && a.index === b.index && a.column === b.column && sameLoop(a.outer, b.outer);
}

function sameLevels(a: readonly Level[], b: readonly Level[]): boolean {
  const sameLevel = (old: Level, level: Level): boolean =>
    old === level ||
    (old.images.size + level.images.size === 0 &&
      pairwise(
        old.definitions,
        level.definitions,
        (x, y) => x.kind === y.kind && sameSettings(x.declaration.settings, y.declaration.settings),
      ));
  return pairwise(a, b, sameLevel);
}

function sameSettings(a: Settings, b: Settings): boolean {
  const sameSetting = (old: Setting, setting: Setting): boolean =>
    old === setting ||
    (old.name === setting.name &&
      sameSource(old.source, setting.source) &&
      sameWords(old.value, setting.value));
  return pairwise([...a.values()], [...b.values()], sameSetting);
}

function pairwise<Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index] as Item));
}
