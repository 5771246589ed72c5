import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { formatOfFile, mayBeManifest } from '../../shared/formats/registry';
import { colorsOfTheme, ONLY_COLORS, type Colors, type Report } from '../../shared/palette/carry';
import { isTokenFormat, readTokenFile, TOKEN_FILES } from '../../shared/palette/token-files';
import { requireReadable } from '../../shared/theme/refusal';
import { textFileOfBytes } from '../../shared/theme/store';
import { count, listOf } from '../../shared/wording';
import { createIn } from '../publishing/new-theme';
import { findHome } from '../workspace/locations';
import { attempt } from '../../shared/node/file-errors';
import { ExportLog } from '../packaging/export-log';
import { commandRules, writeOutput } from '../packaging/overwrite';
import { converted } from '../workspace/recolor';
import { loadTheme } from '../workspace/theme';
import type { Outcome } from './output';
import type { ExportOptions } from './theme-commands';
import { viewed, type ViewingOptions } from './viewing';

export async function convert(path: string, options: ExportOptions & { to: string }): Promise<Outcome> {
  const { to, out } = options;
  const source = (await tokensAt(path, options)) ?? (await themeColors(path, options));
  if (isTokenFormat(to)) {
    const file = resolve(out, TOKEN_FILES[to].name);
    const text = TOKEN_FILES[to].write(source.colors);
    const resembles = (existing: Buffer): boolean => withoutValues(String(existing)) === withoutValues(text);
    const rules = commandRules(options, path, new ExportLog(findHome().exports));
    await writeOutput({ file, content: Buffer.from(text), resembles }, rules);
    return outcome(file, to, {
      carried: source.colors.map(({ name }) => name),
      notCarried: source.skipped,
      generated: [],
    });
  }
  const { theme, report } = await converted(source, to);
  await createIn(out, theme, findHome());
  return outcome(resolve(out), to, report);
}

/** What stays the same in a token file when its theme's colours change. */
function withoutValues(text: string): string {
  return text.replace(/#[\da-f]+|(?<= )[\d.]+|\r/gi, '');
}

function outcome(path: string, format: string, report: Report): Outcome {
  const { carried, notCarried, generated } = report;
  return {
    json: { path, format, ...report },
    lines: [
      `Carried ${count(carried.length, 'colour')} to ${path}`,
      ...(generated.length > 0 ? [`Generated to go with them: ${listOf(generated, 'and')}.`] : []),
      ...notCarried.map(({ name, reason }) => `Not carried: ${name}. ${reason}`),
    ],
  };
}

/** Undefined for a path that is a theme. */
async function tokensAt(path: string, { format, entry }: ViewingOptions): Promise<Colors | undefined> {
  const name = basename(path).replace(/\.tokens$/, '.json');
  if (format !== undefined || !mayBeManifest(name) || !(await stat(path).catch(() => undefined))?.isFile())
    return undefined;
  const bytes = await attempt('read', path, () => readFile(path));
  const file = await textFileOfBytes(name, bytes, path);
  // Tools export these under names such as `theme.json` too.
  if (formatOfFile(name, bytes) && !/"(\$value|schemes)"/.test(file.text)) return undefined;
  return readTokenFile(file, entry === 'light' ? 'light' : 'dark');
}

async function themeColors(path: string, { entry, ...options }: ViewingOptions): Promise<Colors> {
  const loaded = await loadTheme(path, options.format);
  requireReadable(loaded.format.check(loaded.files));
  const design = await loaded.format.loadDesign();
  const look =
    entry === 'dark' || entry === 'light' ? design.palette?.lookFor?.(loaded.files, entry) : undefined;
  const { viewing } = await viewed(loaded, { ...options, entry: look ? undefined : entry });
  return { ...colorsOfTheme(design, loaded.files, look ?? viewing), skipped: [ONLY_COLORS] };
}
