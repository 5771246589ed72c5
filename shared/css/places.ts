// Places in a stylesheet, as pointers: `/<scope>/<--variable or property>`, and `/@/<key>` for a field of the opening comment.
import type { JsonChange } from '../document/json-edit';
import { childPointer, pointerKeys, type Pointer } from '../document/pointer';
import { applyEdits, endOf, type TextEdit, type TextRange } from '../document/text';
import type { Declaration } from './parse';
import { cssOf, scanCss, scopeOf, statementsIn, textIn, type Stylesheet, type Variable } from './stylesheet';
import { isLeftOpen } from './tokens';

const COMMENT = '@';

export function variablePointer({ scope, name }: Pick<Variable, 'scope' | 'name'>): Pointer {
  return childPointer(childPointer('', scope), name);
}

export function commentPointer(key: string): Pointer {
  return childPointer(`/${COMMENT}`, key);
}

const variablesByPointer = new WeakMap<Stylesheet, Map<Pointer, Variable>>();

/** Of two declarations the last counts. */
function variableAt(sheet: Stylesheet, pointer: Pointer): Variable | undefined {
  const known =
    variablesByPointer.get(sheet) ?? new Map(sheet.variables.map((each) => [variablePointer(each), each]));
  variablesByPointer.set(sheet, known);
  return known.get(pointer);
}

/** A field's line and those that continue it, and where the comment ends. */
function commentField(text: string, key: string): { end: number; field?: TextRange } | undefined {
  const start = /^[^\n]*?\/\*\*/.exec(text)?.[0].length;
  const end = start === undefined ? -1 : text.indexOf('*/', start);
  if (end < 0 || !/^\w+$/.test(key)) return undefined;
  const pattern = new RegExp(
    `\\r?\\n[ \\t]*\\*[ \\t]?@${key}(?!\\S).*(\\r?\\n[ \\t]*\\*[ \\t]?[^@\\s].*)*`,
    'g',
  );
  const match = [...text.slice(0, end).matchAll(pattern)].at(-1);
  return { end, field: match && { offset: match.index, length: match[0].length } };
}

export function cssRangeAt(file: { text: string }, pointer: Pointer): TextRange {
  const [scope = '', key = ''] = pointerKeys(pointer);
  const field = scope === COMMENT ? commentField(file.text, key)?.field : undefined;
  if (field) return { offset: file.text.indexOf('@', field.offset), length: key.length + 1 };
  const value = key.startsWith('--') ? variableAt(cssOf(file), pointer)?.value : propertyAt(file, scope, key);
  return value ?? { offset: cssOf(file).blocks.get(scope) ?? 0, length: 0 };
}

/** Of two declarations the last counts, unless only the earlier is important. */
function propertyAt(file: { text: string }, scope: string, name: string): TextRange | undefined {
  const declarations = statementsIn(file).filter(
    (each): each is Declaration =>
      each.kind === 'declaration' && each.name === name && scopeOf(each.scopes) === scope,
  );
  return (declarations.filter(({ isImportant }) => isImportant).at(-1) ?? declarations.at(-1))?.range;
}

/** A variable's value as it is written. */
export function cssValueAt(file: { text: string }, pointer: Pointer): string | undefined {
  const variable = variableAt(cssOf(file), pointer);
  return variable && textIn(file.text, variable.value);
}

export function cssPointerAt(file: { text: string }, offset: number): Pointer {
  const variable = cssOf(file).variables.find(
    ({ whole }) => whole.offset <= offset && offset <= endOf(whole),
  );
  return variable ? variablePointer(variable) : '';
}

/** Sets and removes, leaving all else as it is. A value that would spill out of its place changes nothing. */
export function changeCss(text: string, changes: readonly JsonChange[]): string {
  // New values for variables that are there cannot disturb one another, so a whole palette takes one scan.
  const swaps = new Map<Variable, TextEdit>();
  let file = { text };
  const swapped = (): { text: string } =>
    swaps.size > 0 ? { text: applyEdits(file.text, [...swaps.values()]) } : file;
  for (const change of changes) {
    if (change.kind !== 'set' && change.kind !== 'remove') continue;
    const value =
      change.kind === 'set'
        ? typeof change.value === 'string'
          ? change.value
          : JSON.stringify(change.value)
        : undefined;
    const [scope = '', key = ''] = pointerKeys(change.pointer);
    const variable =
      scope !== COMMENT && value?.trim() && variableAt(cssOf(file), variablePointer({ scope, name: key }));
    if (!variable) {
      file = swapped();
      swaps.clear();
    }
    const edit =
      scope === COMMENT ? commentEdit(file.text, key, value) : variableEdit(file, scope, key, value?.trim());
    if (edit && variable) swaps.set(variable, edit);
    else if (edit) file = { text: applyEdits(file.text, [edit]) };
  }
  return swapped().text;
}

function commentEdit(text: string, key: string, value: string | undefined): TextEdit | undefined {
  const { end, field } = commentField(text, key) ?? {};
  if (end === undefined || /\*\/|\/\*\*/.test(value ?? '')) return undefined;
  const content = value === undefined ? '' : `\n * @${key} ${value.replace(/\s*\n\s*/g, ' ')}`;
  return { ...(field ?? { offset: text.slice(0, end).trimEnd().length, length: 0 }), content };
}

function variableEdit(
  file: { text: string },
  scope: string,
  name: string,
  value: string | undefined,
): TextEdit | undefined {
  const [{ text }, sheet] = [file, cssOf(file)];
  const variable = variableAt(sheet, variablePointer({ scope, name }));
  if (value === undefined) {
    const offset = text.slice(0, variable?.whole.offset).trimEnd().length;
    return variable && { offset, length: endOf(variable.whole) - offset, content: '' };
  }
  const trial = `a{--a: ${value};--b:1}`;
  const [first, second, third] = scanCss(trial).variables;
  if (isLeftOpen(value) || !first || textIn(trial, first.value) !== value || second?.scope !== 'a' || third)
    return undefined;
  if (variable) return { ...variable.value, content: value };
  const block = sheet.blocks.get(scope);
  if (block === undefined)
    return { offset: text.length, length: 0, content: `\n${scope} {\n  ${name}: ${value};\n}\n` };
  const indent = /^\s*\n([ \t]+)/.exec(text.slice(block))?.[1] ?? '  ';
  return { offset: block, length: 0, content: `\n${indent}${name}: ${value};` };
}
