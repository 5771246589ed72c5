// `check`, `audit`, `render`, `pack` and `publish` on a brand's folder.
import { join } from 'node:path';
import { toFailure } from '../../shared/errors';
import { isBrand } from '../brand/is-brand';
import { failed, merged, onEachMember } from './brand-each';
import { EXIT, type CommonOptions, type Outcome } from './output';
import type { PublishOptions } from './publish-commands';

/** @param run The command as it is for one theme. @param isToGiven `--to` was typed, and is no default. */
export async function onBrands<Options extends CommonOptions>(
  command: string,
  paths: readonly string[],
  given: Options & { out?: string },
  run: (paths: string[], options: Options) => Promise<Outcome>,
  isToGiven: boolean,
): Promise<Outcome> {
  const [folder = ''] = paths;
  // Each member has a format of its own.
  const options = { ...given, format: undefined };
  if (command === 'publish') {
    const { publishAll } = await import('./brand-publish');
    const flags = options as Options & PublishOptions;
    return publishAll(folder, flags, isToGiven ? flags.to : undefined);
  }
  if (command === 'check') {
    const outcomes: Outcome[] = [];
    for (const path of paths)
      outcomes.push(
        await (isBrand(path) ? checkBrand(path, (member) => run([member], options)) : run([path], given)),
      );
    return merged(outcomes);
  }
  // Two members of one format have views of the same names.
  const outFor = (name: string): string | undefined =>
    command === 'render' ? join(options.out ?? '', name) : options.out;
  return onEachMember(folder, (path, name) => run([path], { ...options, out: outFor(name) }), {
    listsDiagnostics: command === 'audit',
  });
}

function checkBrand(path: string, check: (member: string) => Promise<Outcome>): Promise<Outcome> {
  return onEachMember(path, check, { listsDiagnostics: true, checksAssets: true }).catch((error: unknown) => {
    const failure = toFailure(error);
    return {
      ...failed(path, failure, true),
      exitCode: failure.diagnostics ? EXIT.refused : EXIT.couldNotRun,
    };
  });
}
