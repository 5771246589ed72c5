import { expect, test } from 'vitest';
import { optionsFor, shape, stack, themeFiles, use as call } from '../../../e2e/support/rlt';
import { design } from '../../../shared/formats/rlt/design';
import { allFrames } from '../blocks/frames';
import { brushed } from './brushing';
import { landingFor } from './landing';

const named = (Name, block, more = {}) => ({ ...block, Name, ...more });
const card = (name) => named(name, stack([named(`${name} dot`, shape(100, 100))]));

/** A row of two cards at 0, 0, a component at 0, 200, a loose shape at 500, 500, and a table at 0, 800. */
async function board() {
  const Columns = [
    named('narrow', { Template: shape(20, 50) }),
    named('wide', { Template: stack([shape(200, 50)]) }),
  ];
  const TableOptions = { ItemsSource: '{Session.Drivers}', Limit: 2, Columns };
  const Items = [
    named(
      'row',
      stack([named('off', shape(9, 9), { RenderIf: false }), card('a'), card('b')], { Spacing: 20 }),
    ),
    named('use', call('Panel'), { PositionY: 200 }),
    named('loose', shape(20, 20), { PositionX: 500, PositionY: 500 }),
    named('table', { BlockType: 'table', PositionY: 800, TableOptions }),
  ];
  const files = await themeFiles(named('page', { BlockType: 'canvas', Width: 1000, Height: 1000, Items }), {
    'components/Panel.json': named('panel', stack([shape(200, 200)]), { ComponentName: 'Panel' }),
  });
  const { blocks } = design.preview(files);
  const [roots, outline] = [blocks.arranging('main', optionsFor()).frames(), blocks.outline('main')];
  const flat = (items) => items.flatMap((item) => [item, ...flat(item.children)]);
  const itemOf = (name) => flat(outline).find(({ label }) => label === name);
  const nameOf = ({ choice }) => flat(outline).find(({ id }) => id === choice.id).label;
  const frameOf = (name) => allFrames(roots).find((frame) => nameOf(frame) === name);
  return {
    landing(x, y, { dragged = [], selected = [] } = {}) {
      const selection = selected.map((name) => ({ path: [itemOf(name)] }));
      const found = landingFor(
        { roots, outline, selected: selection },
        { x, y, pixel: 1 },
        dragged.map(frameOf),
      );
      return found.parent.flow === 'free'
        ? [nameOf(found.parent), found.to.point]
        : [nameOf(found.parent), found.to.index];
    },
    brush: (x, y, toX, toY) => brushed(roots, { x, y }, { x: toX, y: toY }).map(nameOf),
  };
}

test('a block lands in the innermost container, or beside it at its very end', async () => {
  const { landing } = await board();
  expect(landing(70, 50)).toEqual(['a', 1]);
  expect(landing(97, 50)).toEqual(['row', 2]);
  expect(landing(700, 50)).toEqual(['page', { x: 700, y: 50 }]);
});

test('a card changes places with one like it, and a small block enters it', async () => {
  const { landing } = await board();
  expect(landing(190, 50, { dragged: ['a'] })).toEqual(['row', 3]);
  expect(landing(190, 50, { dragged: ['loose'] })).toEqual(['b', 1]);
});

test('a column changes places with a wider one, which any other block enters', async () => {
  const { landing } = await board();
  expect(landing(180, 820, { dragged: ['narrow'] })).toEqual(['table', 2]);
  expect(landing(180, 820, { dragged: ['loose'] })).toEqual(['row', 1]);
});

test('a block never lands in itself', async () => {
  expect((await board()).landing(50, 50, { dragged: ['row'] })[0]).toBe('page');
});

test('a component takes a block only while the selection lies in it', async () => {
  const { landing } = await board();
  expect(landing(50, 300)[0]).toBe('page');
  expect(landing(50, 300, { selected: ['panel'] })).toEqual(['panel', 0]);
});

test('a marquee takes what it reaches on a canvas, and elsewhere what it encloses', async () => {
  const { brush } = await board();
  expect(brush(600, 600, 150, 300)).toEqual(['use', 'loose']);
  expect(brush(110, 0, 400, 150)).toEqual(['b']);
  expect(brush(600, 600, 700, 700)).toEqual([]);
});
