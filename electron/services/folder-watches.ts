/** A watch on each open theme's folder, by the theme's handle. */
export class FolderWatches {
  private readonly watches = new Map<string, Promise<() => Promise<void>>>();

  constructor(private readonly onChange: (handle: string) => void) {}

  watch(handle: string, folder: string): void {
    if (this.watches.has(handle)) return;
    const changed = (): void => {
      this.onChange(handle);
    };
    this.watches.set(
      handle,
      import('../workspace/watch').then(({ watchFolder }) => watchFolder(folder, changed)),
    );
  }

  async unwatch(handle: string): Promise<void> {
    const watch = this.watches.get(handle);
    this.watches.delete(handle);
    const stop = await watch;
    await stop?.();
  }

  async stop(): Promise<void> {
    await Promise.all([...this.watches.keys()].map((handle) => this.unwatch(handle)));
  }
}
