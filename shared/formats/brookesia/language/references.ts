import { quote } from '../../../wording';
import { mayCopy } from './copies';
import { ENVIRONMENT_NAMES, environmentValue, type Environment } from './environment';
import { evaluate, ExpressionError, isExpression, type LookUp } from './expression';
import { suggestion, type Faults } from './faults';
import { FIELDS, isFieldName } from './fields';
import { camelCase, leavesByPath, textOf, valueAtPath, type Value } from './value';

/** What references are resolved against. */
export interface Scope {
  constants: Value;
  environment: Environment;
  faults: Faults;
  /** Collects each constant that is looked up. */
  used?: Map<string, Value | undefined>;
}

function constantAt({ constants, used }: Scope, path: string): Value | undefined {
  const value = valueAtPath(constants, path);
  used?.set(path, value);
  return value;
}

export function isReference(text: string): boolean {
  return text.length >= 4 && text.startsWith('${') && text.endsWith('}');
}

export function reference(namespace: string, path: string): string {
  return `\${${namespace}.${path}}`;
}

/** The path in `${namespace.path}`, if the text is that. */
export function pathIn(namespace: string, text: unknown): string | undefined {
  const start = `\${${namespace}.`;
  const isMatch = typeof text === 'string' && text.startsWith(start) && text.endsWith('}');
  return isMatch ? text.slice(start.length, -1) || undefined : undefined;
}

/** The references that are looked up later, and the keys under which each may stand, innermost first. */
const DEFERRED = new Map<string, { where: string; allows: (keys: readonly string[]) => boolean }>([
  ['color', { where: 'a colour field of a style', allows: ([key = '']) => isColorField(key) }],
  [
    'font',
    {
      where: 'the "font" of a style',
      allows: ([key, parent, above]) =>
        parent === 'fallbacks' || (key === 'font' && (parent === 'style' || above === 'styles')),
    },
  ],
  ['image', { where: '"imageProps.src" or a keyboard key’s "image"', allows: isImagePlace }],
  [
    'view',
    {
      where: '"placement.relativeTo"',
      allows: ([key, parent]) => parent === 'placement' && (key === 'relativeTo' || key === 'relative_to'),
    },
  ],
]);

const NAMESPACES = ['constant', 'env', ...DEFERRED.keys()];
const ITEM = '[]';

export function isColorField(key: string): boolean {
  const name = camelCase(key);
  return isFieldName(name) && FIELDS[name].kind === 'color';
}

function isImagePlace([key, parent]: readonly string[]): boolean {
  return (key === 'src' && parent === 'imageProps') || (key === 'image' && parent === ITEM);
}

/**
 * Replaces constants, the environment and expressions, in one pass: what a constant holds is not looked into.
 * @param keys Those that lead to the value, innermost first.
 */
export function substitute(value: Value, scope: Scope, keys: readonly string[] = []): Value {
  const { source, members, items } = value;
  const below = (child: Value, key: string): Value => substitute(child, scope, [key, ...keys.slice(0, 2)]);
  if (members)
    return { source, members: new Map(Array.from(members, ([key, child]) => [key, below(child, key)])) };
  if (items) return { source, items: items.map((item) => below(item, ITEM)) };
  const text = textOf(value);
  if (text === undefined || !isReference(text)) return value;
  const result = isExpression(text) ? calculate(value, text, scope) : follow(value, text, scope, keys);
  return result ?? { source, written: text };
}

function calculate({ source }: Value, written: string, scope: Scope): Value | undefined {
  const { environment, faults } = scope;
  const lookUp: LookUp = (namespace, path) => {
    if (namespace === 'constant') return constantAt(scope, path);
    const scalar = environmentValue(environment, path);
    return scalar === undefined ? undefined : { scalar };
  };
  try {
    const scalar = evaluate(written, lookUp);
    return { source, scalar, isInteger: Number.isInteger(scalar), written };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    faults.refuse(error.code, source, error.message);
    return undefined;
  }
}

function follow(value: Value, written: string, scope: Scope, keys: readonly string[]): Value | undefined {
  const { source } = value;
  const { constants, environment, faults } = scope;
  const [namespace = '', ...rest] = written.slice(2, -1).split('.');
  const path = rest.join('.');
  const unknown = (name: string, message: string, wrong: string, known: Iterable<string>): undefined => {
    const [advice, details] = suggestion(source, wrong, known, (right) =>
      wrong === path ? reference(namespace, right) : reference(right, path),
    );
    faults.refuse(name, source, message + advice, details);
  };

  const deferred = DEFERRED.get(namespace);
  if (rest.length === 0) {
    const advice = written.startsWith('${expr')
      ? 'An expression is written ${expr(…)}.'
      : `For a constant, write ${reference('constant', namespace)}.`;
    faults.refuse('ref-no-namespace', source, `${quote(written)} does not say what it refers to. ${advice}`);
  } else if (namespace === '' || path === '') {
    faults.refuse('ref-form', source, `${quote(written)} is not complete: a reference reads \${kind.name}.`);
  } else if (deferred) {
    if (deferred.allows(keys)) return value;
    faults.refuse('ref-misplaced', source, `${quote(written)} can stand only in ${deferred.where}.`);
  } else if (namespace === 'env') {
    const scalar = environmentValue(environment, path);
    if (scalar !== undefined) return { source, scalar, isInteger: path.endsWith('Px'), written };
    unknown('ref-env-missing', `The environment has no ${quote(path)}.`, path, ENVIRONMENT_NAMES);
  } else if (namespace === 'constant') {
    const token = constantAt(scope, path);
    if (token) return mayCopy(token, value, faults) ? fromToken(token, value, written, keys) : undefined;
    const known = faults.suggestions.candidates(() => leavesByPath(constants).map(([name]) => name));
    if (known.includes(path))
      faults.refuse(
        'ref-constant-missing',
        source,
        `${quote(path)} is out of reach, since a key on its way holds a dot. Nest the keys instead.`,
      );
    else unknown('ref-constant-missing', `There is no constant ${quote(path)}.`, path, known);
  } else {
    unknown(
      'ref-namespace',
      `There are no references of the kind ${quote(namespace)}.`,
      namespace,
      NAMESPACES,
    );
  }
  return undefined;
}

function fromToken(token: Value, { source }: Value, written: string, keys: readonly string[]): Value {
  const text = textOf(token);
  const isImageId = text !== undefined && !isReference(text) && isImagePlace(keys);
  return {
    ...token,
    ...(isImageId && { scalar: reference('image', text) }),
    source,
    written,
    token: token.source,
  };
}
