// The texts of one scene that do not fit. Boxes say where to look, and the letters' ink decides.
import { centerOf, inset, type Box, type Point } from '../../scene/box';
import type { Pause } from '../../scene/paint-in-steps';
import type { Scene, TextNode } from '../../scene/scene';
import { IDENTITY } from '../../scene/transform';
import type { Covers } from './covers';
import { boxAround, type GlyphReader } from './glyphs';
import { anyOf, HARMED, Ink, type Threat } from './ink';
import { Bands, cornersOf, frameOf, letsThrough, meet, placedIn } from './placed';
import type { Clip, Cover, Placed } from './placed';

export type Fault = 'cut' | 'scrolled' | 'covered' | 'outside' | 'rim' | 'overlap' | 'ellipsis';

export interface Misfit {
  fault: Fault;
  node: TextNode;
  /** The text that it runs into. */
  other?: TextNode;
  /** The share of its ink that is not affected. */
  intact: number;
  /** In the scene's units. */
  box: Box;
}

export interface FitTools {
  glyphs: GlyphReader;
  covers: Covers;
  pause?: Pause;
}

type Text = Placed<TextNode>;

/** In ems: how far a shadow, or a stroke of an outline, lies from its text. */
const ECHO_REACH = 0.35;
/** Text that is fainter than this is a watermark, which is meant to be run over and to run off the edge. */
const WATERMARK = 0.35;
const MOST_NEIGHBOURS = 32;
/** Five times a table of a thousand rows. */
const MOST_TEXTS = 50_000;
const ENDLESS = 1e9;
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
  private readonly inks = new Map<Text, Ink>();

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
    const cover = await this.coverOf(text);
    return [this.lossOf(text, cover) ?? this.shorteningOf(text) ?? [], this.overlapsOf(text, cover)].flat();
  }

  private lossOf(text: Text, cover: Threat): Misfit | undefined {
    const { node, clips } = text;
    const ink = this.inkOf(text);
    const scroller = scrollerOf(text);
    // What scrolls passes under the edges, bars and corners around it, as it is meant to.
    const own = scroller ? clips.slice(0, clips.indexOf(scroller)) : clips;
    const faults: [Fault, Threat][] = [
      ['outside', beyond(scroller ? [] : [{ box: this.frame, transform: IDENTITY }])],
      ['cut', beyond(own.filter(({ isRim }) => !isRim))],
      ['covered', cover],
    ];
    const misfit = (fault: Fault, intact: number | undefined): Misfit | undefined =>
      intact === undefined ? undefined : { fault, node, intact, box: ink.bounds };
    const threats = faults.filter(([, threat]) => threat.reaches(ink.bounds));
    const intact = ink.leftBy(anyOf(threats.map(([, threat]) => threat)));
    if (intact !== undefined) {
      const [worst] = threats
        .map(([fault, threat]) => ({ fault, left: threats.length > 1 ? (ink.leftBy(threat) ?? 1) : intact }))
        .sort((a, b) => a.left - b.left);
      return misfit(worst?.fault ?? 'cut', intact);
    }
    return (
      misfit('rim', ink.leftBy(beyond(own.filter(({ isRim }) => isRim)))) ??
      (scroller && misfit('scrolled', ink.leftBy(neverShownBy(scroller, text))))
    );
  }

  private shorteningOf(text: Text): Misfit | undefined {
    const { node } = text;
    if (node.uncut === undefined) return undefined;
    return {
      fault: 'ellipsis',
      node,
      intact: node.text.length / node.uncut.length,
      box: this.inkOf(text).bounds,
    };
  }

  private overlapsOf(text: Text, cover: Threat): Misfit[] {
    const ink = this.inkOf(text);
    const near = this.texts.near(
      ink.bounds,
      (other) =>
        other.order > text.order &&
        other.overlay === text.overlay &&
        scrollerOf(other) === scrollerOf(text) &&
        meet(this.inkOf(other).bounds, ink.bounds),
      MOST_NEIGHBOURS,
    );
    return near.flatMap((other): Misfit | [] => {
      if (this.isEcho(other)) return [];
      const otherInk = this.inkOf(other);
      const hidden = anyOf([
        beyond([{ box: this.frame, transform: IDENTITY }, ...text.clips, ...other.clips]),
        cover,
      ]);
      const by = (letters: Ink): Threat => ({
        reaches: (box) => meet(box, letters.bounds),
        takes: (dot) => letters.holds(dot) && !hidden.takes(dot),
      });
      const intact = ink.leftBy(by(otherInk));
      // Both ways round, since italics lean into their neighbours' boxes without touching them.
      if (intact === undefined || otherInk.leftBy(by(ink), HARMED / 3) === undefined) return [];
      const box = boxAround([...cornersOf(ink.bounds), ...cornersOf(otherInk.bounds)]);
      return { fault: 'overlap', node: text.node, other: other.node, intact, box };
    });
  }

  /** All that is painted over the text. */
  private async coverOf(text: Text): Promise<Threat> {
    const scroller = scrollerOf(text);
    const over = this.covers.near(
      this.inkOf(text).bounds,
      ({ order, overlay, clips }) =>
        order > text.order && overlay === text.overlay && (!scroller || clips.includes(scroller)),
      MOST_NEIGHBOURS,
    );
    const threats: Threat[] = [];
    for (const cover of over) threats.push(await this.tools.covers.threatOf(cover));
    return anyOf(threats);
  }

  private inkOf(text: Text): Ink {
    const ink = this.inks.get(text) ?? new Ink(text, this.tools.glyphs.lineOf(text.node));
    this.inks.set(text, ink);
    return ink;
  }
}

function scrollerOf({ clips }: Text): Clip | undefined {
  return clips.find(({ scrolls }) => scrolls);
}

/** What any of the clips cuts off. None has a dent, so one that holds a box's corners holds it all. */
function beyond(clips: readonly Clip[]): Threat {
  const takes = (dot: Point): boolean => clips.some((clip) => !letsThrough(clip, dot));
  return { takes, reaches: (box) => clips.length > 0 && cornersOf(box).some(takes) };
}

/** A list's rows scroll into view. A line that is wider or taller than its list never shows whole. */
function neverShownBy(scroller: Clip, { node, transform }: Text): Threat {
  const { box } = scroller;
  const isLow = box.height * scroller.transform.scale < node.box.height * transform.scale;
  return beyond([isLow ? scroller : { ...scroller, radius: undefined, box: inset(box, 0, -ENDLESS) }]);
}
