import { createCanvas, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { optionsFor } from '../../e2e/support/rlt.ts';
import { BLACK, readableOn, WHITE } from '../../shared/color/rgba';
import { allControls } from '../../shared/formats/contract/controls';
import { showsOn } from '../../shared/formats/contract/design';
import { formatById } from '../../shared/formats/registry';
import { measureScene } from '../../shared/legibility/scene-contrast';
import { ColorMixer } from '../../shared/scene/color-mixer';
import { damageBetween, reachOf } from '../../shared/scene/damage';
import { cssFont, SCENE_FONTS } from '../../shared/scene/fonts';
import { createMeasurer } from '../../shared/scene/measurer';
import { areaOf, paintScene } from '../../shared/scene/paint';
import { paintInSteps } from '../../shared/scene/paint-in-steps';
import { Repainter } from '../../shared/scene/repainter';
import { colorSlotAt } from '../../shared/theme/color-slot';
import { jsonOf } from '../../shared/theme/files';
import { withEdits } from '../../shared/theme/edit';
import { loadStarter } from '../workspace/copy';
import { registerFonts } from './render';

const sheet = ({ width, height }) => {
  const picture = createCanvas(width, height);
  return { picture, surface: picture.getContext('2d') };
};
/** Skia smooths an edge a little differently inside a clip. A stale pixel differs by far more. */
const SMOOTHING = 64;
const RESOURCES = { sheet, path: (data) => new Path2D(data), picture: () => undefined };

/** Each colour and number in the theme's JSON. */
function valuesIn(file, value = jsonOf(file).value, pointer = '') {
  if (typeof value === 'object' && value)
    return Object.entries(value).flatMap(([key, inner]) => valuesIn(file, inner, `${pointer}/${key}`));
  const other = typeof value === 'number' ? value + 7 : /^#\w{6,8}$/.test(value) ? '#C81E9A' : undefined;
  return other === undefined ? [] : [{ file: file.path, changes: [{ kind: 'set', pointer, value: other }] }];
}

function worstDifference(ours, scene, zoom) {
  const { width, height } = ours.canvas;
  const whole = sheet({ width, height }).surface;
  paintScene(whole, scene, RESOURCES, zoom);
  return worstBetween(...[ours, whole].map((each) => each.getImageData(0, 0, width, height)));
}

/** A colour counts as far as it shows. */
function worstBetween({ data: got }, { data: right }) {
  const shown = (data, index) => (index % 4 === 3 ? data[index] : (data[index] * data[index | 3]) / 255);
  return got.reduce((most, _, index) => Math.max(most, Math.abs(shown(got, index) - shown(right, index))), 0);
}

async function starterOf(id) {
  const theme = await loadStarter(formatById(id));
  const design = await theme.format.loadDesign();
  await registerFonts(theme, design.preview(theme.files));
  const options = { ...optionsFor(), measure: createMeasurer(sheet({ width: 1, height: 1 }).surface) };
  return { design, files: theme.files, options };
}

test.each(['i99dash', 'brookesia', 'rlt'])(
  '%s: painting only what an edit changed gives the whole picture',
  async (id) => {
    const { design, files, options } = await starterOf(id);
    const edits = [...files.values()].flatMap((file) => (file.kind === 'text' ? valuesIn(file) : []));
    let partial = 0;
    fc.assert(
      fc.property(
        fc.constantFrom(...edits),
        fc.constantFrom(...design.preview(files).views),
        (edit, view) => {
          const screen = design.screens.find((each) => showsOn(view, each));
          const preview = design.preview(files);
          const before = preview.layout(view.id, screen, options);
          const after = preview.next(withEdits(files, [edit])).layout(view.id, screen, options);
          const damage = damageBetween(before, after);
          if (!damage) return;
          if (damage.boxes.length > 0) partial++;
          const zoom = 437 / after.width;
          const { surface } = sheet(areaOf(after, zoom));
          const painter = new Repainter(surface, zoom);
          for (const scene of [before, after]) painter.show(scene, RESOURCES);
          expect(worstDifference(surface, after, zoom)).toBeLessThan(SMOOTHING);
        },
      ),
      { numRuns: 60, endOnFailure: true },
    );
    expect(partial).toBeGreaterThan(2);
  },
);

describe('mixing a colour into the pixels', () => {
  const WIDTH = 240;
  /** Each layer that is painted rounds its result. */
  const ROUNDING = 6;
  /** Skia thickens or thins a letter by its colour, which mixing does not follow. So each text stands as a bar. */
  const barred = (nodes) =>
    nodes.map((node) => {
      if (node.kind === 'text') return { kind: 'rect', box: node.box, fill: node.ink };
      return node.children ? { ...node, children: barred(node.children) } : node;
    });
  function pixelsOf(scene) {
    const area = areaOf(scene, WIDTH / scene.width);
    const { surface } = sheet(area);
    paintScene(surface, { ...scene, nodes: barred(scene.nodes) }, RESOURCES, WIDTH / scene.width);
    return surface.getImageData(0, 0, area.width, area.height);
  }
  const mixerFor = (color, sceneWith) =>
    ColorMixer.from(color, ...[color, BLACK, WHITE].map((each) => pixelsOf(sceneWith(each))));

  test.each(['i99dash', 'brookesia'])('%s: gives the painted picture', async (id) => {
    const { design, files, options } = await starterOf(id);
    const preview = design.preview(files);
    const slots = allControls(design.controls(files)).flatMap(
      ({ kind, source }) => (kind === 'color' && colorSlotAt(files, source, design.alphaOrder)) || [],
    );
    const showings = preview.views.flatMap((view) =>
      design.screens.filter((screen) => showsOn(view, screen)).map((screen) => [view.id, screen]),
    );
    const level = fc.integer({ min: 0, max: 255 });
    const colors = fc.record({ red: level, green: level, blue: level });
    let mixed = 0;
    fc.assert(
      fc.property(fc.constantFrom(...slots), fc.constantFrom(...showings), colors, (slot, showing, color) => {
        const sceneWith = (each) => preview.next(slot.filesWith(each)).layout(...showing, options);
        const mixer = mixerFor(slot.color, sceneWith);
        if (!mixer) return;
        mixed++;
        expect(worstBetween(mixer.pixelsWith(color), pixelsOf(sceneWith(color)))).toBeLessThan(ROUNDING);
        expect(worstBetween(mixer.pixelsWith(slot.color), pixelsOf(sceneWith(slot.color)))).toBe(0);
      }),
      { numRuns: 25, endOnFailure: true },
    );
    expect(mixed).toBeGreaterThan(20);
  });

  test('is refused where another colour is chosen to stand out against it', () => {
    const box = { x: 0, y: 0, width: WIDTH, height: 10 };
    const sceneWith = (ground) => ({
      ...box,
      density: 1,
      nodes: [{ kind: 'rect', box, fill: { color: readableOn(ground) } }],
    });
    expect(mixerFor(BLACK, sceneWith)).toBeUndefined();
  });
});

describe('behind many nodes', () => {
  const rect = (box, red, alpha) => ({
    kind: 'rect',
    box,
    fill: { color: { red, green: 90, blue: 0, alpha } },
  });
  const ALL = { x: 0, y: 0, width: 200, height: 100 };
  const tile = (index) => ({ x: (index % 20) * 10, y: Math.floor(index / 20) * 8, width: 12, height: 6 });
  /** A ground, 120 tiles, a veil and 120 more tiles. @param reds By the node's place in that order. */
  const sceneOf = (reds, isTransparent) => ({
    ...ALL,
    density: 1,
    isTransparent,
    nodes: Array.from({ length: 242 }, (_, index) =>
      rect(index % 121 === 0 ? ALL : tile(index), reds[index] ?? 0, 0.5),
    ),
  });

  test('any run of edits gives the whole picture', () => {
    const edit = fc.tuple(fc.constantFrom(0, 5, 121, 241), fc.constantFrom(0, 128, 255));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 6 }), fc.boolean(), (edits, isTransparent) => {
        const { surface } = sheet(ALL);
        const [painter, reds] = [new Repainter(surface, 1), {}];
        for (const [index, red] of edits) {
          const scene = sceneOf(Object.assign(reds, { [index]: red }), isTransparent);
          painter.show(scene, RESOURCES);
          expect(worstDifference(surface, scene, 1)).toBeLessThan(5);
        }
      }),
      { numRuns: 25 },
    );
  });

  test('a node that comes or goes behind them is all that is painted', () => {
    const { surface } = sheet(ALL);
    const painter = new Repainter(surface, 1);
    const plain = sceneOf([], true);
    const added = rect(tile(30), 255, 1);
    const fuller = { ...plain, nodes: [added, ...sceneOf([], true).nodes] };
    expect(damageBetween(plain, fuller)).toEqual({ boxes: [added.box], unchanged: 242 });
    for (const scene of [plain, fuller, plain]) {
      painter.show(scene, RESOURCES);
      expect(worstDifference(surface, scene, 1)).toBeLessThan(5);
    }
  });

  test('a second edit to the ground paints the ground alone', () => {
    const { surface } = sheet(ALL);
    const painter = new Repainter(surface, 1);
    for (const red of [1, 2]) painter.show(sceneOf([red], true), RESOURCES);
    const [fills, sheets] = [vi.spyOn(surface, 'fillRect'), vi.fn(sheet)];
    painter.show(sceneOf([3], true), { ...RESOURCES, sheet: sheets });
    expect(fills).toHaveBeenCalledTimes(1);
    expect(sheets).not.toHaveBeenCalled();
  });
});

test.each(SCENE_FONTS)(
  'no plain letter of $family $weight reaches further than is repainted',
  async ({ family, weight }) => {
    await registerFonts({}, { fonts: [] });
    const font = { families: [family], size: 100, weight };
    const { surface } = sheet({ width: 1, height: 1 });
    surface.font = cssFont(font);
    for (let code = 33; code < 127; code++) {
      const text = String.fromCharCode(code);
      const ink = surface.measureText(text);
      const reach = reachOf({
        kind: 'text',
        text,
        font,
        baseline: 0,
        box: { x: 0, y: 0, width: ink.width, height: 0 },
      });
      expect(-ink.actualBoundingBoxLeft, text).toBeGreaterThanOrEqual(reach.x);
      expect(ink.actualBoundingBoxRight, text).toBeLessThanOrEqual(reach.x + reach.width);
      expect(-ink.actualBoundingBoxAscent, text).toBeGreaterThanOrEqual(reach.y);
      expect(ink.actualBoundingBoxDescent, text).toBeLessThanOrEqual(reach.y + reach.height);
    }
  },
);

describe.each(['i99dash', 'brookesia', 'rlt'])('%s, with pauses', (id) => {
  async function firstScene() {
    const { design, files, options } = await starterOf(id);
    const preview = design.preview(files);
    const [view] = preview.views;
    const screen = design.screens.find((each) => showsOn(view, each));
    return { scene: preview.layout(view.id, screen, options), measure: options.measure };
  }

  test.each([false, true])('paints the same pixels (RGB565: %s)', async (isRgb565) => {
    const scene = { ...(await firstScene()).scene, isRgb565 };
    const zoom = 437 / scene.width;
    const { surface } = sheet(areaOf(scene, zoom));
    const pause = vi.fn();
    await paintInSteps(surface, scene, RESOURCES, zoom, pause);
    expect(worstDifference(surface, scene, zoom)).toBe(0);
    expect(pause.mock.calls.length).toBeGreaterThan(3);
  });

  test('measures the same contrasts, and stops when a pause throws', async () => {
    const { scene, measure } = await firstScene();
    const host = { resources: RESOURCES, measure };
    const atOnce = await measureScene(scene, host);
    expect(atOnce).not.toEqual([]);
    expect(await measureScene(scene, { ...host, pause: vi.fn() })).toEqual(atOnce);
    const pause = vi.fn().mockResolvedValueOnce().mockRejectedValue(new Error('A key came.'));
    await expect(measureScene(scene, { ...host, pause })).rejects.toThrow('A key came.');
    expect(pause).toHaveBeenCalledTimes(2);
  });
});
