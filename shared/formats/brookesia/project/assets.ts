// What a theme's entry and a document's root have in common: a list of assets, and variants that add more.
import { isBlank } from '../../../document/json-document';
import type { Source } from '../../../document/pointer';
import { isOwn, jsonOf, lookUp, type TextFile, type ThemeFile, type ThemeFiles } from '../../../theme/files';
import { syntaxFinding } from '../../../theme/report';
import { storedPath } from '../../../theme/unicode-names';
import { quote } from '../../../wording';
import { isExpression } from '../language/expression';
import { replacement, suggestion, type Faults } from '../language/faults';
import { substitute, type Scope } from '../language/references';
import { describe, fieldOf, isBroken, textOf, valueOfFile, type Value } from '../language/value';

const DEEPEST_JSON = 32;

/** Every board reads every file on every edit. */
const depthFaults = new WeakMap<Value, Value | undefined>();

export interface Variant {
  index: number;
  source: Source;
  when?: Value;
  assets?: Value;
}

/** Normalised as text, as the firmware does. An absolute path stays as it is. */
export function pathBeside(file: string, path: string): string {
  if (/^(\/|[a-z]:)/i.test(path)) return path;
  const segments: string[] = [];
  for (const segment of [...file.split('/').slice(0, -1), ...path.split('/')]) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

export class AssetReader {
  /** Every path that was asked for, with what was there. */
  readonly opened = new Map<string, ThemeFile | undefined>();

  constructor(
    private readonly files: ThemeFiles,
    private readonly rootPath: string,
    private readonly faults: Faults,
  ) {}

  root(): Value | undefined {
    return this.open(this.rootPath, { file: this.rootPath, pointer: '' });
  }

  /** The assets of a list, without the files that have been read before. */
  list(assets: Value | undefined): Value[] {
    return this.faults.itemsOf('assets-shape', assets).flatMap((item) => {
      const written = textOf(item);
      if (item.members) return item;
      if (written === undefined) {
        this.faults.refuse(
          'assets-shape',
          item.source,
          `An asset is a path or an object, not ${describe(item)}.`,
        );
        return [];
      }
      const path = storedPath(this.files, pathBeside(this.rootPath, written));
      if (isOwn(this.rootPath) && !isOwn(path)) {
        const message = `${quote(written)} leads out of the theme’s folder. Move the file inside.`;
        this.faults.list.push({ severity: 'error', code: 'asset/outside', ...item.source, message });
        return [];
      }
      if (!this.opened.has(path)) return this.open(path, item.source, written) ?? [];
      const message = `${quote(written)} is loaded already, so it is skipped here and overrides nothing.`;
      this.faults.warn('asset/repeated', item.source, message);
      return [];
    });
  }

  private open(path: string, place: Source, written = path): Value | undefined {
    const file = lookUp(this.files, path);
    this.opened.set(path, this.files.get(path));
    if (file?.kind === 'text') return this.parse(file);
    if (file) {
      const reason =
        file.kind === 'blocked' ? file.reason : 'is not read, since its name does not end in .json';
      this.faults.refuse('file-read', place, `${file.path} ${reason}.`);
      return undefined;
    }
    const folder = this.rootPath.replace(/[^/]*$/, '');
    const nearby = this.faults.suggestions
      .candidates(() => this.files.keys())
      .filter((each) => each.startsWith(folder) && each !== this.rootPath);
    const [advice, details] = suggestion(
      place,
      written.replaceAll('\\', '/'),
      nearby.map((each) => each.slice(folder.length)),
      String,
    );
    this.faults.refuse('file-read', place, `There is no file ${quote(written)}.${advice}`, details);
    return undefined;
  }

  private parse(file: TextFile): Value | undefined {
    const [document, value] = [jsonOf(file), valueOfFile(file)];
    const whole = { file: file.path, pointer: '' };
    const syntax = syntaxFinding(document);
    if (isBlank(document))
      this.faults.refuse('json-syntax', whole, `${file.path} is empty: it holds no JSON value.`);
    else if (syntax) this.faults.list.push({ ...syntax, file: file.path });
    else if (!value?.members)
      this.faults.refuse('root-not-object', whole, `${file.path} must hold a JSON object.`);
    else {
      if (!depthFaults.has(value)) depthFaults.set(value, tooDeep(value, 1));
      const deep = depthFaults.get(value);
      if (deep)
        this.faults.refuse(
          'json-syntax',
          deep.source,
          `The firmware reads JSON only ${DEEPEST_JSON} levels deep.`,
        );
      return value;
    }
    return undefined;
  }
}

function tooDeep(value: Value, depth: number): Value | undefined {
  const children = value.members?.values() ?? value.items;
  if (children && depth > DEEPEST_JSON) return value;
  for (const child of children ?? []) {
    const found = tooDeep(child, depth + 1);
    if (found) return found;
  }
  return undefined;
}

export function variantsOf(root: Value | undefined, faults: Faults): Variant[] {
  return faults.itemsOf('variants-shape', fieldOf(root, 'variants')).flatMap((item, index) => {
    if (item.members)
      return { index, source: item.source, when: fieldOf(item, 'when'), assets: fieldOf(item, 'assets') };
    faults.refuse(
      'variants-shape',
      item.source,
      `A variant is an object with "when" and "assets", not ${describe(item)}.`,
    );
    return [];
  });
}

/** A condition that fails is reported, and counts as false. */
export function isMatch({ when }: Variant, scope: Scope): boolean {
  if (!when) return true;
  const text = textOf(when) ?? '';
  if (!isExpression(text)) {
    const fixes =
      text === '' || text.startsWith('${expr') ? [] : [replacement(when.source, `\${expr(${text})}`)];
    scope.faults.mistyped('when-form', when, 'like "${expr(${env.widthDp} < 400dp)}"', { fixes });
    return false;
  }
  const result = substitute(when, scope);
  if (typeof result.scalar !== 'boolean' && !isBroken(result))
    scope.faults.refuse(
      'when-not-boolean',
      when.source,
      `A condition must come to true or false, not ${describe(result)}.`,
    );
  return result.scalar === true;
}

/** The paths that a list names, in its order. */
export function pathsIn(rootPath: string, assets: Value | undefined): string[] {
  return (assets?.items ?? [])
    .flatMap((item) => textOf(item) ?? [])
    .map((path) => pathBeside(rootPath, path));
}

/** After its first file, as `small` for `font/small.json`. */
export function variantName({ index, source, assets }: Variant): string {
  return /([^/]+)\.json$/i.exec(pathsIn(source.file, assets)[0] ?? '')?.[1] ?? `variant ${index + 1}`;
}
