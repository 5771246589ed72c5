import type { FormatDesign } from '../formats/contract/design';
import { idFromName } from '../theme/id-spelling';

/** What a brand calls a member. Where a format spells names as ids, the one that the brand gave is spelt out again. */
export function memberName(design: FormatDesign, ownName: string, brandName: string): string {
  const given = design.brand?.members.map(({ suffix }) => `${brandName} ${suffix}`) ?? [];
  return given.find((name) => idFromName(name) === ownName) ?? ownName;
}
