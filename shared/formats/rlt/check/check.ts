import { isError, type Diagnostic } from '../../../theme/diagnostic';
import type { ThemeFiles } from '../../../theme/files';
import { placeOf } from '../project/place';
import { projectOf } from '../project/project';
import { checkBlocks } from './blocks';
import { fileDiagnostics, legacyDiagnostic } from './files';
import { Report } from './report';
import { structureOf } from './structure';
import { checkTheme } from './theme';

export function check(files: ThemeFiles): Diagnostic[] {
  const legacy = legacyDiagnostic(files);
  if (legacy) return [legacy];
  const ofFiles = fileDiagnostics(files);
  // What an unreadable file defines would be reported as missing everywhere else.
  if (ofFiles.some(isError)) return ofFiles;

  const report = new Report(files);
  for (const file of files.values()) {
    const role = placeOf(file.path)?.role;
    if (file.kind === 'text' && role) report.include(structureOf(file, role));
  }
  const project = projectOf(files);
  checkTheme(project, report);
  checkBlocks(project, report);
  return [...ofFiles, ...report.diagnostics()].sort((a, b) =>
    a.file === b.file ? a.range.offset - b.range.offset : a.file < b.file ? -1 : 1,
  );
}
