import { describe, expect, test } from 'vitest';
import { picture } from '../../../../../e2e/support/fixtures.ts';
import { each, LAYER, shape, stack, text, use } from '../../../../../e2e/support/rlt.ts';
import { designing } from '../../../../../e2e/support/rlt-sheets.ts';
import { searchFields } from '../../../contract/data';

const STYLES = { 'styles/s.json': { StyleName: 'Loud', FontSize: 30, Width: 80, MarginLeft: 3 } };
const VARIABLES = { 'globals/global_vars.json': { Accent: '#FF0000', ForegroundDefault: '#FFFFFF' } };
const TEMPLATE = '/BlockRoot/ItemStackOptions/ItemTemplate';
const inRows = (block, others) =>
  designing(each('{Session.Drivers}', block, { Limit: 4 }), { ...VARIABLES, ...others }, TEMPLATE);
const labels = ({ sections }) => sections.flatMap(({ rows }) => rows.flat().map(({ label }) => label));

describe('properties', () => {
  test('only what acts on the block is shown, by its type and its parent', async () => {
    const shown = async (root) => labels((await designing(root, {}, '/BlockRoot/Items/0')).sheet());
    const inRow = await shown(stack([shape(4, 4)]));
    expect(inRow).toEqual(expect.arrayContaining(['Vertical alignment', 'Margin', 'Fill']));
    expect(inRow.filter((label) => ['Horizontal alignment', 'X', 'Font'].includes(label))).toEqual([]);
    const onCanvas = await shown({ BlockType: 'canvas', Items: [text('A')] });
    expect(onCanvas).toEqual(expect.arrayContaining(['X', 'Y', 'Font']));
    expect(onCanvas.filter((label) => /alignment|Margin/.test(label))).toEqual([]);
  });

  test('an inherited value says where it is from, and is overridden on the block', async () => {
    const block = await designing(text('A', { Style: 'Loud' }), { ...STYLES, ...VARIABLES });
    expect(block.property('Font size')).toMatchObject({
      result: '30',
      from: { label: 'Loud' },
      reset: undefined,
    });
    expect(block.property('Colour')).toMatchObject({ color: { red: 255 }, from: { label: 'the theme' } });
    expect(block.apply(block.property('Font size').set(['12'])).FontSize).toBe(12);
    expect(block.json('styles/s.json').FontSize).toBe(30);
    expect(block.apply(block.property('Font size').reset())).not.toHaveProperty('FontSize');
  });

  test('a size is fixed, hugs or fills, whichever keys said so before', async () => {
    const block = await designing(text('AAAA', { StretchWidth: true }));
    const size = (mode) => block.apply(block.property('Width').sizing.set(mode));
    expect(block.property('Width').sizing.mode).toBe('fill');
    expect(size('hug')).toEqual(text('AAAA'));
    expect(size('fixed')).toEqual(text('AAAA', { Width: 40 }));
    expect(size('fill')).toEqual(text('AAAA', { Width: '*' }));
    const styled = await designing(text('A', { Style: 'Loud' }), STYLES);
    expect(styled.apply(styled.property('Width').sizing.set('hug')).Width).toBe('auto');
  });

  test('one side of a margin is written into its shorthand, and all sides replace the single ones', async () => {
    const block = await designing(text('A', { Margin: '1,2', MarginTop: 9, Style: 'Loud' }), STYLES);
    expect(block.property('Margin').sides.map(({ result }) => result)).toEqual(['3', '9', '1', '2']);
    expect(block.apply(block.property('Margin').sides[2].set(['7'])).Margin).toBe('3,9,7,2');
    expect(block.apply(block.property('Margin').set(['5']))).toEqual(
      text('A', { Margin: '5', Style: 'Loud', MarginLeft: 5 }),
    );
  });

  test('the value under a trigger is edited, and not the trigger’s', async () => {
    const Triggers = [{ Condition: true, Property: 'Background', Value: '#00FF00' }];
    const block = await designing(text('A', { Triggers }));
    expect(block.property('Background').note).toContain('A condition changes');
    expect(block.apply(block.property('Background').set(['#0000FF']))).toMatchObject({
      Background: '#0000FF',
      Triggers,
    });
  });

  test('a header’s text is edited in its column, and never in place of the header’s template', async () => {
    const typedIn = async (column) => {
      const TableOptions = {
        ItemsSource: '{Session.Drivers}',
        HeaderTemplate: text('', { Width: 9 }),
        Columns: [{ ...column, Template: text('A') }],
      };
      const block = await designing(
        { BlockType: 'table', TableOptions },
        {},
        '/BlockRoot/TableOptions/HeaderTemplate',
      );
      expect(block.apply(block.property('Text').set(['New'])).BlockType).toBe('text');
      return block.json(LAYER).BlockRoot.TableOptions.Columns[0].Header;
    };
    expect([await typedIn({ Header: 'Old' }), await typedIn({})]).toEqual(['New', undefined]);
  });

  test('a component block shows its arguments, given or not, and its root’s values', async () => {
    const card = { 'components/c.json': { ComponentName: 'Card', ...text('<{who}> <more>', { Width: 50 }) } };
    const block = await inRows(use('Card', { who: 'Item.Driver.Name' }), card);
    expect(block.property('who').value).toMatchObject([{ label: 'Driver › Name' }]);
    expect(block.property('Width')).toMatchObject({ result: '50', from: { label: 'Card' } });
    expect(block.apply(block.property('more').set(['!'])).ComponentOptions.Vars).toEqual({
      who: 'Item.Driver.Name',
      more: '!',
    });
  });

  test('a value becomes an option under a free name, and the picture stays', async () => {
    const block = await designing(text('A', { FontSize: 12 }), VARIABLES);
    const make = (property, name) => block.apply(property.makeOption.make([name]).edits);
    expect(make(block.property('Font size'), 'accent').FontSize).toBe('{Accent2}');
    expect(make(block.sheet().visibility.property, 'Show it').RenderIf).toBe('{ShowIt}');
    expect(block.json('globals/public_properties.json').Properties).toEqual([
      { Name: 'Accent2', PublicName: 'accent', Type: 'Integer', DefaultValue: 12, MinimumValue: 1 },
      { Name: 'ShowIt', PublicName: 'Show it', Type: 'Bool', DefaultValue: true },
    ]);
    expect(block.property('Font size').result).toBe('12');
    expect(() => make(block.property('Text'), 'Show it')).toThrow('already');
    expect(block.warnings()).toEqual([]);
  });
});

describe('data', () => {
  test('the picker has the row’s fields in plain words with samples, also for a block that is empty', async () => {
    const block = await inRows(text(''));
    const fields = block.property('Text').fields();
    expect(fields[0]).toMatchObject({ label: 'Driver › Name', group: 'This row', sample: 'Nico Nosecone' });
    expect(searchFields(fields, 'position')[0].label).toBe('Position');
    const outside = await designing(text('A'));
    expect(
      outside
        .property('Text')
        .fields()
        .filter(({ group }) => group === 'This row'),
    ).toEqual([]);
  });

  test('a field is bound within text and converted, and typed brackets stay text', async () => {
    const block = await inRows(text('A'));
    const name = block.field('Text', 'Driver › Name');
    const [upper] = block.property('Text').conversions(name);
    expect(upper).toMatchObject({ label: 'UPPER CASE', sample: 'NICO NOSECONE' });
    expect(block.apply(block.property('Text').set(['{1} ', { ...name, conversion: upper }])).Source).toBe(
      '//{1//} {Item.Driver.Name, Converter=StringToUpperString}',
    );
    expect(block.property('Text').result).toBe('{1} NICO NOSECONE');
  });

  test('an image is offered flags and the theme’s pictures, and no words', async () => {
    const block = await inRows({ BlockType: 'image' }, { 'images/a.png': picture(2, 2) });
    expect(block.field('Picture', 'a.png')).toBe('a.png');
    expect(block.field('Picture', 'Driver › Name')).toBeUndefined();
    expect(block.apply(block.property('Picture').set([block.field('Picture', 'Driver › Flag')])).Source).toBe(
      '{Item.Driver.Nationality.LogotypePath}',
    );
  });

  test('a list’s items, order, limit and filter are chosen', async () => {
    const block = await designing(each('', text('{Item.Position}')));
    const choose = (label, field) => block.apply(block.property(label).set([block.field(label, field)]));
    choose('Items', 'Session › Drivers');
    choose('Order by', 'Position');
    block.apply(block.property('Direction of the order').set(['descending']));
    block.apply(block.property('Limit').set(['3']));
    expect(choose('Only where', 'Is finished').ItemStackOptions).toMatchObject({
      ItemSource: '{Session.Drivers}',
      OrderByDescending: 'Position',
      Limit: 3,
      FilterMember: 'IsFinished',
      FilterMemberValue: 'True',
    });
    expect(block.warnings()).toEqual([]);
  });
});

describe('conditions', () => {
  test('a sentence is added, reworded and removed, and counts the rows that match', async () => {
    const block = await inRows(stack([text('A')]));
    const first = () => block.sheet().conditions.list[0];
    const field = (label) =>
      block
        .sheet()
        .conditions.fields()
        .find((each) => each.label === label).piece;
    expect(block.apply(block.sheet().conditions.add(field('Position'))).Triggers).toEqual([
      {
        Condition: '{Item.Position, Converter=NumberEquals, Parameter=1}',
        Property: 'Background',
        Value: '{Accent}',
      },
    ]);
    expect(first().matches).toEqual({ count: 1, total: 4 });
    block.apply(first().content.tests[0].comparison.set(['NumberGreater']));
    block.apply(first().content.tests[0].operand.set(['2']));
    expect(first().matches.count).toBe(2);
    block.apply(first().content.additions[1].add(field('Driver › Name')));
    expect(first().matches.count).toBe(3);
    expect(block.apply(first().content.addEffect()).Triggers[0].Setters).toHaveLength(2);
    expect(block.warnings()).toEqual([]);
    expect(block.apply(first().remove())).toEqual(stack([text('A')]));
  });

  test('“Show when” counts the rows that are switched off too, in a table’s cell', async () => {
    const Template = text('A', { RenderIf: '{Item.Position, Converter=NumberLess, Parameter=3}' });
    const table = {
      BlockType: 'table',
      TableOptions: { ItemsSource: '{Session.Drivers}', Limit: 5, Columns: [{ Template }] },
    };
    const block = await designing(table, {}, '/BlockRoot/TableOptions/Columns/0/Template');
    const { test: shown, matches, property } = block.sheet().visibility;
    expect([shown.subject.value[0].label, shown.operand.result, matches]).toEqual([
      'Position',
      '3',
      { count: 2, total: 5 },
    ]);
    expect(block.apply(property.set(['true']))).toEqual(text('A'));
  });

  test('a named trigger is read where it is defined, and only its use is removed', async () => {
    const Gold = {
      TriggerName: 'Gold',
      Condition: '{Item.Position}',
      ConditionValue: 1,
      Property: 'Opacity',
      Value: 5,
    };
    const block = await inRows(text('A', { Triggers: [{ Trigger: 'Gold' }] }), { 'triggers/t.json': Gold });
    const [{ content, sharing, remove }] = block.sheet().conditions.list;
    expect(sharing).toContain('"Gold"');
    block.apply(content.effects[0].value.set(['9']));
    expect(block.apply(remove())).toEqual(text('A'));
    expect(block.json('triggers/t.json')).toEqual({ ...Gold, Value: 9 });
  });

  test('an intricate condition is shown as written, and stays when another is added', async () => {
    const intricate = {
      Condition: '{{Item.Position, Converter=NumberAdd, Parameter=1}, Converter=NumberIsOdd}',
      Property: 'Opacity',
      Value: 5,
    };
    const block = await inRows(text('A', { Triggers: [intricate] }));
    const before = block.text(LAYER);
    const { list, add, fields } = block.sheet().conditions;
    expect(list[0]).toMatchObject({
      content: expect.stringContaining(intricate.Condition),
      matches: { count: 2 },
    });
    block.apply(add(fields()[0].piece));
    block.apply(block.sheet().conditions.list[1].remove());
    expect(block.text(LAYER)).toBe(before);
  });
});
