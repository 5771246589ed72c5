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

/** An item's copies in the picture. A component block and its content share one frame. */
export function framesOf(frames: readonly Frame[], path: readonly OutlineItem[]): Frame[] {
  const withId = (item: OutlineItem | undefined): Frame[] =>
    frames.filter(({ choice }) => choice.id === item?.id);
  const inner = (item: OutlineItem | undefined): Frame[] => {
    const own = withId(item);
    return own.length === 0 && item?.kind === 'component' ? inner(item.children[0]) : own;
  };
  const found = inner(path.at(-1));
  return found.length === 0 && path.at(-2)?.kind === 'component' ? framesOf(frames, path.slice(0, -1)) : found;
}
