import { lastKey, type Source } from '../../../document/pointer';
import { closestWord, SuggestionBudget } from '../../../spelling';
import type { QuickFix } from '../../../theme/diagnostic';
import type { Finding } from '../../../theme/report';
import { quote } from '../../../wording';
import { describe, isBroken, type Value } from './value';

export interface Fault extends Finding, Source {}

type Details = Pick<Finding, 'mark' | 'fixes'>;

/** The firmware stops at its first error. The studio notes each and carries on, so that all show at once. */
export class Faults {
  readonly list: Fault[] = [];
  readonly suggestions = new SuggestionBudget();

  /** Something that the firmware raises an error for. */
  refuse(name: string, place: Source, message: string, details?: Details): void {
    this.list.push({ severity: 'error', code: `firmware/${name}`, ...place, message, ...details });
  }

  /** Something that the firmware passes over in silence. */
  warn(code: string, place: Source, message: string, details?: Details): void {
    this.list.push({ severity: 'warning', code, ...place, message, ...details });
  }

  /** @param wanted Completes "… must be". */
  mistyped(name: string, value: Value, wanted: string, details?: Details): void {
    if (isBroken(value)) return;
    const message = `${quote(lastKey(value.source.pointer))} must be ${wanted}, not ${describe(value)}.`;
    this.refuse(name, value.source, message, details);
  }

  /** The members of a value that must be an object where it is present. */
  membersOf(name: string, value: Value | undefined): ReadonlyMap<string, Value> {
    if (value && !value.members) this.mistyped(name, value, 'an object');
    return value?.members ?? new Map<string, Value>();
  }

  /** The items of a value that must be a list where it is present. */
  itemsOf(name: string, value: Value | undefined): readonly Value[] {
    if (value && !value.items) this.mistyped(name, value, 'a list');
    return value?.items ?? [];
  }
}

export function replacement({ pointer }: Source, value: string | number): QuickFix {
  return { title: `Change to ${quote(value)}`, changes: [{ kind: 'set', pointer, value }] };
}

/**
 * The end of a message about an unknown name, and the fix for it.
 * @param rewrite Gives the value to write for a name. Without it, the name is a key.
 */
export function suggestion(
  place: Source,
  name: string,
  known: Iterable<string>,
  rewrite?: (name: string) => string,
): [advice: string, details: Details] {
  const closest = closestWord(name, known);
  const mark = rewrite ? undefined : 'key';
  if (closest === undefined) return ['', { mark }];
  const fix: QuickFix = rewrite
    ? replacement(place, rewrite(closest))
    : {
        title: `Rename to ${quote(closest)}`,
        changes: [{ kind: 'rename', pointer: place.pointer, key: closest }],
      };
  return [` Did you mean ${quote(closest)}?`, { mark, fixes: [fix] }];
}
