import type { TextFile } from '../theme/files';
import type { Finding } from '../theme/report';
import { cssOf } from './stylesheet';

export function lateImportFindings(file: TextFile): Finding[] {
  const message = 'A browser ignores an @import that comes after a rule. Move it above all rules.';
  return cssOf(file).addresses.flatMap(({ import: rule }): Finding | [] =>
    rule?.isLate
      ? { severity: 'warning', code: 'css/late-import', pointer: '', message, mark: rule.range }
      : [],
  );
}
