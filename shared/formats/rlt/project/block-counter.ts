import { StudioError } from '../../../errors';
import { LIMITS } from '../../../limits';
import { formatNumber } from '../../../wording';
import { declarationsOf, literal, type Declaration } from './declaration';
import { findDefinition } from './lookup';
import type { Level } from './project';

const PANELS = /^(stack|dock|grid|canvas)$/i;
/** With one of these, what lies inside a block may not be drawn, or not be the component that it seems. */
const UNCERTAIN = ['renderif', 'triggers', 'style', 'components'];

export function tooManyBlocks(): StudioError {
  return new StudioError(
    'limit/nodes',
    `It has more than the limit of ${formatNumber(LIMITS.viewNodes)} blocks.`,
  );
}

/** Components that use each other ten times over pass the limit long before they could be built. This sees it coming. */
export class BlockCounter {
  private readonly sizes = new Map<Declaration, number>();

  /** @param soFar How many blocks there are already. */
  overflows(soFar: number, block: Declaration, levels: readonly Level[]): boolean {
    return soFar + this.least(block, levels, 0) > LIMITS.viewNodes;
  }

  private least(block: Declaration, levels: readonly Level[], depth: number): number {
    const known = this.sizes.get(block);
    if (known !== undefined) return known;
    if (depth > LIMITS.jsonDepth || UNCERTAIN.some((key) => block.settings.has(key))) return 1;
    // A component that includes itself counts as one here, and is refused as a cycle.
    this.sizes.set(block, 1);
    const type = literal(block, 'blocktype') ?? '';
    const name = /^component$/i.test(type) ? literal(block, 'component') : undefined;
    const called = name === undefined ? undefined : findDefinition(levels, 'component', name)?.declaration;
    const inside = PANELS.test(type) ? declarationsOf(block.settings.get('items')) : called ? [called] : [];
    const size = inside.reduce((sum, each) => sum + this.least(each, levels, depth + 1), 1);
    this.sizes.set(block, size);
    return size;
  }
}
