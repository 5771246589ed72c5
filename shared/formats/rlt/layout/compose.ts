import { StudioError } from '../../../errors';
import { LIMITS } from '../../../limits';
import type { Size } from '../../../scene/box';
import type { Scene, SceneNode } from '../../../scene/scene';
import { formatNumber } from '../../../wording';
import type { LayoutOptions } from '../../contract/design';
import { isLayerHidden } from '../../contract/viewing';
import { dataNoteFor } from '../data/plans';
import { rootsFor } from '../data/roots';
import { Evaluator } from '../language/evaluator';
import type { Fields } from '../language/value';
import { Logotypes } from '../project/logotypes';
import type { Layer, Layout, Project } from '../project/project';
import { stringsFor, variablesFor } from '../project/variables';
import { largest, measure, outerSize, place, settle, span, type Axis, type Block } from './block';
import { Builder } from './builder';
import { drawBlock } from './draw';
import { orientationOf } from './panels';
import { layerScope, type Scope } from './properties';
import { Resolver } from './resolver';
import type { Typesetting } from './text';
import { textStyleOf } from './text-style';
import { typefacesOf } from './typefaces';

export interface PlacedLayer {
  layer: Layer;
  scope: Scope;
  root: Block | undefined;
  /** Above 1 for a background that is scaled up to cover the picture. */
  zoom: number;
  isHidden: boolean;
}

/** A layout, laid out at its own size. */
export interface Composition extends Size, Pick<Scene, 'dataNote'> {
  layers: readonly PlacedLayer[];
  nodes: readonly SceneNode[];
  evaluator: Evaluator;
  /** The nodes of the background layer. */
  background: readonly SceneNode[];
}

/** What a layout with nothing in it yet is shown at. */
const BLANK: Size = { width: 1920, height: 1080 };
const LONGEST_SIDE = 32_000;

/** @param own The roots of the designer's league, in place of the sample's. */
export function compose(project: Project, layout: Layout, options: LayoutOptions, own?: Fields): Composition {
  const evaluator = evaluatorFor(project, layout, options, own);
  const builder = new Builder(new Resolver(evaluator), typesettingFor(project, options));
  const layers = layout.layers.map((layer): PlacedLayer => {
    const scope = layerScope(layer.levels, variablesFor(project, layer.levels, options));
    const root = layer.root && builder.buildLayer(layer.root, scope);
    return { layer, scope, root, zoom: 1, isHidden: isLayerHidden(options, layer.file.path) };
  });
  const { width, height } = arrangeLayers(layers);

  const drawn = layers.map(({ root, zoom, isHidden }): SceneNode[] => {
    const children = root && !isHidden ? drawBlock(root) : [];
    return zoom === 1 ? children : [{ kind: 'group', box: { x: 0, y: 0, width, height }, zoom, children }];
  });
  const [nodes, background] = [drawn.flat(), drawn.length > 1 ? (drawn[0] ?? []) : []];
  return {
    width,
    height,
    layers,
    nodes,
    background,
    evaluator,
    dataNote: own ? undefined : dataNoteFor(project, options),
  };
}

function typesettingFor(project: Project, { measure, fontScale }: LayoutOptions): Typesetting {
  const typefaceOf = typefacesOf(project);
  return { measure, styleOf: (properties) => textStyleOf(properties, typefaceOf, fontScale) };
}

function evaluatorFor(project: Project, layout: Layout, options: LayoutOptions, own?: Fields): Evaluator {
  return new Evaluator(
    own ?? rootsFor(project, layout, options),
    stringsFor(project, options),
    new Logotypes(project),
  );
}

function arrangeLayers(layers: readonly PlacedLayer[]): Size {
  // A hidden layer keeps its say in the size, so that hiding it moves nothing.
  const [background, ...others] = layers;
  const roots = (others.some(({ root }) => root) ? others : layers).flatMap(({ root }) => root ?? []);
  const [width = 0, height = 0] = (['x', 'y'] as const).map((axis) => arrange(roots, axis));
  if (Math.max(width, height) > LONGEST_SIDE || width * height > LIMITS.picturePixels) {
    const limits = `${LIMITS.picturePixels / 1e6} megapixels and ${formatNumber(LONGEST_SIDE)} pixels a side`;
    throw new StudioError(
      'limit/picture',
      `It would be ${width} × ${height} pixels, over the limit of ${limits}.`,
    );
  }
  if (background?.root && !roots.includes(background.root))
    background.zoom = cover(background.root, { width, height });
  return { width, height };
}

function arrange(roots: readonly Block[], axis: Axis): number {
  for (const root of roots) {
    // The app's pictures show a root dock's set length taking in its margin.
    const extent = root[axis];
    if (root.type === 'dock' && orientationOf(root.properties) === axis && extent.fixed)
      extent.fixed -= span(extent.margin);
    measure(root, axis);
  }
  const length =
    largest(roots.map((root) => outerSize(root[axis]))) || BLANK[axis === 'x' ? 'width' : 'height'];
  for (const root of roots) place(root, axis, 0, length);
  return length;
}

/** With no size of its own the background takes the picture's. A larger one is cropped, and a smaller one scaled up. */
function cover(root: Block, picture: Size): number {
  const ratios = (['x', 'y'] as const).map((axis) => {
    const length = axis === 'x' ? picture.width : picture.height;
    measure(root, axis);
    const { wanted, share } = root[axis];
    const size = wanted > 0 && share === 0 ? wanted : length;
    settle(root, axis, 0, size);
    return length / size;
  });
  return Math.max(1, ...ratios);
}
