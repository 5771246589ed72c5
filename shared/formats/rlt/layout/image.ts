import type { Source } from '../../../document/pointer';
import { LIMITS } from '../../../limits';
import { clamp, type Box, type Size } from '../../../scene/box';
import type { Corners, SceneNode } from '../../../scene/scene';
import { artAt } from '../data/art';
import { parseColor } from '../language/color';
import { SAMPLE_PICTURE } from '../language/evaluator';
import { memoize } from '../language/memo';
import { findImage } from '../project/lookup';
import { alignedIn, alignmentOf, span, type Block, type Content, type Extent } from './block';
import { cornersOf, rounded } from './corners';
import { faded } from './effects';
import type { Properties } from './properties';
import { rotationOf, type Rotation } from './rotation';

/** A theme's image, or a drawing of the sample league's. */
export interface Picture extends Size {
  /** Stretched over the box. */
  draw(box: Box): SceneNode[];
}

const OPTIONS = 'imageoptions.';

/** The picture that a key leads to, or else the spare key's. One that is not there is noted as missing. */
function pictureAt(properties: Properties, key: string, spareKey?: string): Picture | undefined {
  const { settings, evaluator } = properties;
  const source = settings.get(key)?.source;
  evaluator.logotypes.lacked = undefined;
  const reference = properties.text(key);
  const picture = reference !== undefined && source && findPicture(properties, reference, source);
  if (picture) return picture;

  const wanted = reference ?? evaluator.logotypes.lacked;
  const spare = spareKey === undefined ? undefined : pictureAt(properties, spareKey);
  if (
    source &&
    wanted !== undefined &&
    !/^\s*(null)?\s*$/i.test(wanted) &&
    !findImage(properties.levels, wanted)
  )
    evaluator.missing.add(wanted, source, spare !== undefined);
  return spare;
}

const samplePicture = memoize((path): Picture | undefined => {
  const art = artAt(path);
  if (!art) return undefined;
  const shapes = art.shapes.flatMap(({ data, color: written, strokeWidth: width }) => {
    const color = parseColor(written);
    if (!color) return [];
    return width === undefined ? { data, fill: { color } } : { data, stroke: { ink: { color }, width } };
  });
  const draw = (box: Box): SceneNode[] =>
    shapes.map(({ data, fill, stroke }) => ({ kind: 'path', box, data, grid: art, fill, stroke }));
  return { width: art.width, height: art.height, draw };
});

function findPicture({ levels }: Properties, reference: string, source: Source): Picture | undefined {
  const sample = reference.startsWith(SAMPLE_PICTURE) && samplePicture(reference);
  if (sample) return sample;
  const { path = '', picture } = findImage(levels, reference) ?? {};
  const { width = 0, height = 0 } = picture?.size ?? {};
  if (picture?.cutOff || width * height === 0 || width * height > LIMITS.picturePixels) return undefined;
  return { width, height, draw: (box) => [{ kind: 'image', box, path, source, isStretched: true }] };
}

export function mainPicture(properties: Properties): Picture | undefined {
  return pictureAt(properties, properties.first('source', `${OPTIONS}path`), `${OPTIONS}defaultpath`);
}

const imageRotationOf = (properties: Properties): Rotation | undefined => rotationOf(properties, OPTIONS);

function imageStyleOf(properties: Properties): {
  across?: number;
  down?: number;
  opacity: number;
  corners?: Corners;
} {
  return {
    across: alignmentOf(properties, 'x', OPTIONS),
    down: alignmentOf(properties, 'y', OPTIONS),
    opacity: properties.share(`${OPTIONS}opacity`),
    corners: cornersOf(properties),
  };
}

/** With one side set it keeps its proportions, with none it has its own size, and with both it is stretched. */
export function image(properties: Properties, picture: Picture, { x, y }: Pick<Block, 'x' | 'y'>): Content {
  const rotation = properties.cached(imageRotationOf);
  const ratio = picture.width / picture.height;
  const limited = (length: number, { least, most }: Extent): number => clamp(Math.round(length), least, most);
  const width = limited(x.fixed ?? limited(y.fixed ?? picture.height, y) * ratio, x);
  const upright = { width, height: limited(y.fixed ?? width / ratio, y) };
  const room = rotation?.room(upright) ?? upright;
  if (rotation) [x.fixed, y.fixed] = [room.width, room.height];

  return {
    // A stretched image adds nothing to its parent's size.
    measure: (block, axis) => (block[axis].share > 0 ? 0 : axis === 'x' ? room.width : room.height),
    draw(_block, inner) {
      const side = (extent: Extent, own: number): number =>
        extent.share > 0 ? extent.size - span(extent.padding) : own;
      const size = { width: side(x, room.width), height: side(y, room.height) };
      const { across, down, opacity, corners } = properties.cached(imageStyleOf);
      const box = alignedIn(inner, size, across ?? x.align ?? 0, down ?? y.align ?? 0);
      const draw = (area: Box): SceneNode[] => rounded(picture.draw(area), area, corners);
      return faded(rotation ? rotation.draw(box, upright, draw) : draw(box), box, opacity);
    },
  };
}

interface BackgroundImage {
  picture: Picture;
  mode: 'stretch' | 'cover' | 'contain' | 'none';
  opacity: number;
}

function backgroundImageOf(properties: Properties): BackgroundImage | undefined {
  const picture = pictureAt(properties, 'backgroundimage', 'defaultbackgroundimage');
  if (!picture) return undefined;
  const mode =
    properties.choice('backgroundimagefitmode', ['stretch', 'cover', 'contain', 'none']) ??
    (properties.flag('usebackgroundcrop') ? 'cover' : 'stretch');
  return { picture, mode, opacity: properties.share('backgroundimageopacity') };
}

export function backgroundImage({ properties, x, y }: Block, box: Box): SceneNode[] {
  const background = properties.cached(backgroundImageOf);
  if (!background) return [];
  const { picture, mode, opacity } = background;
  const scales = [box.width / picture.width, box.height / picture.height];
  const scale = mode === 'none' ? 1 : mode === 'cover' ? Math.max(...scales) : Math.min(...scales);
  const size = { width: picture.width * scale, height: picture.height * scale };
  const children = picture.draw(mode === 'stretch' ? box : alignedIn(box, size, x.align ?? 0, y.align ?? 0));
  return faded(
    mode === 'cover' || mode === 'none' ? [{ kind: 'clip', box, children }] : children,
    box,
    opacity,
  );
}
