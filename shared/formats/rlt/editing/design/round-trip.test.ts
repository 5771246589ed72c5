import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CORPUS } from '../../../../../e2e/support/fixtures.ts';
import { each, optionsFor, text } from '../../../../../e2e/support/rlt.ts';
import { designing, propertiesOf } from '../../../../../e2e/support/rlt-sheets.ts';
import { loadTheme } from '../../../../../electron/workspace/theme';
import { valueAt } from '../../../../document/json-value';
import { sourceKey } from '../../../../document/pointer';
import { jsonOf } from '../../../../theme/files';
import { design } from '../../design';
import { Arguments } from '../../language/arguments';
import { parseTemplate } from '../../language/template';
import { readPieces, writePieces } from './pieces';

const IN_COMPONENT = { args: new Arguments(new Map()), variables: new Map() };
const SIGNS = [
  '{',
  '}',
  '[',
  ']',
  '<',
  '>',
  '//',
  '/',
  'a',
  ' ',
  'Item.X',
  ', Converter=NumberAdd',
  ', Parameter=1',
];
const jumble = fc.array(fc.constantFrom(...SIGNS), { maxLength: 12 }).map((signs) => signs.join(''));

test('any text is written back as it was read', () => {
  fc.assert(
    fc.property(jumble, (written) => {
      expect(writePieces(readPieces(written, IN_COMPONENT), IN_COMPONENT, written)).toBe(written);
    }),
  );
});

test('typed text is drawn as it was typed, whatever brackets it has', () => {
  fc.assert(
    fc.property(jumble, (typed) => {
      const written = writePieces([typed], IN_COMPONENT);
      expect(parseTemplate(IN_COMPONENT.args.fill(written)).parts.join('')).toBe(typed);
      expect(readPieces(written, IN_COMPONENT).join('')).toBe(typed);
    }),
  );
});

test('rewording a test and wording it back keeps its meaning, and all else in the block', async () => {
  const condition = fc.record(
    {
      Condition: fc.constantFrom(
        '{Item.Position, Converter=NumberLess, Parameter=3}',
        '{ItemIndex,converter=numberiseven}',
        '{Item.Status, Converter=EnumEquals, Parameter=ok}',
        '{Item.IsRaceDriverOfDay}',
        '{Item.Position}',
        '{Item.Team.Name, Converter=EmptyObjectToTrue}',
        '{{Item.Position}, Converter=NumberIsOdd}',
      ),
      ConditionValue: fc.constantFrom(true, 'false', 2),
      ConditionOr: fc.constant('{Item.IsBestMomentDriver}'),
      Name: jumble,
      Property: fc.constantFrom('Opacity', 'textoptions.wrap'),
      Value: fc.constantFrom(50, 'null'),
    },
    { requiredKeys: ['Condition', 'Property', 'Value'], noNullPrototype: true },
  );
  let reworded = 0;
  await fc.assert(
    fc.asyncProperty(condition, async (trigger) => {
      const rows = each('{Session.Drivers}', text('A', { Triggers: [trigger] }), { Limit: 5 });
      const block = await designing(rows, {}, '/BlockRoot/ItemStackOptions/ItemTemplate');
      const first = () => block.sheet().conditions.list[0];
      const { content, matches } = first();
      if (typeof content === 'string') return void expect(content).toContain(trigger.Condition);
      const { operand } = content.tests[0];
      if (!operand) return undefined;
      reworded++;
      block.apply(operand.set(['77']));
      expect(first().content.tests[0].operand.result).toBe('77');
      const [after] = block.apply(first().content.tests[0].operand.set(operand.value)).Triggers;
      expect(first().matches).toEqual(matches);
      expect({ ...after, ConditionValue: String(after.ConditionValue) }).toEqual({
        ...trigger,
        ConditionValue: String(trigger.ConditionValue),
      });
      return undefined;
    }),
    { numRuns: 80 },
  );
  expect(reworded).toBeGreaterThan(5);
});

const flattened = (items) => items.flatMap((item) => [item, ...flattened(item.children)]);
const partsOf = ({ subject, comparison, operand }) => [subject, comparison, operand ?? []].flat();

function expectOnlyOperandChanged(files, operand) {
  const [{ file, changes }, ...others] = operand.set(['4242']);
  expect([changes.length, others]).toEqual([1, []]);
  const [{ pointer, value }] = changes;
  const before = String(valueAt(jsonOf(files.get(file)).value, pointer));
  const plain = (written) => written.replace(/\s/g, '').toLowerCase();
  const [start, end] = String(value).split('4242').map(plain);
  expect(plain(before).startsWith(start) && plain(before).endsWith(end), before).toBe(true);
}

describe.skipIf(!CORPUS)('real themes', { timeout: 120_000 }, () => {
  test.each(['neon', 'wec-2025', 'sro', 'fia-universal', 'fia-penalty', 'stardust'])(
    '%s: setting what a block’s pane shows changes no byte, and most conditions are sentences',
    async (name) => {
      const { files } = await loadTheme(join(CORPUS, 'rlt', name));
      const { views, blocks } = design.preview(files);
      const seen = new Set();
      const conditions = [];
      for (const { id: view } of views) {
        const options = optionsFor();
        for (const { id, source } of flattened(blocks.outline(view))) {
          if (seen.has(sourceKey(source))) continue;
          seen.add(sourceKey(source));
          const sheet = blocks.inspect(view, options, { id, source })?.sheet?.();
          if (!sheet) continue;
          const list = sheet.conditions?.list ?? [];
          conditions.push(...list);
          const shown = [
            ...propertiesOf(sheet).filter(
              ({ reset, type, sides, sizing }) => reset && type !== 'field' && !sides && !sizing,
            ),
            ...(sheet.visibility.test ? partsOf(sheet.visibility.test) : []),
            ...list.flatMap(({ content: { tests = [], effects = [] } }) => [
              ...tests.flatMap(partsOf),
              ...effects.flatMap(({ target, value }) => [target, value]),
            ]),
          ];
          const edits = shown.flatMap(({ set, value }) => set(value));
          expect(edits, id).toEqual([]);
          for (const { operand } of list.flatMap(({ content }) => content.tests ?? [])) {
            if (operand) expectOnlyOperandChanged(files, operand);
          }
        }
      }
      const sentences = conditions.filter(({ content }) => typeof content !== 'string');
      expect(sentences.length).toBeGreaterThan(conditions.length / 2);
    },
  );
});
