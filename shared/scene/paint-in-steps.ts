import type { Size } from './box';
import { finishScene, paintOver, paintScene } from './paint';
import { isBranch, type Scene, type SceneNode } from './scene';
import type { PaintResources, Surface } from './surface';

/** Lets the host do other work. It may throw, to end the job. */
export type Pause = () => Promise<void>;

const NODES_IN_STEP = 24;

/** Paints what `paintScene` does, with a pause after every few nodes. */
export async function paintInSteps<Picture extends Size, Path>(
  surface: Surface<Picture, Path>,
  scene: Scene,
  resources: PaintResources<Picture, Path>,
  zoom: number,
  pause: Pause,
): Promise<void> {
  paintScene(surface, { ...scene, nodes: [], isRgb565: false }, resources, zoom);
  for (const nodes of stepsOf(scene.nodes)) {
    await pause();
    paintOver(surface, { ...scene, nodes }, resources, zoom);
    // A canvas only records its calls until it is read.
    surface.getImageData(0, 0, 1, 1);
  }
  finishScene(surface, scene, zoom);
}

/** A picture or a group may take long by itself, and so ends its step. What lies in a clip is divided too. */
function* stepsOf(nodes: readonly SceneNode[]): Generator<SceneNode[]> {
  let step: SceneNode[] = [];
  for (const node of nodes) {
    if (node.kind === 'clip' && node.children.length > 1) {
      yield step;
      step = [];
      for (const children of stepsOf(node.children)) yield [{ ...node, children }];
    } else if (step.push(node) === NODES_IN_STEP || node.kind === 'image' || isBranch(node)) {
      yield step;
      step = [];
    }
  }
  yield step;
}
