import type { PictureInfo, PictureType } from './picture-info';

/** What a target accepts in one place for a picture. */
export interface PictureSlot {
  /** The noun in messages, such as "icon". */
  label: string;
  /** Where an imported picture goes, without its extension. */
  stem: string;
  /** Stands before a file's path where the JSON names it. */
  referencePrefix: string;
  types: readonly PictureType[];
  maxBytes: number;
  width: number;
  height: number;
  /**
   * `exact`: this size and no other. The others allow anything smaller, and differ in what an import does
   * with a larger picture: `crop` fills the size, `shrink` keeps all of it.
   */
  sizing: 'exact' | 'crop' | 'shrink';
}

/** SVG has no pixel size, so it always fits. */
export function hasSlotSize({ size }: PictureInfo, slot: PictureSlot): boolean {
  if (!size) return true;
  return slot.sizing === 'exact'
    ? size.width === slot.width && size.height === slot.height
    : size.width <= slot.width && size.height <= slot.height;
}

export function describeSlotSize({ sizing, width, height }: PictureSlot): string {
  return `${sizing === 'exact' ? 'exactly' : 'at most'} ${width} × ${height}`;
}
