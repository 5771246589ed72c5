import type { Source } from '../../../document/pointer';
import type { MissingPicture } from '../../../scene/scene';
import { imageKey } from './lookup';

/** The file that a reference to a picture asks for, from the theme's folder. */
export function fileNeededFor(reference: string): string {
  const path = reference
    .trim()
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '');
  return `images/${path}${/\.(png|jpe?g|webp|svg|gif|bmp)$/i.test(path) ? '' : '.png'}`;
}

/** The pictures that one composition asked for in vain. */
export class MissingPictures {
  /** Each file once for every setting that asks for it. */
  readonly requests: MissingPicture[] = [];
  private readonly sources = new Map<string, Map<Source, MissingPicture>>();

  add(reference: string, source: Source, hasFallback: boolean): void {
    const path = fileNeededFor(reference);
    const key = imageKey(path);
    const bySource = this.sources.get(key) ?? new Map<Source, MissingPicture>();
    if (bySource.has(source)) return;
    const request = { path, source, hasFallback };
    this.sources.set(key, bySource.set(source, request));
    this.requests.push(request);
  }

  /** Each file once, by name. Those that leave a hole come first. */
  files(): MissingPicture[] {
    return Array.from(this.sources.values(), (bySource) => [...bySource.values()])
      .flatMap((all) => all.find(({ hasFallback }) => !hasFallback) ?? all.slice(0, 1))
      .sort((a, b) => Number(a.hasFallback) - Number(b.hasFallback) || (a.path < b.path ? -1 : 1));
  }
}
