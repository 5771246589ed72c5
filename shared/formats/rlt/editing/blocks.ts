import { sameSource } from '../../../document/pointer';
import { contains, type Box, type Point, type Size } from '../../../scene/box';
import { isBranch } from '../../../scene/scene';
import { groupRotation, untransformPoint } from '../../../scene/transform';
import type { ThemeFiles } from '../../../theme/files';
import type { Arranging } from '../../contract/arranging';
import type { BlockChoice, BlockEditing, Inspection } from '../../contract/blocks';
import type { LayoutOptions } from '../../contract/design';
import { boxOf, type Block } from '../layout/block';
import type { Composition, PlacedLayer } from '../layout/compose';
import { Properties } from '../layout/properties';
import { idOf, type Resolved } from '../layout/resolver';
import type { Layout, Project } from '../project/project';
import { arranging } from './arranging';
import { newLayer } from './creations';
import { blockSheet } from './design/sheet';
import { Outline, pathTo, type Entry } from './outline';
import { propertyGroups } from './property-controls';

/** A block in the picture. */
interface Placed {
  block: Block;
  parent: Block | undefined;
  layer: PlacedLayer;
}

const MOST_COPIES_OUTLINED = 400;
const SWITCHED_OFF =
  'Not in the picture with this data: it is switched off or empty, or lies in a block that is.';

export function blockEditing(
  files: ThemeFiles,
  project: Project,
  layoutOf: (view: string) => Layout,
  composed: (view: string, options: LayoutOptions) => Composition,
): BlockEditing {
  const outlines = new Map<string, Outline>();
  const arrangings = new WeakMap<Composition, Arranging>();
  const outlineOf = (view: string): Outline => {
    const outline = outlines.get(view) ?? new Outline(layoutOf(view));
    outlines.set(view, outline);
    return outline;
  };

  return {
    outline: (view) => outlineOf(view).items,
    pick(view, options, point) {
      const all = placedIn(composed(view, options));
      const area = ({ block, layer }: Placed): number => block.x.size * block.y.size * layer.zoom ** 2;
      const shown = all.filter(({ layer }) => !layer.isHidden);
      const painted = new Set(shown.filter((placed) => paintsAt(placed, point)));
      // Smallest first, so that a clear image laid over everything does not take every click.
      return shown
        .filter((placed) => painted.has(placed) || contains(boxIn(placed), point))
        .reverse()
        .sort((a, b) => Number(painted.has(b)) - Number(painted.has(a)) || area(a) - area(b))
        .map((placed) => {
          const id = idOf(placed.block);
          return {
            id,
            source: placed.block.declaration.source,
            copy: all.filter(({ block }) => hasId(block, id)).indexOf(placed),
          };
        });
    },
    inspect(view, options, choice) {
      const composition = composed(view, options);
      return composition.evaluator.uncounted(() => inspect(project, outlineOf(view), composition, choice));
    },
    arranging(view, options) {
      const [layout, composition] = [layoutOf(view), composed(view, options)];
      const made =
        arrangings.get(composition) ?? arranging({ files, project, layout, options, composition, outlineOf });
      arrangings.set(composition, made);
      return made;
    },
    creations: (view) => project.layouts.filter(({ id }) => id === view).map(newLayer),
  };
}

const placements = new WeakMap<Composition, Placed[]>();

function placedIn(composition: Composition): Placed[] {
  const known = placements.get(composition);
  if (known) return known;
  const all: Placed[] = [];
  const add = (block: Block, parent: Block | undefined, layer: PlacedLayer): void => {
    all.push({ block, parent, layer });
    for (const child of block.children) add(child, block, layer);
  };
  for (const layer of composition.layers) if (layer.root) add(layer.root, undefined, layer);
  placements.set(composition, all);
  return all;
}

/** An id ends in its block's pointer, which spares making most of them. */
function hasId(block: Resolved, id: string): boolean {
  return id.endsWith(block.declaration.source.pointer) && idOf(block) === id;
}

/** The block itself, or a component block that it stands for. */
function withId(block: Resolved, id: string): Resolved | undefined {
  return hasId(block, id) ? block : block.caller && withId(block.caller, id);
}

function zoomed({ x, y, width, height }: Box, zoom: number): Box {
  return { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom };
}

function boxIn({ block, layer }: Placed, edge?: 'margin' | 'content'): Box {
  return zoomed(boxOf(block, edge), layer.zoom);
}

/** Only a block's content rotates. Its background, padding and margin stay upright. */
function rotatedContentOf({ block, layer }: Placed): { box: Box; degrees: number } | undefined {
  let [node] = block.content.draw?.(block, boxOf(block, 'content')) ?? [];
  // A clip or a fade may lie around the rotated group.
  for (; node && isBranch(node); [node] = node.children)
    if (node.kind === 'group' && node.degrees)
      return { box: zoomed(node.box, layer.zoom), degrees: node.degrees };
  return undefined;
}

function paintsAt(placed: Placed, point: Point): boolean {
  const { content, properties } = placed.block;
  const rotated = rotatedContentOf(placed);
  if (rotated && contains(rotated.box, untransformPoint(groupRotation(rotated), point))) return true;
  const hasBackground = properties.settings.has('background') || properties.settings.has('backgroundimage');
  return (hasBackground || (content.draw !== undefined && !rotated)) && contains(boxIn(placed), point);
}

function inspect(
  project: Project,
  outline: Outline,
  composition: Composition,
  choice: BlockChoice,
): Inspection | undefined {
  const all = placedIn(composition);
  const copiesOf = (id: string | undefined): Placed[] =>
    all.filter(({ block }) => id !== undefined && withId(block, id));
  // A component that is named by an expression is in the picture, but not in the outline.
  const [unlisted] = outline.entry(choice.id ?? '')
    ? []
    : copiesOf(choice.id).filter(({ block }) => sameSource(block.declaration.source, choice.source));
  const entry = unlisted ? callerEntry(outline, unlisted.block) : outline.holding(choice);
  const layer = composition.layers.find((each) => each.layer === entry?.layer);
  if (!entry || !layer) return undefined;

  const id = unlisted ? idOf(unlisted.block) : entry.item.id;
  const copies = copiesOf(id);
  const chosen = copies[choice.id === id ? (choice.copy ?? 0) : 0] ?? copies[0];
  const own = chosen && withId(chosen.block, id);
  const declaration = own?.declaration ?? entry.declaration;
  const table =
    entry.type === 'column' ? copiesOf(entry.parent?.item.id)[0]?.block.properties.scope : undefined;
  const properties =
    own?.properties ??
    (declaration && new Properties(declaration.settings, table ?? layer.scope, composition.evaluator));
  const type = unlisted?.block.type ?? entry.type;
  const isDrawn = own !== undefined || table !== undefined;
  const cells = table ? entry.item.children.flatMap((child) => copiesOf(child.id)) : [];

  return {
    path: pathTo(entry).map(({ item }) => item),
    absence: isDrawn || !declaration ? chosen && placeOutside(chosen, composition) : SWITCHED_OFF,
    groups:
      declaration && properties ? propertyGroups({ project, type, declaration, properties, isDrawn }) : [],
    sheet:
      declaration &&
      properties &&
      (() =>
        blockSheet(
          { project, type, declaration, properties, isDrawn },
          {
            path: unlisted ? [] : pathTo(entry),
            layerScope: layer.scope,
            size: chosen && boxOf(chosen.block, 'content'),
          },
        )),
    frame: chosen && {
      margin: boxIn(chosen, 'margin'),
      border: boxIn(chosen),
      content: boxIn(chosen, 'content'),
    },
    otherCopies: [...copies, ...cells]
      .filter((copy) => copy !== chosen)
      .slice(0, MOST_COPIES_OUTLINED)
      .map((copy) => boxIn(copy)),
  };
}

/** A layout that overflows looks empty, and nothing else would say why. */
function placeOutside(placed: Placed, picture: Size): string | undefined {
  const { x, y, width, height } = boxIn(placed);
  const isOutside = x >= picture.width || y >= picture.height || x + width < 0 || y + height < 0;
  if (!isOutside) return undefined;
  return `Not in the picture: it lies at ${Math.round(x)}, ${Math.round(y)}, outside the ${picture.width} × ${picture.height} pixels that show.`;
}

/** The nearest component block around it that the outline lists. */
function callerEntry(outline: Outline, { properties: { scope } }: Resolved): Entry | undefined {
  return scope.within && (outline.entry(idOf(scope.within)) ?? callerEntry(outline, scope.within));
}
