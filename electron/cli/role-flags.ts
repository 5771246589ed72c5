// `--role ROLE=NAME`: the designer's word on which colour is which.
import { parseWebColor } from '../../shared/color/web';
import { StudioError } from '../../shared/errors';
import { withChosenRoles, type Colors } from '../../shared/palette/carry';
import type { ChosenRoles } from '../../shared/palette/palette-note';
import { assignRoles, ROLES } from '../../shared/palette/roles';
import { wordsOf } from '../../shared/palette/tokens/token';
import { fewOf, listOf, quote } from '../../shared/wording';

/** @param other The source's other half, where the same names hold. */
export function withRoleFlags(
  flags: readonly string[],
  source: Colors,
  other?: Colors,
): { source: Colors; other?: Colors } {
  const chosen: ChosenRoles = {};
  const typed: Colors['colors'] = [];
  for (const flag of flags) {
    const [, word = '', written = ''] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
    const refuse = (cause: string): StudioError =>
      new StudioError('usage/arguments', `--role ${flag}: ${cause}`);
    const role = assignRoles([{ name: word }])[0]?.role;
    if (!role) throw refuse(`write ROLE=NAME, where ROLE is ${listOf(ROLES, 'or')}.`);
    const wanted = written.trim();
    const [name, ...others] = namesLike(wanted, source.colors);
    if (name !== undefined && others.length > 0)
      throw refuse(`it could be ${listOf([name, ...others].slice(0, 6), 'or')}. Give the whole name.`);
    // A bare word such as `red` is more likely a name that is not there.
    const color = name === undefined && /[#(]/.test(wanted) ? parseWebColor(wanted) : undefined;
    if (color) typed.push({ name: wanted, color });
    else if (name === undefined && wanted !== '') {
      const [skipped] = namesLike(wanted, source.skipped);
      const reason = source.skipped.find((each) => each.name === skipped)?.reason;
      throw refuse(reason ?? `the source has no colour ${quote(wanted)}. It has ${someNames(source)}.`);
    }
    chosen[role] = name ?? (wanted || null);
  }
  // A typed ground or text belongs to one half, and a typed accent to both.
  const shared = typed.filter(({ name }) => name === chosen.accent || name === chosen.secondary);
  return {
    source: withChosenRoles({ ...source, colors: [...source.colors, ...typed] }, chosen),
    other: other && withChosenRoles({ ...other, colors: [...other.colors, ...shared] }, chosen),
  };
}

/** Exactly, or else whatever its case and punctuation, or else by its last words. */
function namesLike(wanted: string, items: readonly { name: string }[]): string[] {
  const plain = (name: string): string => ` ${wordsOf(name).join(' ')}`;
  const names = wanted ? [...new Set(items.map(({ name }) => name))] : [];
  const tests: ((name: string) => boolean)[] = [
    (name) => name === wanted,
    (name) => plain(name).replaceAll(' ', '') === plain(wanted).replaceAll(' ', ''),
    (name) => !wanted.startsWith('#') && plain(name).endsWith(plain(wanted)),
  ];
  return tests.map((test) => names.filter(test)).find(({ length }) => length > 0) ?? [];
}

export function someNames({ colors }: Colors): string {
  return fewOf([...new Set(colors.map(({ name }) => name))]) || 'none';
}
