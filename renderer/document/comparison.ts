import { Store } from '../platform/store';
import type { Rendition } from './analysis';
import type { PictureCache } from './picture-cache';

/** Another version of a theme, shown left of the slider. */
export interface OtherVersion extends Rendition {
  label: string;
  handle: string;
  pictures: PictureCache;
  release(): void;
  /** For a version that a publish outdates: reads the one that has taken its place. */
  reread?(): Promise<OtherVersion | undefined>;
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

  /** After a publish. The slider stays where it is. */
  async refresh(): Promise<void> {
    const { other } = this.state;
    const next = await other?.reread?.();
    if (!next) return;
    const isWanted = this.state.other === other;
    if (isWanted) this.set({ other: next });
    (isWanted ? other : next)?.release();
  }
}
