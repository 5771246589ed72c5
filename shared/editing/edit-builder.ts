import { keyOf, nodeAt, type JsonDocument, type JsonNode } from '../document/json-document';
import { editsFor } from '../document/json-edit';
import {
  cutEdits,
  fragmentAt,
  fragmentOf,
  insertEdits,
  replaceEdits,
  type Fragment,
} from '../document/json-fragment';
import { lineEnd } from '../document/json-layout';
import { valueAt, type JsonValue } from '../document/json-value';
import { childPointer, parentPointer, type Pointer, type Source } from '../document/pointer';
import { editBetween, endOf, type TextEdit } from '../document/text';
import { StudioError } from '../errors';
import { withEdits, type FileEdit } from '../theme/edit';
import { jsonOf, textFileAt, type ThemeFiles } from '../theme/files';

/** A value that can be found again after edits around it: where it began, after so many of the builder's steps. */
export interface Mark {
  file: string;
  offset: number;
  step: number;
}

/** Works out an operation of many steps on a copy of the files, and maps each place through them. */
export class EditBuilder {
  files: ThemeFiles;
  private readonly steps: { file: string; edits: readonly TextEdit[] }[] = [];

  constructor(private readonly original: ThemeFiles) {
    this.files = original;
  }

  /** @param source A place as it was before the first step. */
  mark({ file, pointer }: Source): Mark {
    const node = nodeAt(documentIn(this.original, file), pointer);
    if (!node) throw gone(file);
    return { file, offset: node.offset, step: 0 };
  }

  /** @param source A place as it is now. */
  markNow({ file, pointer }: Source): Mark {
    return this.marked(file, nodeAt(this.document(file), pointer));
  }

  sourceOf(mark: Mark): Source {
    return { file: mark.file, pointer: pointerOf(this.node(mark)) };
  }

  valueOf(mark: Mark): JsonValue | undefined {
    return valueAt(this.document(mark.file).value, this.sourceOf(mark).pointer);
  }

  parentOf(mark: Mark): Mark {
    return this.markNow({ file: mark.file, pointer: parentPointer(this.sourceOf(mark).pointer) });
  }

  child(mark: Mark, key: string | number): Mark {
    return this.markNow({ file: mark.file, pointer: childPointer(this.sourceOf(mark).pointer, key) });
  }

  read(mark: Mark): Fragment {
    return fragmentAt(this.document(mark.file), this.node(mark));
  }

  /** Removes the value with its comments, and gives both. */
  cut(mark: Mark): Fragment {
    const fragment = this.read(mark);
    this.apply(mark.file, cutEdits(this.document(mark.file), this.node(mark)));
    return fragment;
  }

  /** Removes a member and any that it overrides. The comments around them stay. */
  remove(mark: Mark): void {
    const { file, pointer } = this.sourceOf(mark);
    do this.apply(file, editsFor(this.document(file), { kind: 'remove', pointer }));
    while (nodeAt(this.document(file), pointer)?.parent?.type === 'property');
  }

  /** @param key For an object. An index past the end appends. */
  insert(parent: Mark, index: number, fragment: Fragment, key?: string): Mark {
    const node = this.node(parent);
    const at = Math.min(index, node.children?.length ?? 0);
    this.apply(parent.file, insertEdits(this.document(parent.file), node, at, fragment, key));
    return this.child(parent, key ?? at);
  }

  /** Adds a member to an object. A single value goes ahead of the nested ones, where a reader looks for it. */
  add(object: Mark, key: string, fragment: Fragment): Mark {
    const nested = this.node(object).children?.findIndex(({ children }) => children?.[1]?.children) ?? -1;
    return this.insert(object, nested < 0 || /^[[{]/.test(fragment.text) ? Infinity : nested, fragment, key);
  }

  replace(mark: Mark, fragment: Fragment): Mark {
    const source = this.sourceOf(mark);
    this.apply(mark.file, replaceEdits(this.document(mark.file), this.node(mark), fragment));
    return this.markNow(source);
  }

  set(mark: Mark, value: JsonValue): Mark {
    return this.valueOf(mark) === value ? mark : this.replace(mark, fragmentOf(value));
  }

  /** @param like A file whose line ends it takes. */
  create(file: string, { heading, text, remark }: Fragment, like: string): Mark {
    const lines = `${heading && `${heading}\n`}${text}${remark}\n`;
    const content = lines.replaceAll('\n', lineEnd(textFileAt(this.files, like)?.text ?? ''));
    this.files = withEdits(this.files, [{ file, text: content }]);
    this.steps.push({ file, edits: [] });
    return this.markNow({ file, pointer: '' });
  }

  /** One for each file that differs. */
  edits(): FileEdit[] {
    return [...new Set(this.steps.map(({ file }) => file))].flatMap((file): FileEdit[] => {
      const [before, { text }] = [textFileAt(this.original, file)?.text, this.document(file)];
      if (before === undefined) return [{ file, text }];
      return before === text ? [] : [{ file, edits: [editBetween(before, text)] }];
    });
  }

  private document(file: string): JsonDocument {
    return documentIn(this.files, file);
  }

  private apply(file: string, edits: readonly TextEdit[]): void {
    this.files = withEdits(this.files, [{ file, edits }]);
    this.steps.push({ file, edits });
  }

  private marked(file: string, node: JsonNode | undefined): Mark {
    if (!node) throw gone(file);
    return { file, offset: node.offset, step: this.steps.length };
  }

  private node({ file, offset: first, step }: Mark): JsonNode {
    let offset = first;
    for (const { edits } of this.steps.slice(step).filter((each) => each.file === file)) {
      const ahead = edits.filter((edit) => edit.offset <= offset);
      if (ahead.some((edit) => endOf(edit) > offset)) throw gone(file);
      offset += ahead.reduce((sum, { content, length }) => sum + content.length - length, 0);
    }
    let node = this.document(file).root;
    while (node && (node.offset !== offset || node.type === 'property'))
      node = node.children?.find((child) => child.offset <= offset && offset < endOf(child));
    if (!node) throw gone(file);
    return node;
  }
}

function documentIn(files: ThemeFiles, path: string): JsonDocument {
  const file = textFileAt(files, path);
  if (!file) throw new StudioError('file/missing', `The theme has no file ${path}.`);
  if (jsonOf(file).fault) throw new StudioError('json/syntax', `Fix the syntax error in ${path} first.`);
  return jsonOf(file);
}

function pointerOf(node: JsonNode): Pointer {
  const { parent } = node;
  if (!parent) return '';
  if (parent.type === 'array') return childPointer(pointerOf(parent), parent.children?.indexOf(node) ?? 0);
  return parent.type === 'property' ? childPointer(pointerOf(parent), keyOf(parent)) : pointerOf(parent);
}

function gone(file: string): StudioError {
  return new StudioError('block/missing', `That part of ${file} is no longer there. Select it again.`);
}
