import { Store } from '../platform/store';
import type { Rendition } from './analysis';
import type { PictureCache } from './picture-cache';

/** Another version of a theme, shown left of the slider. */
export interface OtherVersion extends Rendition {
  label: string;
  handle: string;
  pictures: PictureCache;
  release(): void;
}

/** `split` is the share of each screen that shows the other version, in percent. */
export class Comparison extends Store<{ other?: OtherVersion; split: number }> {
  constructor() {
    super({ split: 50 });
  }

  /** Without a version, stops comparing. */
  compareWith(other?: OtherVersion): void {
    this.state.other?.release();
    this.set({ other, split: 50 });
  }
}
