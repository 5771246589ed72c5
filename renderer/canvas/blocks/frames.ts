// Finding blocks among a view's frames and in its outline.
import { isWithin, sameSource } from '../../../shared/document/pointer';
import type { Frame } from '../../../shared/formats/contract/arranging';
import type { BlockChoice, OutlineItem } from '../../../shared/formats/contract/blocks';

/** In paint order. */
export function allFrames(roots: readonly Frame[]): Frame[] {
  return roots.flatMap((frame) => [frame, ...allFrames(frame.children)]);
}

/** From the frame itself up to its layer's root. */
export function ancestry(frame: Frame | undefined): Frame[] {
  return frame ? [frame, ...ancestry(frame.parent)] : [];
}

/** Whether both mean one block of the outline, whichever of its copies. */
export function sameBlock(a: BlockChoice, b: BlockChoice): boolean {
  return a.id === b.id && sameSource(a.source, b.source);
}

/** From a layer down to the innermost item that holds the place. Of a component's uses, the chosen one or else the first. */
export function pathTo(items: readonly OutlineItem[], { source, id }: BlockChoice): OutlineItem[] {
  let best: OutlineItem[] = [];
  const rank = (item: OutlineItem | undefined): number =>
    item ? 2 * item.source.pointer.length + Number(item.id === id) : -1;
  const visit = (item: OutlineItem, above: OutlineItem[]): void => {
    const path = [...above, item];
    if (isWithin(source, item.source) && rank(item) > rank(best.at(-1))) best = path;
    for (const child of item.children) visit(child, path);
  };
  for (const item of items) visit(item, []);
  return best;
}

/** A component's root is placed by the component block that calls it. */
export function placedFrame(frame: Frame): Frame {
  return frame.parent?.kind === 'component' ? placedFrame(frame.parent) : frame;
}
