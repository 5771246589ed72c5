import { basename, resolve } from 'node:path';
import { StudioError } from '../../shared/errors';
import {
  brightnessOfColors,
  byReason,
  KEY_ROLES,
  type Colors,
  type Report,
} from '../../shared/palette/carry';
import { titleOf } from '../../shared/palette/origin';
import { isTokenFormat, TOKEN_FILES } from '../../shared/palette/token-files';
import { idFromName } from '../../shared/theme/id-spelling';
import { count, fewOf, listOf } from '../../shared/wording';
import { ExportLog } from '../packaging/export-log';
import { commandRules, writeOutput } from '../packaging/overwrite';
import { createIn } from '../publishing/new-theme';
import { findHome } from '../workspace/locations';
import { converted } from '../workspace/recolor';
import { sourceAt, type Source } from './convert-source';
import type { Outcome } from './output';
import { someNames, withRoleFlags } from './role-flags';
import type { ExportOptions } from './theme-commands';

export async function convert(
  path: string,
  options: ExportOptions & { to: string; role?: string[] },
): Promise<Outcome> {
  const { to, out, entry, role = [] } = options;
  const found = await sourceAt(path, options);
  const { source, other } = withRoleFlags(role, found.colors, found.otherHalf);
  const brightness = brightnessOfColors(source);
  if ((entry === 'dark' || entry === 'light') && brightness !== entry)
    throw new StudioError(
      'palette/no-entry',
      `--entry ${entry}: the colours of ${path} are ${brightness}. Leave it out, or name a ${entry} ground with --role background=NAME.`,
    );
  if (isTokenFormat(to)) {
    const file = resolve(out, TOKEN_FILES[to].name);
    const text = TOKEN_FILES[to].write(source.colors);
    const resembles = (existing: Buffer): boolean => withoutValues(String(existing)) === withoutValues(text);
    const rules = commandRules(options, path, new ExportLog(findHome().exports));
    await writeOutput({ file, content: Buffer.from(text), resembles }, rules);
    const carried = [...new Set(source.colors.map(({ name }) => name))];
    return outcome(
      file,
      to,
      { ...found, colors: source },
      { carried, notCarried: source.skipped, generated: [] },
    );
  }
  requireRoles(path, source);
  const folderName = basename(resolve(out));
  const origin = found.origin ?? { name: titleOf(folderName) || 'My Theme' };
  const { theme, report } = await converted(source, to, { origin, otherHalf: other });
  // Within one format, the source's own id would publish over the source.
  const id = idFromName(found.format === to ? folderName : origin.name);
  await createIn(out, theme, findHome(), { id, name: origin.name });
  return outcome(resolve(out), to, { ...found, colors: source }, report);
}

function requireRoles(path: string, source: Colors): void {
  if (source.colors.some(({ role }) => role)) return;
  const faults = source.skipped.filter(({ isFault }) => isFault).slice(0, 3);
  throw new StudioError(
    'palette/no-roles',
    [
      `No readable colour of ${path} has a name that says what it is for.`,
      `Say which is which, as in --role background=NAME --role accent=NAME. It has ${someNames(source)}.`,
      ...faults.map(({ name, reason }) => `${name}: ${reason}`),
    ].join(' '),
  );
}

/** What stays the same in a token file when its theme's colours change. */
function withoutValues(text: string): string {
  return text.replace(/#[\da-f]+|(?<= )[\d.]+|\r/gi, '');
}

function outcome(
  path: string,
  format: string,
  { colors: source, mode, modes = [] }: Source,
  report: Report,
): Outcome {
  const { carried, generated } = report;
  const roles = source.colors.flatMap(({ name, role }) =>
    role && !generated.includes(role) && carried.includes(name) ? [[role, name] as const] : [],
  );
  const notCarried = report.notCarried.map(({ name, reason }) => ({ name, reason }));
  const unresolved = report.notCarried.flatMap(({ name, reason, isFault }) =>
    isFault ? { name, reason } : [],
  );
  const warnings = KEY_ROLES.filter((role) => generated.includes(role)).map(
    (role) => `The source names no ${role}, so one was made up. Choose it with --role ${role}=NAME.`,
  );
  const lost = report.notCarried.filter(({ isFault }) => !isFault);
  const others = modes.filter((name) => name !== mode);
  const entry = mode ?? brightnessOfColors(source);
  return {
    json: {
      path,
      format,
      carried,
      notCarried,
      generated,
      entry,
      roles: Object.fromEntries(roles),
      unresolved,
      warnings,
    },
    lines: [
      `Carried ${count(carried.length, 'colour')} to ${path}`,
      ...roles.map(([role, name]) => `  ${role.padEnd(17)}${name}`),
      ...(others.length > 0 ? [`This is its ${entry} mode. --entry also takes ${fewOf(others)}.`] : []),
      ...(generated.length > 0 ? [`Generated to go with them: ${listOf(generated, 'and')}.`] : []),
      ...byReason(lost).map(({ names, reason }) => `Not carried: ${names}. ${reason}`),
      ...byReason(unresolved).map(({ names, reason }) => `Unresolved: ${names}. ${reason}`),
      ...warnings,
    ],
  };
}
