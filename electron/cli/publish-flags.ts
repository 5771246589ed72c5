// Each kind of destination takes its own flags. Another kind's shows that `--to` may not be what was meant.
import { existsSync } from 'node:fs';
import { StudioError } from '../../shared/errors';
import { listOf, quote } from '../../shared/wording';

const FLAGS = {
  catalog: ['key', 'notes', 'beta'],
  folder: ['url'],
  site: ['code'],
} as const;
const HOST_AND_PORT = /^([\w.-]{2,}|\[[\da-f:]+\]):\d+(\/|$)/i;

export type TargetKind = keyof typeof FLAGS;
type Flags = { to: string } & Partial<Record<(typeof FLAGS)[TargetKind][number], unknown>>;

/**
 * Throws where going on would put the theme somewhere that was not meant.
 * @returns A warning that names the flags which have no effect.
 */
export function checkFlags(kind: TargetKind, options: Flags): string[] {
  const { to, key, beta } = options;
  if (kind === 'folder' && !existsSync(to) && (key !== undefined || HOST_AND_PORT.test(to)))
    throw new StudioError(
      'usage/destination',
      `There is no folder ${quote(to)}. If that is a catalog, start its address with https:// or http://.`,
    );
  if (kind !== 'catalog' && beta)
    throw new StudioError(
      'usage/arguments',
      `--beta: a ${kind} has no beta track, and the theme would replace the one in use there.`,
    );
  const idle = Object.entries(FLAGS)
    .flatMap(([other, flags]) => (other === kind ? [] : flags))
    .filter((flag) => options[flag] !== undefined)
    .map((flag) => `--${flag}`);
  return idle.length > 0 ? [`A ${kind} has no use for ${listOf(idle, 'or')}.`] : [];
}
