// The texts of one scene that do not fit. Boxes say where to look, and the letters' ink decides.
import { centerOf, contains, type Box, type Point } from '../../scene/box';
import type { Pause } from '../../scene/paint-in-steps';
import type { Scene, TextNode } from '../../scene/scene';
import { transformPoint, untransformPoint } from '../../scene/transform';
import type { Covers } from './covers';
import { boxAround, type Glyph, type GlyphReader } from './glyphs';
import { Bands, boundsOf, cornersOf, frameOf, letsThrough, meet, placedIn } from './placed';
import type { Clip, Cover, Placed } from './placed';

export type Fault = 'cut' | 'covered' | 'outside' | 'rim' | 'overlap' | 'ellipsis';

export interface Misfit {
  fault: Fault;
  node: TextNode;
  /** The text that it runs into. */
  other?: TextNode;
  /** The share of its ink that is not affected. */
  intact: number;
  /** The user can scroll to the rest. */
  isScrolled?: boolean;
  /** In the scene's units. */
  box: Box;
}

export interface FitTools {
  glyphs: GlyphReader;
  covers: Covers;
  pause?: Pause;
}

type Text = Placed<TextNode>;
/** A dot of ink in the scene. */
type Test = (dot: Point) => boolean;

/** A letter that loses this share of its ink is harmed. Less is a serif, or the tip of an italic. */
const HARMED = 0.15;
/** In ems: how far a shadow, or a stroke of an outline, lies from its text. */
const ECHO_REACH = 0.35;
/** Text that is fainter than this is a watermark, which is meant to be run over and to run off the edge. */
const WATERMARK = 0.35;
const MOST_NEIGHBOURS = 32;
/** Five times a table of a thousand rows. */
const MOST_TEXTS = 50_000;
const TEXTS_IN_STEP = 16;

export async function misfitsIn(scene: Scene, tools: FitTools): Promise<Misfit[]> {
  const placed = placedIn(scene);
  const frame = frameOf(scene);
  const all = placed.texts
    .slice(0, MOST_TEXTS)
    .filter(({ node, opacity }) => opacity * node.ink.color.alpha >= WATERMARK);
  const [texts, covers] = [new Bands(all, frame.height), new Bands(placed.covers, frame.height)];
  const judge = new Judge(frame, texts, covers, tools);
  const misfits: Misfit[] = [];
  for (const [index, text] of all.entries()) {
    if (index % TEXTS_IN_STEP === 0) await tools.pause?.();
    if (!judge.isEcho(text)) misfits.push(...(await judge.misfitsOf(text)));
  }
  return misfits;
}

class Judge {
  private readonly inks = new Map<Text, { glyphs: Glyph[]; bounds: Box }>();

  constructor(
    private readonly frame: Box,
    private readonly texts: Bands<Text>,
    private readonly covers: Bands<Placed<Cover>>,
    private readonly tools: FitTools,
  ) {}

  /** The same words are painted over it, on nearly the same spot: it is their shadow or outline. */
  isEcho(text: Text): boolean {
    const [{ node, bounds, order, transform }, middle] = [text, centerOf(text.bounds)];
    const repeats = (other: Text): boolean => {
      if (other.order <= order || other.node.text !== node.text) return false;
      const { x, y } = centerOf(other.bounds);
      const size = Math.max(node.font.size * transform.scale, other.node.font.size * other.transform.scale);
      return Math.max(Math.abs(x - middle.x), Math.abs(y - middle.y)) <= ECHO_REACH * size;
    };
    return this.texts.near(bounds, repeats, 1).length > 0;
  }

  async misfitsOf(text: Text): Promise<Misfit[]> {
    const { node } = text;
    const lost = await this.lossOf(text);
    const shortened: Misfit[] =
      node.uncut === undefined
        ? []
        : [
            {
              fault: 'ellipsis',
              node,
              intact: node.text.length / node.uncut.length,
              box: this.inkOf(text).bounds,
            },
          ];
    return [...(lost ? [lost] : shortened), ...(await this.overlapsOf(text))];
  }

  private async lossOf(text: Text): Promise<Misfit | undefined> {
    const { node, clips } = text;
    const scroller = scrollerOf(text);
    // What scrolls passes under the edges, bars and corners around it, as it is meant to.
    const own = scroller ? clips.slice(0, clips.indexOf(scroller)) : clips;
    const crossed = own.filter((clip) => this.crosses(text, clip));
    const [cutting, rim] = [crossed.filter(({ isRim }) => !isRim), crossed.find(({ isRim }) => isRim)];
    const isInFrame: Test = (dot) => contains(this.frame, dot);
    const leaves = !scroller && !cornersOf(text.bounds).every(isInFrame);
    const hiding = await this.hidersOf(text);
    const faults: [Fault, boolean, Test][] = [
      ['outside', leaves, (dot) => !isInFrame(dot)],
      ['cut', cutting.length > 0, (dot) => !cutting.every((clip) => letsThrough(clip, dot))],
      ['covered', hiding.length > 0, (dot) => hiding.some((hides) => hides(dot))],
    ];
    const possible = faults.filter(([, isPossible]) => isPossible);
    const isLost: Test = (dot) => possible.some(([, , test]) => test(dot));
    const intact = possible.length > 0 ? this.harm(text, isLost) : undefined;
    if (intact !== undefined) {
      const [worst] = possible
        .map(([fault, , test]) => ({ fault, spared: this.harm(text, test) ?? 1 }))
        .sort((a, b) => a.spared - b.spared);
      return { fault: worst?.fault ?? 'cut', node, intact, box: this.inkOf(text).bounds };
    }
    const spared = rim && this.harm(text, (dot) => !letsThrough(rim, dot));
    if (spared !== undefined) return { fault: 'rim', node, intact: spared, box: this.inkOf(text).bounds };
    return scroller && this.scrolledOf(text, scroller);
  }

  /** A list's rows scroll into view. A line that is wider or taller than its list never shows whole. */
  private scrolledOf(text: Text, scroller: Clip): Misfit | undefined {
    if (!this.crosses(text, scroller)) return undefined;
    const { box, transform } = scroller;
    const isLow = box.height * transform.scale < text.node.box.height * text.transform.scale;
    const intact = this.harm(text, (dot) => {
      const { x, y } = untransformPoint(transform, dot);
      return !contains(box, { x, y: isLow ? y : box.y });
    });
    if (intact === undefined) return undefined;
    return { fault: 'cut', node: text.node, intact, isScrolled: true, box: this.inkOf(text).bounds };
  }

  private async overlapsOf(text: Text): Promise<Misfit[]> {
    const near = this.texts.near(
      text.bounds,
      (other) =>
        other.order > text.order &&
        other.overlay === text.overlay &&
        scrollerOf(other) === scrollerOf(text) &&
        meet(this.inkOf(other).bounds, this.inkOf(text).bounds),
      MOST_NEIGHBOURS,
    );
    const misfits: Misfit[] = [];
    for (const other of near.filter((each) => !this.isEcho(each))) {
      const hiding = await this.hidersOf(text);
      const shows: Test = (dot) =>
        contains(this.frame, dot) &&
        [...text.clips, ...other.clips].every((clip) => letsThrough(clip, dot)) &&
        !hiding.some((hides) => hides(dot));
      // Both ways round, since italics lean into their neighbours' boxes without touching them.
      const [intact, otherIntact] = [
        this.harm(text, (dot) => this.isOn(other, dot) && shows(dot)),
        this.harm(other, (dot) => this.isOn(text, dot) && shows(dot), HARMED / 3),
      ];
      if (intact === undefined || otherIntact === undefined) continue;
      const box = boxAround([text, other].flatMap((each) => cornersOf(this.inkOf(each).bounds)));
      misfits.push({ fault: 'overlap', node: text.node, other: other.node, intact, box });
    }
    return misfits;
  }

  private async hidersOf(text: Text): Promise<Test[]> {
    const scroller = scrollerOf(text);
    const over = this.covers.near(
      text.bounds,
      ({ order, overlay, clips, bounds }) =>
        order > text.order &&
        overlay === text.overlay &&
        (!scroller || clips.includes(scroller)) &&
        meet(bounds, this.inkOf(text).bounds),
      MOST_NEIGHBOURS,
    );
    const tests: Test[] = [];
    for (const cover of over) tests.push(await this.tools.covers.testFor(cover));
    return tests;
  }

  /** @returns The share of the ink that the test spares, if it harms any letter. */
  private harm(text: Text, affects: Test, least = HARMED): number | undefined {
    let [dots, affected, isHarmed] = [0, 0, false];
    for (const glyph of this.inkOf(text).glyphs) {
      const own = glyph.dots();
      const hit = own.filter((dot) => affects(transformPoint(text.transform, dot))).length;
      isHarmed ||= hit >= least * own.length;
      dots += own.length;
      affected += hit;
    }
    return isHarmed ? 1 - affected / dots : undefined;
  }

  private crosses(text: Text, clip: Clip): boolean {
    const holds = (box: Box): boolean => cornersOf(box).every((corner) => letsThrough(clip, corner));
    return !holds(text.bounds) && !holds(this.inkOf(text).bounds);
  }

  private isOn(text: Text, dot: Point): boolean {
    const own = untransformPoint(text.transform, dot);
    return this.inkOf(text).glyphs.some(({ box }) => contains(box, own));
  }

  private inkOf(text: Text): { glyphs: Glyph[]; bounds: Box } {
    const known = this.inks.get(text);
    if (known) return known;
    const glyphs = this.tools.glyphs.glyphsOf(text.node);
    const corners = glyphs.flatMap(({ box }) => [box, { x: box.x + box.width, y: box.y + box.height }]);
    const ink = {
      glyphs,
      bounds: boundsOf(glyphs.length > 0 ? boxAround(corners) : text.node.box, text.transform),
    };
    this.inks.set(text, ink);
    return ink;
  }
}

function scrollerOf({ clips }: Text): Clip | undefined {
  return clips.find(({ scrolls }) => scrolls);
}
