import { toFailure } from '../../shared/errors';
import { countBySeverity } from '../../shared/theme/diagnostic';
import { fileError } from '../../shared/theme/report';
import { count } from '../../shared/wording';
import { loadTheme } from '../workspace/theme';
import { diagnosticJson, diagnosticLines, EXIT, type Outcome } from './output';
import { viewed, type ViewingOptions } from './viewing';

/** A path that cannot be opened does not keep the others from being checked. */
export async function check(paths: readonly string[], options: ViewingOptions): Promise<Outcome> {
  const themes: object[] = [];
  const lines: string[][] = [];
  const complaints: string[] = [];
  let exitCode: number = EXIT.done;
  for (const path of paths) {
    try {
      const { theme, viewing } = await viewed(await loadTheme(path, options.format), options);
      const { format, files } = theme;
      const diagnostics = format.check(files, viewing);
      const { error, warning } = countBySeverity(diagnostics);
      themes.push({ path, format: format.id, diagnostics: diagnostics.map(diagnosticJson) });
      lines.push(diagnosticLines(path, diagnostics), [
        `${path}: ${count(error, 'error')}, ${count(warning, 'warning')}`,
      ]);
      if (error > 0) exitCode = Math.max(exitCode, EXIT.refused);
    } catch (error) {
      const { code, message } = toFailure(error);
      themes.push({ path, format: null, diagnostics: [diagnosticJson(fileError('', code, message))] });
      complaints.push(message);
      exitCode = EXIT.couldNotRun;
    }
  }
  return { json: { themes }, lines: lines.flat(), complaints, exitCode };
}
