import type { Params, StudioEvent } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { RenderReport } from '../../shared/export/picture-options';
import { Queue } from '../../shared/queue';
import type { AssetStore } from '../workspace/asset-store';
import { withContents } from './asset-handlers';
import { requireOutside, rulesFor } from './export-handlers';
import type { OpenThemes } from './open-themes';

/** The window's exports of many views. They go on while the designer works. */
export class PictureExports {
  /** By the theme's handle. */
  private readonly running = new Map<string, AbortController>();
  /** One at a time, since each takes every core. */
  private readonly queue = new Queue();

  constructor(
    private readonly themes: OpenThemes,
    private readonly assets: AssetStore,
    private readonly emit: (event: StudioEvent) => void,
  ) {}

  async run(params: Params<'exportPictures'>): Promise<RenderReport> {
    const { theme: handle, folder, contents, views, viewing, picture, replace } = params;
    const { themes, assets, running } = this;
    if (running.has(handle))
      throw new StudioError(
        'export/busy',
        'This theme is being exported already. Wait for that, or cancel it.',
      );
    const cancelling = new AbortController();
    running.set(handle, cancelling);
    try {
      await requireOutside(themes.get(handle), folder);
      const theme = await withContents(themes.shown(handle), contents, assets);
      const { renderTheme } = await import('../packaging/render');
      const onProgress = (done: number, total: number): void => {
        this.emit({ type: 'exportProgress', theme: handle, done, total });
      };
      return await this.queue.run(() =>
        renderTheme(
          theme,
          folder,
          { ...viewing, ...picture, view: views },
          { rules: rulesFor(replace), workers: 'always', assets, signal: cancelling.signal, onProgress },
        ),
      );
    } finally {
      running.delete(handle);
    }
  }

  cancel(theme: string): void {
    this.running.get(theme)?.abort();
  }

  /** Resolves once no file is being written. */
  stop(): Promise<void> {
    for (const each of this.running.values()) each.abort();
    return this.queue.idle();
  }
}
