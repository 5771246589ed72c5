import type { Source } from '../../../document/pointer';
import { LIMITS } from '../../../limits';
import { quote } from '../../../wording';
import { isFieldName, rootShape, Shape } from '../data/shape';
import { CONVERTERS, findConverter, isProbe } from '../language/converters';
import { isLoopName, LOOP_NAMES } from '../language/evaluator';
import { parseCall, parseTemplate, type Call, type Part } from '../language/template';
import { toNumber, toText } from '../language/value';
import type { Setting } from '../project/declaration';
import { VARYING, type Context } from './context';
import type { Report } from './report';

const LONGEST_CONSTANT = 2000;
const RENAMED = new Map([
  ['logopath', 'LogotypePath'],
  ['metadata', 'LayoutInfo'],
]);

/** Each expression's call, inner ones included. What is nested in it reads as `VARYING`. */
export function callsIn(parts: readonly Part[]): Call[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    const own =
      part.kind === 'key'
        ? []
        : [
            part.call ??
              parseCall(part.parts.map((each) => (typeof each === 'string' ? each : VARYING)).join('')),
          ];
    return [...own, ...callsIn(part.parts)];
  });
}

/** The text with its constant variables put in, and `VARYING` for all else. */
export function folded(text: string, context: Context, budget = { steps: 4 * LIMITS.nesting }): string {
  const result = parseTemplate(text).parts.map((part) => {
    if (typeof part === 'string') return part;
    const call = part.kind === 'expression' ? part.call : undefined;
    if (call?.converter?.toLowerCase() === 'stringformatreverse')
      return call.parameter?.replaceAll('SUB', VARYING) ?? VARYING;
    const variable =
      call && call.converter === undefined ? context.variables.get(call.head.toLowerCase()) : undefined;
    return variable && budget.steps-- > 0 ? folded(toText(variable.value), context, budget) : VARYING;
  });
  return result.some(({ length }) => length > LONGEST_CONSTANT) ? VARYING : result.join('');
}

/** Where a path leads, or the first name along it that nothing has. */
export function trace(
  path: readonly string[],
  { roots, loops }: Pick<Context, 'roots' | 'loops'>,
): { shape: Shape; missing?: number } {
  const [first = ''] = path;
  const loop = ['item', 'parentitem'].indexOf(first.toLowerCase());
  const isOfUnknownItem = loop >= 0 && loops[loop] === undefined;
  let shape = loop >= 0 ? (loops[loop] ?? Shape.UNKNOWN) : roots;
  for (let index = loop >= 0 ? 1 : 0; index < path.length; index++) {
    const name = path[index] ?? '';
    const isKnown = name.includes(VARYING) || (loop >= 0 && index === 1 && name.toLowerCase() === 'index');
    if (isKnown) return { shape: Shape.UNKNOWN };
    const next = isOfUnknownItem && !isFieldName(name) ? undefined : shape.field(name);
    if (!next) return { shape, missing: index };
    shape = next;
  }
  return { shape };
}

/** The setting, or the argument put into it, that holds these words whole rather than as part of a longer name. */
function writerOf(words: string, setting: Setting, { call }: Context): Source {
  if (!call) return setting.source;
  const holders = [setting, ...call.passed].filter(
    ({ value }) => typeof value === 'string' && value.includes(words),
  );
  const holdsWhole = ({ value }: Setting): boolean =>
    toText(value)
      .split(/[{},=]/)
      .some((piece) => piece.trim() === words);
  return ((holders.length > 1 ? holders.find(holdsWhole) : undefined) ?? holders[0] ?? setting).source;
}

export class ExpressionChecker {
  /** A shared component may serve several kinds of data, so a path is wrong only when it is wrong wherever it is used. */
  private readonly paths = new Map<string, ((report: Report) => void) | undefined>();

  constructor(private readonly report: Report) {}

  /** @param text The setting's value, with the component's arguments put in. */
  check(text: string, setting: Setting, context: Context): void {
    const { parts, fault } = parseTemplate(text);
    if (fault)
      this.report.add(
        'warning',
        'expression/malformed',
        setting.source,
        `${fault} For the character itself, write // before it.`,
      );
    for (const call of callsIn(parts)) {
      this.checkConverter(call, writerOf(call.converter ?? '', setting, context));
      this.checkHead(call, writerOf(call.head, setting, context), context);
    }
  }

  finish(): void {
    for (const complain of this.paths.values()) complain?.(this.report);
  }

  /** Takes in what a part that was checked by itself has learnt of paths. */
  include(part: ExpressionChecker): void {
    for (const [key, complain] of part.paths)
      if (!complain || !this.paths.has(key)) this.paths.set(key, complain);
  }

  private checkConverter(
    { converter: name, ignoredConverter, parameter, parameters }: Call,
    source: Source,
  ): void {
    if (ignoredConverter !== undefined) {
      const message = 'An expression takes one converter. To chain two, put the first in braces of its own.';
      this.report.add('warning', 'expression/malformed', source, message, {
        mark: { words: ignoredConverter },
      });
    }
    if (name === undefined || name.includes(VARYING)) return;
    const converter = findConverter(name);
    if (!converter) {
      const known = (): string[] => CONVERTERS.map((each) => each.name);
      this.report.unknown(
        'warning',
        'converter/unknown',
        source,
        `There is no converter ${quote(name)}.`,
        name,
        known,
      );
    } else if (converter.needs && parameter === undefined && !parameters) {
      this.report.add('warning', 'converter/parameter', source, `${converter.name} needs a Parameter=.`, {
        mark: { words: name },
      });
    } else if (
      converter.needs === 'number' &&
      parameter &&
      !parameter.includes(VARYING) &&
      toNumber(parameter) === undefined
    ) {
      const message = `${converter.name} needs a number, not ${quote(parameter)}.`;
      this.report.add('warning', 'converter/parameter', source, message, { mark: { words: parameter } });
    }
  }

  private checkHead(call: Call, source: Source, context: Context): void {
    const { head, path } = call;
    const [first = ''] = path;
    if (first.includes(VARYING) || toNumber(head) !== undefined || context.variables.has(head.toLowerCase()))
      return;
    if (isLoopName(first) && context.knowsLoops && context.loops.length === 0 && !isProbe(call)) {
      const message = `${quote(first)} is empty here, since no list or table is around it. Move the block into one, or name the data in full.`;
      this.report.add('warning', 'data/outside-list', source, message, { mark: { words: first } });
    }
    // An argument that was left out is reported as that.
    if (first === '' && context.call) return;
    if (head === '' || (head.includes(',') && !head.includes(VARYING))) {
      const message =
        head === ''
          ? 'This expression names nothing.'
          : 'After the comma, an expression goes on with Converter=.';
      this.report.add('warning', 'expression/malformed', source, message, { mark: { words: head } });
    } else if (path.length > 1) this.checkPath(path, source, context);
    else if (
      !isLoopName(head) &&
      !isProbe(call) &&
      !context.roots.field(head) &&
      !rootShape(undefined).field(head)
    ) {
      const known = (): string[] => [
        ...Array.from(context.variables.values(), ({ name }) => name),
        ...Object.keys(LOOP_NAMES),
      ];
      this.report.unknown(
        'warning',
        'variable/unknown',
        source,
        `No variable ${quote(head)} is defined, so this is empty.`,
        head,
        known,
      );
    }
  }

  checkPath(path: readonly string[], source: Source, context: Context): void {
    const key = [source.file, source.pointer, ...path].join('\n');
    const { shape, missing } = trace(path, context);
    if (missing === undefined) this.paths.set(key, undefined);
    else if (!this.paths.has(key)) {
      const name = path[missing] ?? '';
      const renamed = RENAMED.get(name.toLowerCase());
      const owner = missing === 0 ? 'This layout’s data' : quote(path.slice(0, missing).join('.'));
      const message = `${owner} has no known field ${quote(name)}.${renamed === undefined ? '' : ` Since 0.9.5 it is called ${quote(renamed)}.`}`;
      this.paths.set(key, (report) => {
        report.unknown('warning', 'data/unknown-field', source, message, name, () => [
          ...shape.names(),
          ...(missing === 0 ? ['Item'] : []),
        ]);
      });
    }
  }
}
