// Sample data for a layout's components. Each has fields of its own, so they are read off its template.
import type { JsonObject, JsonValue } from '../../document/json-value';
import type { Expression } from './template/expressions';
import type { TemplateFile } from './template/lexer';
import { parseTemplate, type Block } from './template/syntax';

interface Shape {
  fields: Map<string, Shape>;
  /** Makes it a list. */
  item?: Shape;
  /** The attribute that it is printed in, with what stands before it there. */
  attribute?: string;
}

const ITEMS = 3;
const METHODS = ['size', 'first', 'last', 'length', 'defined', 'keys'];

/** By a field's name. A list's items take their turns. */
const WORDS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^style$/, ['primary', 'ghost', 'ghost']],
  [/^(heading_post|post|quote_post|active|alt|cls)$/, ['']],
  [/^(pre|quote_pre)$/, ['They made it feel ']],
  [/^accent$/, ['by hand']],
  [/^(heading|name)$/, ['Small things, made well', 'Plain answers', 'Work that lasts']],
  [/^(eyebrow|kickers?|tag|badge|role|status|k)$/, ['Studio', 'Since 2019', 'Open']],
  [/^(num|no|ico|avatar|sig)$/, ['01', '02', '03']],
  [/^(n|v|value|latency|d)$/, ['128', '96%', '12']],
  [/^(year|when|dates?|meta|m)$/, ['2026', '2025', '2024']],
  [/^(by|byline)$/, ['A. Reader, Example Ltd']],
  [/^cmd$/, ['make plan', 'make build', 'make ship']],
  [
    /^(lead|body|text|quote|md|dek|deck|desc|note|paras|paragraphs|tagline|sub|caption|hint)$/,
    [
      'We design and build quiet, useful objects for people who would rather mend than replace.',
      'Every piece starts as a sketch, and leaves with the name of the person who made it.',
      'Come by on a Friday, see the benches, and bring something that needs fixing.',
    ],
  ],
  [/^(label|more)$/, ['See the work', 'Get in touch', 'Read on']],
  [/./, ['Design', 'Making', 'Repair']],
];

/** By the attribute, as far as it is written. */
const ATTRIBUTES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^href=/, ['#']],
  [
    /background:\s*$/,
    [
      'linear-gradient(135deg,#c9a27e,#6b4f3a)',
      'linear-gradient(135deg,#8fb3c9,#2f4858)',
      'linear-gradient(135deg,#b5c99a,#4a6741)',
    ],
  ],
  [/ratio:\s*$/, ['4/3', '1/1', '3/4']],
  [/(left|width):\s*$/, ['60%', '35%', '80%']],
  [/^d=/, ['M0 30L25 18L50 24L75 8L100 12']],
  [/^x=/, ['40', '120', '200']],
  [/^(y|height)=/, ['60']],
  [/^stroke-dasharray=/, ['30 70']],
  [/^stroke-dashoffset=/, ['0', '-33', '-66']],
  [/^(class|id|style|src|on\w+)=/, ['']],
];

function shapeOf(template: TemplateFile): Shape {
  const data: Shape = { fields: new Map() };
  let printed = '';
  const reach = (expression: Expression, names: ReadonlyMap<string, Shape>): Shape | undefined => {
    if (expression.kind === 'operation')
      return expression.operands.map((operand) => reach(operand, names))[
        expression.operator === '||' ? 0 : -1
      ];
    if (expression.kind !== 'path') return undefined;
    const [root, ...keys] = expression.steps.map(({ key }) => (key.kind === 'literal' ? key.value : ''));
    return keys
      .filter((key) => key !== '' && !METHODS.includes(key))
      .reduce(
        (shape, key) => {
          const field = shape?.fields.get(key) ?? { fields: new Map() };
          shape?.fields.set(key, field);
          return shape && field;
        },
        names.get(root ?? ''),
      );
  };
  const visit = (block: Block, names: ReadonlyMap<string, Shape>): void => {
    for (const statement of block) {
      if (statement.kind === 'text') printed = (printed + statement.text).slice(-300);
      else if (statement.kind === 'output') {
        const shape = reach(statement.value, names);
        if (shape) shape.attribute ??= /([\w-]+="[^"<>]*)$/.exec(printed)?.[1];
      } else if (statement.kind === 'each') {
        const list = reach(statement.list, names);
        visit(
          statement.body,
          list ? new Map(names).set(statement.name, (list.item ??= { fields: new Map() })) : names,
        );
      } else if (statement.kind === 'if') {
        reach(statement.condition, names);
        visit([...statement.body, ...statement.otherwise], names);
      } else if (statement.kind === 'set') reach(statement.value, names);
      else if (statement.kind !== 'include') visit(statement.body, names);
    }
  };
  visit(parseTemplate(template), new Map([['data', data]]));
  return data;
}

/** @param lists How many lists lie around it. Deep ones get one item, or the sample would multiply. */
function sampleOf({ fields, item, attribute }: Shape, name: string, turn: number, lists = 0): JsonValue {
  if (item)
    return Array.from({ length: lists > 2 ? 1 : name === 'actions' ? 2 : ITEMS }, (_, index) =>
      sampleOf(item, name, index, lists + 1),
    );
  if (fields.size > 0)
    return Object.fromEntries(Array.from(fields, ([key, field]) => [key, sampleOf(field, key, turn, lists)]));
  const [, choices = []] =
    ATTRIBUTES.find(([pattern]) => pattern.test(attribute ?? '')) ??
    WORDS.find(([pattern]) => pattern.test(name)) ??
    [];
  return choices[turn % choices.length] ?? '';
}

/** As a page's front matter gives them: an opening first, and a call to act last. */
export function sampleSections(components: ReadonlyMap<string, TemplateFile>): JsonObject[] {
  const rank = (name: string): number =>
    /hero|intro|lead|banner|concept/.test(name) ? 0 : /cta|contact/.test(name) ? 2 : 1;
  return [...components]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([name, template], index) => ({ [name]: sampleOf(shapeOf(template), name, index) }));
}
