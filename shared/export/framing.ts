// The scene of an exported picture. The sheet previews the same scene that the export paints.
import { BLACK, luminanceOf, WHITE, type Rgba } from '../color/rgba';
import type { LayoutOptions, ScenePreview } from '../formats/contract/design';
import { contained, inset, type Box, type Size } from '../scene/box';
import { groundOf } from '../scene/ground';
import { leavesOf, type Scene, type SceneNode } from '../scene/scene';
import { FRAMES, pictureSize, type PictureOptions, type RenderJob } from './picture-options';

export interface Subject {
  preview: ScenePreview;
  options: LayoutOptions;
}

/** In a frame's pixels. */
const MARGIN = 40;
const SHADOW = { blur: 12, fill: { color: { ...BLACK, alpha: 0.35 } } };
/** The luminance that contrasts equally with black and with white. */
const MIDDLE_LUMINANCE = 0.18;

/** Nothing is resampled: the scale and the frame only change where the nodes fall. */
export function exportedScene(subject: Subject, job: RenderJob, picture: PictureOptions): Scene {
  const own = subject.preview.layout(job.view.id, job.screen, subject.options);
  const scene = picture.frame
    ? framed(subject, job, own, FRAMES[picture.frame])
    : picture.type === 'jpeg' && own.isTransparent
      ? {
          ...own,
          isTransparent: false,
          nodes: [filled(inset(wholeOf(own), -1), matteFor(own)), ...own.nodes],
        }
      : own;
  const { width, height } = pictureSize(own, picture);
  // The larger of the two, so that rounding leaves no half-painted edge.
  const zoom = Math.max(width / scene.width, height / scene.height);
  return { ...scene, width, height, density: scene.density * zoom };
}

/**
 * The view stays whole, with its own background, since what that shows may line up with the text. It lies on the
 * backdrop as a card does.
 */
function framed({ preview, options }: Subject, { view, screen }: RenderJob, scene: Scene, size: Size): Scene {
  const { width, height } = size;
  const frame = { x: 0, y: 0, width, height };
  const backdrop = preview.backdrop?.(view.id, options) ?? groundOf(scene.nodes, wholeOf(scene));
  const fillsFrame = !screen.isRound && Math.abs(scene.width / scene.height - width / height) < 1 / height;
  const box = contained(scene, fillsFrame ? frame : inset(frame, MARGIN));
  const matte = matteFor(scene);
  const card = { kind: 'rect', box, radius: screen.isRound ? { size: box.width } : undefined } as const;
  const behind: SceneNode[] = [
    placed({ ...scene, nodes: backdrop }, frame),
    { ...card, ...SHADOW },
    { ...card, box: inset(box, 1), fill: { color: matte } },
  ];
  const nodes = [
    filled(frame, matte),
    ...(backdrop.length > 0 && !fillsFrame ? behind : []),
    placed(scene, box),
  ];
  return { ...scene, width, height, density: 1, isTransparent: false, nodes };
}

function placed(drawing: Scene, box: Box): SceneNode {
  return { kind: 'image', box, drawing, path: '', source: { file: '', pointer: '' } };
}

function filled(box: Box, color: Rgba): SceneNode {
  return { kind: 'rect', box, fill: { color } };
}

function wholeOf({ width, height, density }: Scene): Box {
  return { x: 0, y: 0, width: width / density, height: height / density };
}

/** What clear pixels become where a picture has to be opaque: white, or black behind mostly light text. */
function matteFor({ nodes, isTransparent }: Scene): Rgba {
  if (!isTransparent) return BLACK;
  let lightLead = 0;
  for (const node of leavesOf(nodes))
    if (node.kind === 'text')
      lightLead += node.text.length * (luminanceOf(node.ink.color) > MIDDLE_LUMINANCE ? 1 : -1);
  return lightLead > 0 ? BLACK : WHITE;
}
