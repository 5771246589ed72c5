// A single theme's command, run on each member of a brand.
import { basename, isAbsolute, join, resolve } from 'node:path';
import { toFailure, type Failure } from '../../shared/errors';
import { fileError } from '../../shared/theme/report';
import { brandIn } from '../brand/assets';
import { loadBrand } from '../brand/load';
import { commandContext } from './brand-context';
import { diagnosticJson, EXIT, failureOutcome, type Outcome } from './output';

export interface EachOptions {
  /** The command writes its own messages about a theme with errors. */
  listsDiagnostics?: boolean;
  /** Also reads the brand's logo and fonts. */
  checksAssets?: boolean;
}

/**
 * Gives `{themes: [...]}`, with the worst exit code. A member that fails is named, and stops no other.
 * @param run `name` is distinct among the members, and fit for a folder.
 */
export async function onEachMember(
  folder: string,
  run: (path: string, name: string) => Promise<Outcome>,
  { listsDiagnostics, checksAssets }: EachOptions = {},
): Promise<Outcome> {
  const brand = await loadBrand(folder);
  const root = basename(folder) === brand.file.path ? join(folder, '..') : folder;
  const outcomes: Outcome[] = [];
  if (checksAssets && (brand.logo ?? brand.fonts.body ?? brand.fonts.heading) !== undefined)
    await brandIn(brand, (await commandContext()).assets, (fault) =>
      outcomes.push(failed(root, toFailure(fault), true)),
    );
  const names = new Set<string>();
  const unsuited: Outcome[] = [];
  let hasRun = false;
  for (const { path: listed, folder: real, theme, failure } of brand.members) {
    const path = isAbsolute(listed) || resolve(root, listed) !== real ? real : join(root, listed);
    let name = basename(real);
    for (let number = 2; names.has(name.toLowerCase()); number++) name = `${basename(real)}-${number}`;
    names.add(name.toLowerCase());
    const isReported = listsDiagnostics && failure?.diagnostics;
    if (failure && !(theme && isReported)) {
      outcomes.push(failed(path, failure, listsDiagnostics, theme?.format.id));
      continue;
    }
    try {
      const outcome = await run(path, name);
      const own = outcome.json as object;
      outcomes.push(
        'themes' in own
          ? outcome
          : { ...outcome, json: { themes: [{ path, format: theme?.format.id, ...own }] } },
      );
      hasRun = true;
    } catch (error) {
      const cause = toFailure(error);
      const outcome = {
        ...failed(path, cause, listsDiagnostics, theme?.format.id),
        exitCode: failureOutcome(cause).exitCode,
      };
      outcomes.push(outcome);
      if (cause.code.startsWith('usage/')) unsuited.push(outcome);
    }
  }
  // A view or an entry that only some members have picks those.
  return merged(hasRun ? outcomes.filter((outcome) => !unsuited.includes(outcome)) : outcomes);
}

/** Of outcomes whose JSON is `{themes}`. */
export function merged(outcomes: readonly Outcome[]): Outcome {
  return {
    json: { themes: outcomes.flatMap(({ json }) => (json as { themes: unknown[] }).themes) },
    lines: outcomes.flatMap(({ lines }) => lines),
    complaints: outcomes.flatMap(({ complaints = [] }) => complaints),
    exitCode: Math.max(EXIT.done, ...outcomes.map(({ exitCode = EXIT.done }) => exitCode)),
  };
}

export function failed(path: string, failure: Failure, listsDiagnostics = false, format?: string): Outcome {
  const { code, message, diagnostics = [fileError('', code, message)] } = failure;
  const { json, complaints = [] } = failureOutcome(failure, path);
  return {
    json: {
      themes: [
        {
          path,
          format: format ?? null,
          ...(listsDiagnostics ? { diagnostics: diagnostics.map(diagnosticJson) } : (json as object)),
        },
      ],
    },
    lines: [],
    complaints:
      code === 'brand/damaged'
        ? complaints.slice(0, -1)
        : [...complaints.slice(0, -1), `${path}: ${message}`],
    exitCode: EXIT.refused,
  };
}
