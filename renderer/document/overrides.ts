import type { Override } from '../../shared/brand/member';
import { NOTES_FOLDER } from '../../shared/theme/files';
import { inBackground } from '../platform/notices/notices';
import { Store } from '../platform/store';
import type { ThemeDocument } from './theme-document';

interface OverridesState {
  /** Absent for a theme that is in no brand. */
  brandName?: string;
  /** By `sourceKey`. */
  byKey: ReadonlyMap<string, Override>;
}

/** The values in which a brand's member departs from its brand. A plain theme loads no more of brands than this. */
export class Overrides extends Store<OverridesState> {
  constructor(private readonly doc: ThemeDocument) {
    super({ byKey: new Map() });
  }

  get mayHaveBrand(): boolean {
    return this.doc.files.has(`${NOTES_FOLDER}brand.json`);
  }

  /** Keeps up with the files until the signal ends it. */
  follow(signal: AbortSignal): void {
    if (this.mayHaveBrand)
      inBackground(import('./brand/membership').then(({ followBrand }) => followBrand(this.doc, signal)));
  }

  /** Gives it the brand's value again, as one undo step. */
  async reset(key: string): Promise<void> {
    await (await import('./brand/membership')).resetOverride(this.doc, key);
  }
}
