// Paints a scene three times: with no text, with each text as a block of its ink, and with each as a block of its
// number. The third says which pixels are whose, however they were turned, clipped or covered.
import { BLACK, fade, luminanceOf, ratioOf, sameRgb, type Rgba } from '../color/rgba';
import { centerOf, contains, inset, type Box, type Size } from '../scene/box';
import { paintScene } from '../scene/paint';
import { paintInSteps, type Pause } from '../scene/paint-in-steps';
import {
  isBranch,
  sourcesOf,
  type IconNode,
  type Ink,
  type LeafNode,
  type Scene,
  type SceneNode,
  type TextMeasurer,
  type TextNode,
} from '../scene/scene';
import type { PaintResources } from '../scene/surface';
import { isLargeText, type Measurement } from './measurement';

interface Mark {
  node: TextNode | IconNode;
  box: Box;
  opacity: number;
  /** The last thing painted under its middle. */
  ground?: LeafNode;
}

export interface Canvases<Picture, Path> {
  resources: PaintResources<Picture, Path>;
  measure: TextMeasurer;
  /** Called often, for a host that has other things to do. */
  pause?: Pause;
}

/** The smallest text is painted this tall, in pixels. */
const SAMPLED_TEXT = 10;
const MOST_PIXELS = 2_000_000;
const BYTES_IN_STEP = 4 * 100_000;
const MOST_MARKS = 0xffff;
/** This share of the worst pixels is passed over: a hairline or a star behind a word does not hide it. */
const TOLERATED = 0.03;
/** What has less than this showing is covered, or the shadow of another text. */
const LEAST_VISIBLE = 0.3;
/** A layer that hides this much, such as a dialog's scrim, makes what is under it inactive. */
const COVERING = 0.3;
const CAPITAL_HEIGHT = 0.72;

export async function measureScene<Picture extends Size, Path>(
  scene: Scene,
  { resources, measure, pause }: Canvases<Picture, Path>,
): Promise<Measurement[]> {
  const marks = marksOf(scene, measure).slice(0, MOST_MARKS);
  if (marks.length === 0) return [];
  const smallest = marks.reduce((least, { box }) => Math.min(least, box.height / CAPITAL_HEIGHT), Infinity);
  const zoom = Math.min(
    1,
    SAMPLED_TEXT / (smallest * scene.density),
    Math.sqrt(MOST_PIXELS / (scene.width * scene.height)),
  );
  const size = { width: Math.ceil(scene.width * zoom), height: Math.ceil(scene.height * zoom) };
  const { surface } = resources.sheet(size);
  const paint = async (
    nodes: readonly SceneNode[],
    isRgb565 = scene.isRgb565,
  ): Promise<Uint8ClampedArray> => {
    const changed = { ...scene, nodes, isRgb565 };
    if (pause) await paintInSteps(surface, changed, resources, zoom, pause);
    else paintScene(surface, changed, resources, zoom);
    await pause?.();
    return surface.getImageData(0, 0, size.width, size.height).data;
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
  const grounds = await paint(withBlocks(() => undefined));
  const inks = await paint(withBlocks((ink) => ink));
  const numbers = await paint(
    withBlocks((_, index) => ({ color: colorFor(index + 1) }), coversOf(scene.nodes)),
    false,
  );

  const owned = marks.map((): number[] => []);
  for (let from = 0; from < numbers.length; from += BYTES_IN_STEP) {
    await pause?.();
    sortOut(numbers.subarray(0, from + BYTES_IN_STEP), from, grounds, owned);
  }
  const measurements: Measurement[] = [];
  for (const [index, mark] of marks.entries()) {
    const pixels = owned[index] ?? [];
    const area = mark.box.width * mark.box.height * (scene.density * zoom) ** 2;
    if (pixels.length === 0 || pixels.length < area * LEAST_VISIBLE) continue;
    await pause?.();
    measurements.push(...judge(mark, pixels, { grounds, inks, ...size }));
  }
  return measurements;
}

/** Gives each pixel from this byte on to the mark whose number it shows. */
function sortOut(
  numbers: Uint8ClampedArray,
  from: number,
  grounds: Uint8ClampedArray,
  owned: readonly number[][],
): void {
  for (let at = from; at < numbers.length; at += 4) {
    const number = (numbers[at] ?? 0) * 256 + (numbers[at + 1] ?? 0);
    // Where a picture is left clear, the ground is whatever it is later posted on.
    if (number > 0 && numbers[at + 2] === checkOf(number) && (grounds[at + 3] ?? 0) > 250)
      owned[number - 1]?.push(at);
  }
}

function judge(
  { node, opacity, ground }: Mark,
  pixels: readonly number[],
  {
    grounds,
    inks,
    width,
    height,
  }: { grounds: Uint8ClampedArray; inks: Uint8ClampedArray; width: number; height: number },
): Measurement[] {
  const colorAt = (data: Uint8ClampedArray, at: number): Rgba => ({
    red: data[at] ?? 0,
    green: data[at + 1] ?? 0,
    blue: data[at + 2] ?? 0,
    alpha: 1,
  });
  // An odd stride does not keep to one column.
  const stride = Math.floor(pixels.length / 600) | 1;
  const samples = pixels
    .filter((_, index) => index % stride === 0)
    .map((at) => {
      const [behind, ink] = [colorAt(grounds, at), colorAt(inks, at)];
      const luminance = luminanceOf(behind);
      return { behind, ink, luminance, ratio: ratioOf(luminance, luminanceOf(ink)) };
    })
    // A picture in front leaves no trace of the ink.
    .filter(
      ({ behind, ink }) =>
        !sameRgb(behind, ink) || sameRgb(ink, node.ink.color) || node.ink.color.alpha * opacity < 1,
    );
  const ranked = (key: 'ratio' | 'luminance', shares: readonly number[]): typeof samples => {
    samples.sort((a, b) => a[key] - b[key]);
    return shares.flatMap((share) => samples[Math.floor((samples.length - 1) * share)] ?? []);
  };
  const [worst] = ranked('ratio', [TOLERATED]);
  if (!worst) return [];

  let [left, right] = [width, 0];
  for (const at of pixels)
    [left, right] = [Math.min(left, (at / 4) % width), Math.max(right, (at / 4) % width)];
  const [top = 0, bottom = 0] = [pixels[0], pixels.at(-1)].map((at = 0) => Math.floor(at / 4 / width));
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
      groundSources: ground ? sourcesOf(ground) : [],
      spot: {
        x: left / width,
        y: top / height,
        width: (right + 1 - left) / width,
        height: (bottom + 1 - top) / height,
      },
    },
  ];
}

function marksOf(scene: Scene, measure: TextMeasurer): Mark[] {
  const [marks, fills] = [[] as Mark[], [] as (LeafNode & { box: Box })[]];
  const visit = (nodes: readonly SceneNode[], opacity: number): void => {
    for (const node of nodes) {
      if (isBranch(node)) visit(node.children, opacity * (node.kind === 'group' ? (node.opacity ?? 1) : 1));
      else if (node.kind === 'image' || (node.kind === 'rect' && node.fill)) fills.push(node);
      else if ((node.kind === 'text' && node.text.trim() !== '') || node.kind === 'icon') {
        const box = node.kind === 'icon' ? inset(node.box, node.box.width * 0.15) : capitalsOf(node, measure);
        if (!node.ink.isExempt && node.ink.color.alpha * opacity > 0 && box.height > 0)
          marks.push({ node, box, opacity, ground: lastUnder(fills, box) });
      }
    }
  };
  visit(scene.nodes, 1);
  return marks;
}

function lastUnder<Node extends { box: Box }>(nodes: readonly Node[], box: Box): Node | undefined {
  const middle = centerOf(box);
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (node && contains(node.box, middle)) return node;
  }
  return undefined;
}

function capitalsOf({ box, text, font, baseline }: TextNode, measure: TextMeasurer): Box {
  const height = font.size * CAPITAL_HEIGHT;
  return {
    x: box.x,
    y: box.y + (baseline ?? (box.height + height) / 2) - height,
    width: measure(text, font),
    height,
  };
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
      node.fill &&
      'color' in node.fill &&
      node.fill.color.alpha * opacity >= COVERING;
    return isCover ? { ...node, fill: { color: BLACK }, stroke: undefined } : [];
  });
}

/** A blend at a block's edge almost never passes this check, and so is nobody's pixel. */
function checkOf(number: number): number {
  return (Math.imul(number, 0x9e3779b1) >>> 24) | 1;
}

function colorFor(number: number): Rgba {
  return { red: number >> 8, green: number & 0xff, blue: checkOf(number), alpha: 1 };
}
