import { ENCODING_NAMES } from '../document/encoding';
import { overriddenKeys, pointerAt, rangeAt, type JsonDocument } from '../document/json-document';
import { lastKey, type Pointer } from '../document/pointer';
import { createLocator, type TextRange } from '../document/text';
import { quote } from '../wording';
import type { Diagnostic, QuickFix, Severity } from './diagnostic';
import { jsonOf, type TextFile } from './files';
import { losesContent } from './fix-safety';

/** A diagnostic before it is placed in the text. */
export interface Finding {
  severity: Severity;
  code: string;
  pointer: Pointer;
  message: string;
  /** What to mark; by default the value at `pointer`. */
  mark?: 'key' | TextRange;
  fixes?: readonly QuickFix[];
}

/** Gives each finding its range, line and column, in the order of the text. A fix that would lose content is left out. */
export function placeFindings(file: TextFile, findings: readonly Finding[]): Diagnostic[] {
  const locate = createLocator(file.text);
  const isSafe = (fix: QuickFix): boolean =>
    !('changes' in fix) || !fix.changes.some((change) => losesContent(jsonOf(file), change));
  return findings
    .map(({ mark, fixes = [], ...finding }) => {
      const { offset, length } =
        typeof mark === 'object' ? mark : rangeAt(jsonOf(file), finding.pointer, mark);
      return {
        ...finding,
        file: file.path,
        ...locate(offset),
        range: { offset, length },
        fixes: fixes.filter(isSafe),
      };
    })
    .sort((a, b) => a.range.offset - b.range.offset);
}

/** For a file that has no text to point into. */
export function fileError(file: string, code: string, message: string): Diagnostic {
  const range = { offset: 0, length: 0 };
  return { severity: 'error', code, file, pointer: '', message, line: 1, column: 1, range, fixes: [] };
}

export function fileWarning(file: string, code: string, message: string): Diagnostic {
  return { ...fileError(file, code, message), severity: 'warning' };
}

export function syntaxFinding(document: JsonDocument): Finding | undefined {
  if (!document.fault) return undefined;
  const { range, message } = document.slip ?? document.fault;
  const pointer = pointerAt(document, range.offset);
  const fixes = document.slip?.repairs.map(({ title }): QuickFix => ({
    title,
    changes: [{ kind: 'mend', title }],
  }));
  return { severity: 'error', code: 'json/syntax', pointer, message, mark: range, fixes };
}

export function duplicateKeyFindings(document: JsonDocument): Finding[] {
  return Array.from(overriddenKeys(document.root), ({ pointer, key }) => ({
    severity: 'warning',
    code: 'json/duplicate-key',
    pointer,
    message: `${quote(lastKey(pointer))} is set again further down, and only the last one counts.`,
    mark: key,
  }));
}

/** The forms that the studio reads but a target with a strict UTF-8 JSON reader refuses. */
export function strictFormFindings(file: TextFile, target: string): Finding[] {
  const document = jsonOf(file);
  const reassurance = 'The bundle gets a clean copy.';
  const extra = (
    code: string,
    what: string,
    [first, ...others]: readonly TextRange[],
    fix: QuickFix,
  ): Finding[] => {
    if (!first) return [];
    const more = others.length > 0 ? ` (${others.length} more below)` : '';
    const message = `${target} cannot read ${what}${more}. ${reassurance}`;
    return [{ severity: 'warning', code, pointer: '', message, mark: first, fixes: [fix] }];
  };
  const findings = [
    ...extra('json/comment', 'comments', document.comments, {
      title: 'Remove the comments',
      changes: [{ kind: 'remove-comments' }],
    }),
    ...extra('json/trailing-comma', 'a comma after the last item', document.trailingCommas, {
      title: `Remove the trailing comma${document.trailingCommas.length > 1 ? 's' : ''}`,
      changes: [{ kind: 'remove-trailing-commas' }],
    }),
  ];
  if (file.encoding === 'utf-8') return findings;

  findings.push({
    severity: 'warning',
    code: 'text/encoding',
    pointer: '',
    message: `This file is saved as ${ENCODING_NAMES[file.encoding]}. ${target} reads plain UTF-8 only. ${reassurance}`,
    mark: { offset: 0, length: 1 },
    fixes: [{ title: 'Save as plain UTF-8', saveAsUtf8: true }],
  });
  return findings;
}
