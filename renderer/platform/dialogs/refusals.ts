// What becomes of each file, when several are dropped or chosen at once.
import { messageOf } from '../../../shared/errors';
import { count, fewOf } from '../../../shared/wording';
import { notify } from '../notices/notices';

/** The cause, with the file's name in it. */
export function refusalOf(name: string, error: unknown): string {
  const message = messageOf(error);
  return message.includes(name) ? message : `${name}: ${message}`;
}

/** One after the other, and a bad one stops none of the rest. @returns A refusal for each that failed. */
export async function takeEach<Given extends { name: string }>(
  given: readonly Given[],
  take: (each: Given) => Promise<unknown>,
): Promise<string[]> {
  const refusals: string[] = [];
  for (const each of given) {
    try {
      await take(each);
    } catch (error) {
      refusals.push(refusalOf(each.name, error));
    }
  }
  return refusals;
}

/**
 * For a place that holds one file. It gets the first that is of its kind, and the others are named.
 * @param accept The kind, as a file input's `accept` gives it.
 */
export async function takeOne(
  given: readonly File[],
  accept: string,
  take: (file: File) => Promise<unknown>,
): Promise<void> {
  const isOfKind = ({ name, type }: File): boolean =>
    accept
      .split(',')
      .some((kind) =>
        kind.endsWith('/*') ? type.startsWith(kind.slice(0, -1)) : name.toLowerCase().endsWith(kind),
      );
  const chosen = given.find(isOfKind) ?? given[0];
  if (!chosen) return;
  const others = given.filter((file) => file !== chosen).map(({ name }) => name);
  try {
    await take(chosen);
  } finally {
    if (others.length > 0) notify(`This takes one file, so ${wereLeftOut(others)}.`, 'error');
  }
}

export function wereLeftOut(names: readonly string[]): string {
  return `${fewOf(names)} ${names.length === 1 ? 'was' : 'were'} left out`;
}

/** One cause is a notice. Several are too much for that. */
export async function reportRefusals(refusals: readonly string[], verb = 'added'): Promise<void> {
  const [only, second] = refusals;
  if (second === undefined) {
    if (only !== undefined) notify(only, 'error');
    return;
  }
  const { showRefusals } = await import('./RefusalsDialog');
  await showRefusals(`${count(refusals.length, 'file')} were not ${verb}`, refusals);
}
