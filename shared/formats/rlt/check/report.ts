import { nodeAt } from '../../../document/json-document';
import type { Source } from '../../../document/pointer';
import { endOf } from '../../../document/text';
import { closestWord, SuggestionBudget } from '../../../spelling';
import type { Diagnostic, QuickFix, Severity } from '../../../theme/diagnostic';
import { jsonOf, textFileAt, type ThemeFiles } from '../../../theme/files';
import { placeFindings, type Finding } from '../../../theme/report';
import { quote } from '../../../wording';
import { replaceWith } from '../../contract/schema-findings';

export interface Details {
  /** What to mark: the key, or these words within the value. By default, the value. */
  mark?: 'key' | { words: string };
  fixes?: readonly QuickFix[];
  /** Follows the message. Findings that differ only in this are the same one. */
  advice?: string;
}

const GRAVITY = { hint: 0, warning: 1, error: 2 };

function keyOf({ pointer }: Source, message: string): string {
  return `${pointer}\n${message}`;
}

/** Collects findings. A component is walked once for each use, so one that comes again is kept once. */
export class Report {
  private readonly byFile = new Map<string, Map<string, Finding>>();
  private readonly suggestions = new SuggestionBudget();

  constructor(readonly files: ThemeFiles) {}

  add(
    severity: Severity,
    code: string,
    source: Source,
    message: string,
    { mark, fixes, advice = '' }: Details = {},
  ): void {
    const range = typeof mark === 'object' ? this.rangeOf(source, mark.words) : mark;
    const finding = {
      severity,
      code,
      pointer: source.pointer,
      message: message + advice,
      mark: range,
      fixes,
    };
    this.put(source.file, keyOf(source, message), finding);
  }

  /** Takes in the findings of a part that was checked by itself. */
  include(part: Report): void {
    for (const [file, findings] of part.byFile)
      for (const [key, finding] of findings) this.put(file, key, finding);
  }

  /** For a name that nothing has. It offers the closest one, and to put that in. */
  unknown(
    severity: Severity,
    code: string,
    source: Source,
    message: string,
    name: string,
    known: () => Iterable<string>,
  ): void {
    if (!this.isUnreported(source.file, keyOf(source, message), severity)) return;
    const meant = closestWord(name, this.suggestions.candidates(known));
    const text = this.nodeAt(source)?.value as unknown;
    const at = typeof text === 'string' ? wordIndex(text, name) : -1;
    const fixed =
      meant !== undefined && typeof text === 'string' && at >= 0
        ? text.slice(0, at) + meant + text.slice(at + name.length)
        : undefined;
    this.add(severity, code, source, message, {
      advice: meant === undefined ? '' : ` Did you mean ${quote(meant)}?`,
      mark: { words: name },
      fixes: fixed === undefined ? [] : [replaceWith(source.pointer, fixed, `Change to ${quote(meant)}`)],
    });
  }

  diagnostics(): Diagnostic[] {
    return [...this.byFile].flatMap(([path, findings]) => {
      const file = textFileAt(this.files, path);
      return file ? placeFindings(file, [...findings.values()]) : [];
    });
  }

  private isUnreported(file: string, key: string, severity: Severity): boolean {
    const known = this.byFile.get(file)?.get(key);
    return !known || GRAVITY[severity] > GRAVITY[known.severity];
  }

  private put(file: string, key: string, finding: Finding): void {
    if (!this.isUnreported(file, key, finding.severity)) return;
    this.byFile.set(file, (this.byFile.get(file) ?? new Map<string, Finding>()).set(key, finding));
  }

  private nodeAt({ file, pointer }: Source): ReturnType<typeof nodeAt> {
    const text = textFileAt(this.files, file);
    return text && nodeAt(jsonOf(text), pointer);
  }

  private rangeOf(source: Source, words: string): Finding['mark'] {
    const node = this.nodeAt(source);
    const at = node
      ? wordIndex(textFileAt(this.files, source.file)?.text.slice(node.offset, endOf(node)) ?? '', words)
      : -1;
    return node && at >= 0 && words !== '' ? { offset: node.offset + at, length: words.length } : undefined;
  }
}

/** Where the word stands by itself, and not as a part of a longer one. */
function wordIndex(text: string, word: string): number {
  for (let at = text.indexOf(word); at >= 0 && word !== ''; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1)) && !/\w/.test(text.charAt(at + word.length))) return at;
  }
  return -1;
}
