import type { ControlGroup } from '../../../shared/formats/contract/controls';

/** A group, or as much of it as fits into one slice. */
export interface GroupPart extends ControlGroup {
  /** Its heading stands further up. */
  isContinued?: boolean;
}

/** About two windows full. */
const ROWS_IN_A_SLICE = 50;

export function rowsIn(parts: readonly GroupPart[]): number {
  return parts.reduce((sum, { isFolded, controls }) => sum + (isFolded ? 1 : controls.length), 0);
}

/** Divides a panel into slices of about equal length, in order. */
export function slicesOf(groups: readonly GroupPart[]): GroupPart[][] {
  const slices: GroupPart[][] = [];
  for (const part of groups.flatMap(partsOf)) {
    const last = slices.at(-1);
    if (last && rowsIn(last) < ROWS_IN_A_SLICE) last.push(part);
    else slices.push([part]);
  }
  return slices;
}

function partsOf(group: GroupPart): GroupPart[] {
  if (group.isFolded || group.controls.length <= ROWS_IN_A_SLICE) return [group];
  return Array.from({ length: Math.ceil(group.controls.length / ROWS_IN_A_SLICE) }, (_, index) => ({
    ...group,
    controls: group.controls.slice(index * ROWS_IN_A_SLICE, (index + 1) * ROWS_IN_A_SLICE),
    isContinued: index > 0 || group.isContinued,
  }));
}
