// Paints a scene three times: with each text as a block of its number, with no text, and with each as a block of its
// ink. The first says which pixels are whose, however they were turned, clipped or covered.
import { BLACK, fade, luminanceOf, ratioOf, sameRgb, type Rgba } from '../color/rgba';
import type { Box, Size } from '../scene/box';
import { areaOf, paintScene } from '../scene/paint';
import { paintInSteps, type Pause } from '../scene/paint-in-steps';
import {
  isBranch,
  sourcesOf,
  type Ink,
  type LeafNode,
  type Scene,
  type SceneNode,
  type TextMeasurer,
} from '../scene/scene';
import type { PaintResources, Surface } from '../scene/surface';
import { CAPITAL_HEIGHT, marksOf, type Mark } from './marks';
import { isLargeText, type Measurement } from './measurement';
import { boundsOf, colorOf, PixelRuns, readerOf } from './pixels';

/**
 * Where a mark shows, and the ground at some of those pixels. These outlast many steps. As objects they would fill
 * the old heap, whose collection a key press must wait for.
 */
interface Sampled {
  mark: Mark;
  bounds: Box;
  pixels: Uint32Array;
  /** As 0xRRGGBB. */
  grounds: Uint32Array;
}

export interface Canvases<Picture, Path> {
  resources: PaintResources<Picture, Path>;
  measure: TextMeasurer;
  /** Called often, for a host that has other things to do. */
  pause?: Pause;
}

/** The smallest text is painted this tall, in pixels, unless the format asks for less. */
const SAMPLED_TEXT = 10;
const MOST_PIXELS = 2_000_000;
const PIXELS_IN_STEP = 100_000;
const SAMPLES = 600;
const MOST_MARKS = 0xffff;
/** This share of the worst pixels is passed over: a hairline or a star behind a word does not hide it. */
const TOLERATED = 0.03;
/** What has less than this showing is covered, or the shadow of another text. */
const LEAST_VISIBLE = 0.3;
/** A layer that hides this much, such as a dialog's scrim, makes what is under it inactive. */
const COVERING = 0.3;

export async function measureScene<Picture extends Size, Path>(
  scene: Scene,
  canvases: Canvases<Picture, Path>,
  sampledText = SAMPLED_TEXT,
): Promise<Measurement[]> {
  const marks = marksOf(scene, canvases.measure).slice(0, MOST_MARKS);
  if (marks.length === 0) return [];
  const smallest = marks.reduce((least, { box }) => Math.min(least, box.height / CAPITAL_HEIGHT), Infinity);
  const zoom = Math.min(
    1,
    sampledText / (smallest * scene.density),
    Math.sqrt(MOST_PIXELS / (scene.width * scene.height)),
  );
  const { picture, surface } = canvases.resources.sheet(areaOf(scene, zoom));
  try {
    return await measureMarks(scene, marks, surface, zoom, canvases);
  } finally {
    // Frees its pixels without waiting for a garbage collection.
    picture.width = picture.height = 1;
  }
}

async function measureMarks<Picture extends Size, Path>(
  scene: Scene,
  marks: readonly Mark[],
  surface: Surface<Picture, Path>,
  zoom: number,
  { resources, pause }: Canvases<Picture, Path>,
): Promise<Measurement[]> {
  const size = areaOf(scene, zoom);
  const paint = async (nodes: readonly SceneNode[], isRgb565 = scene.isRgb565): Promise<void> => {
    const changed = { ...scene, nodes, isRgb565 };
    if (pause) await paintInSteps(surface, changed, resources, zoom, pause);
    else paintScene(surface, changed, resources, zoom);
  };
  const numbered = new Map(marks.map((mark, index) => [mark.node, { ...mark, index }]));
  const withBlocks = (
    inkOf: (ink: Ink, index: number) => Ink | undefined,
    nodes = scene.nodes,
  ): SceneNode[] =>
    mapLeaves(nodes, (node) => {
      if (node.kind !== 'text' && node.kind !== 'icon') return node;
      const mark = numbered.get(node);
      const fill = mark && inkOf(node.ink, mark.index);
      return mark && fill ? { kind: 'rect', box: mark.box, fill, isSnapped: true } : [];
    });

  await paint(
    withBlocks((_, index) => ({ color: colorFor(index + 1) }), coversOf(scene.nodes)),
    false,
  );
  const owned = marks.map(() => new PixelRuns());
  const rowsInStep = Math.ceil(PIXELS_IN_STEP / size.width);
  for (let row = 0; row < size.height; row += rowsInStep) {
    await pause?.();
    const { data } = surface.getImageData(0, row, size.width, Math.min(rowsInStep, size.height - row));
    sortOut(data, row * size.width, owned);
  }

  await paint(withBlocks(() => undefined));
  const sampled: Sampled[] = [];
  for (const [index, mark] of marks.entries()) {
    const least = Math.max(1, mark.box.width * mark.box.height * (scene.density * zoom) ** 2 * LEAST_VISIBLE);
    const shown = owned[index]?.pixels() ?? [];
    if (shown.length < least) continue;
    await pause?.();
    const { rgbAt, isOpaqueAt } = readerOf(surface, boundsOf(shown, size.width), size.width);
    // Where a picture is left clear, the ground is whatever it is later posted on.
    const pixels = shown.filter(isOpaqueAt);
    if (pixels.length < least) continue;
    const samples = samplesOf(pixels);
    sampled.push({
      mark,
      bounds: boundsOf(pixels, size.width),
      pixels: samples,
      grounds: samples.map(rgbAt),
    });
  }

  await paint(withBlocks((ink) => ink));
  const measurements: Measurement[] = [];
  for (const each of sampled) {
    await pause?.();
    measurements.push(...judge(each, readerOf(surface, each.bounds, size.width).rgbAt, size));
  }
  return measurements;
}

/** Gives each pixel to the mark whose number it shows. */
function sortOut(numbers: Uint8ClampedArray, firstPixel: number, owned: readonly PixelRuns[]): void {
  for (let at = 0; at < numbers.length; at += 4) {
    const rgb = ((numbers[at] ?? 0) << 16) | ((numbers[at + 1] ?? 0) << 8) | (numbers[at + 2] ?? 0);
    const number = Math.imul(rgb, SCATTER.back) & SCATTER.mask;
    if (number > 0 && number <= owned.length) owned[number - 1]?.add(firstPixel + at / 4);
  }
}

function samplesOf(pixels: readonly number[]): Uint32Array {
  // An odd stride does not keep to one column.
  const stride = Math.floor(pixels.length / SAMPLES) | 1;
  return new Uint32Array(pixels.filter((_, index) => index % stride === 0));
}

function judge(
  { mark: { node, opacity, grounds: layers }, bounds, pixels, grounds }: Sampled,
  inkAt: (pixel: number) => number,
  { width, height }: Size,
): Measurement[] {
  const all = Array.from(pixels, (pixel, index) => {
    const [behind, ink] = [colorOf(grounds[index] ?? 0), colorOf(inkAt(pixel))];
    const luminance = luminanceOf(behind);
    return { behind, ink, luminance, ratio: ratioOf(luminance, luminanceOf(ink)) };
  });
  // A picture in front leaves no trace of the ink.
  const samples = all.filter(
    ({ behind, ink }) =>
      !sameRgb(behind, ink) || sameRgb(ink, node.ink.color) || node.ink.color.alpha * opacity < 1,
  );
  const ranked = (key: 'ratio' | 'luminance', shares: readonly number[]): typeof samples => {
    samples.sort((a, b) => a[key] - b[key]);
    return shares.flatMap((share) => samples[Math.floor((samples.length - 1) * share)] ?? []);
  };
  const [worst] = ranked('ratio', [TOLERATED]);
  if (!worst) return [];

  return [
    {
      text: node.kind === 'text' ? node.text : undefined,
      isLarge: node.kind === 'icon' || isLargeText(node.font.size, node.font.weight),
      ratio: worst.ratio,
      ink: fade(node.ink.color, opacity),
      grounds: [worst, ...ranked('luminance', [TOLERATED, 0.25, 0.5, 0.75, 1 - TOLERATED])].map(
        ({ behind }) => behind,
      ),
      inkSources: [node.ink.source ?? [], node.ink.through ?? []].flat(),
      groundSources: layers.flatMap(sourcesOf),
      picture: layers.find((layer) => layer.kind === 'image')?.path,
      fixedInk: node.ink.fixed,
      isAdvisory: node.ink.isAdvisory,
      spot: {
        x: bounds.x / width,
        y: bounds.y / height,
        width: bounds.width / width,
        height: bounds.height / height,
      },
    },
  ];
}

function mapLeaves(nodes: readonly SceneNode[], change: (node: LeafNode) => SceneNode | []): SceneNode[] {
  return nodes.flatMap((node) =>
    isBranch(node) ? { ...node, children: mapLeaves(node.children, change) } : change(node),
  );
}

/** The marks, unfaded and untinted, and in black what covers them. */
function coversOf(nodes: readonly SceneNode[], opacity = 1): SceneNode[] {
  return nodes.flatMap((node): SceneNode | [] => {
    if (node.kind === 'clip') return { ...node, children: coversOf(node.children, opacity) };
    if (node.kind === 'group')
      return {
        ...node,
        tint: undefined,
        opacity: 1,
        children: coversOf(node.children, opacity * (node.opacity ?? 1)),
      };
    if (node.kind === 'text' || node.kind === 'icon') return node;
    const isCover =
      node.kind === 'rect' &&
      !node.blur &&
      node.fill &&
      'color' in node.fill &&
      node.fill.color.alpha * opacity >= COVERING;
    return isCover ? { ...node, fill: { color: BLACK }, stroke: undefined, backdropBlur: undefined } : [];
  });
}

/**
 * Numbers are scattered over all 24 bits by a multiplier and its inverse. A blend at a block's edge then almost never
 * reads as a mark's number, and so is nobody's pixel.
 */
const SCATTER = { there: 0x3779b1, back: 0x8b2f51, mask: 0xffffff };

function colorFor(number: number): Rgba {
  return colorOf(Math.imul(number, SCATTER.there) & SCATTER.mask);
}
