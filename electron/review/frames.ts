// The views of a theme that is CSS, each with the pictures and fonts that it needs inside it.
import { assemble, documentOf, type Omission } from '../../shared/page/assemble';
import { dataUrl } from '../../shared/page/data-url';
import type { Page } from '../../shared/page/page';
import { KB } from '../../shared/limits';
import { inspectPicture } from '../../shared/theme/picture-info';
import { covering, decodePicture } from '../packaging/decode-picture';
import { withoutMetadata } from '../packaging/metadata/metadata';
import type { Theme } from '../workspace/theme';
import { pictureOf, within, type Quality } from './quality';

/** TrueType, OpenType, WOFF and WOFF2. */
const FONT_SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'wOFF', 'wOF2'];
/** A smaller picture is taken as it is. */
const HEAVY_BYTES = 24 * KB;

export class Frames {
  /** By path. Undefined for a file that is left out. */
  private readonly embedded = new Map<string, string | undefined>();

  constructor(
    private readonly theme: Theme,
    private readonly quality: Quality,
  ) {}

  async assemble(page: Page): Promise<{ html: string; omissions: Omission[] }> {
    const { files } = this.theme;
    const needed = new Set<string>();
    assemble(page, files, ({ path }) => void needed.add(path));
    for (const path of needed)
      if (!this.embedded.has(path)) this.embedded.set(path, await this.embed(path).catch(() => undefined));
    const assembly = assemble(page, files, ({ path }) => this.embedded.get(path));
    // A stylesheet may hold photos of its own.
    const html = await withoutMetadata(Buffer.from(documentOf(assembly)), 'A stylesheet');
    return { html: html.toString(), omissions: assembly.omissions };
  }

  /** Only pictures and fonts, so that no address in a stylesheet takes a private file along. */
  private async embed(path: string): Promise<string | undefined> {
    const bytes = await this.theme.store.read(path);
    if (FONT_SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 4)))) return dataUrl(path, bytes);
    const info = await inspectPicture(bytes);
    if (!info) return undefined;
    const own = dataUrl(path, await withoutMetadata(bytes, path));
    if (info.type === 'svg' || !info.size || bytes.length < HEAVY_BYTES) return own;
    const { image } = await decodePicture(bytes, path, info.size);
    const { url } = await pictureOf(covering(image, within(image, this.quality.pixels)), this.quality.level);
    return url.length < own.length ? url : own;
  }
}
