import type { Handlers, StudioEvent } from '../../shared/bridge/api';
import { messageOf } from '../../shared/errors';
import { FOUND, type Occasion } from '../../shared/history';
import type { ThemeFiles } from '../../shared/theme/files';
import { afterSave } from '../../shared/theme/unsaved';
import { someFiles } from '../../shared/wording';
import { Drafts } from '../workspace/drafts';
import { History } from '../workspace/history';
import { settleJournals } from '../workspace/journal';
import type { Home } from '../workspace/locations';
import { saveTexts } from '../workspace/save';
import type { OpenThemes } from './open-themes';

type SafeMethod = 'saveFiles' | 'readDraft' | 'keepDraft' | 'listHistory' | 'readHistory' | 'watchTheme';

/** All that keeps work from being lost: saves, drafts, history and the watch on the disk. */
export class Safekeeping {
  readonly drafts: Drafts;
  readonly history: History;
  /** Says what was done about interrupted saves. No theme is read before it settles. */
  readonly settled: Promise<string[]>;
  private readonly watches = new Map<string, Promise<() => Promise<void>>>();
  /** The readings that the history has been offered. */
  private readonly offered = new WeakSet<ThemeFiles>();

  constructor(
    private readonly themes: OpenThemes,
    private readonly home: Home,
    private readonly emit: (event: StudioEvent) => void,
  ) {
    this.drafts = new Drafts(home.drafts);
    this.history = new History(home.history);
    this.settled = settleJournals(home.journals);
  }

  handlers(): Pick<Handlers, SafeMethod> {
    const { themes, drafts, history } = this;
    const folderOf = (handle: string): string => themes.writable(handle).store.root;
    return {
      saveFiles: async ({ theme: handle, unsaved }) => {
        const theme = themes.writable(handle);
        const saved = await saveTexts(theme, unsaved, this.home.journals);
        this.record(handle, FOUND);
        themes.update(handle, afterSave(theme.files, unsaved, saved));
        this.record(handle, { kind: 'save', detail: someFiles(unsaved.map(({ path }) => path)) });
        return saved;
      },
      async readDraft({ theme }) {
        const { value, notice } = await drafts.read(folderOf(theme));
        return { unsaved: value?.unsaved ?? [], notice };
      },
      keepDraft: async ({ theme, unsaved }) => {
        await drafts.keep(folderOf(theme), unsaved);
        // A draft holds only the edited files. Should the folder go, the history has the rest.
        if (unsaved.length > 0 && themes.has(theme)) this.record(theme, FOUND);
      },
      listHistory: ({ theme }) => history.list(folderOf(theme)),
      readHistory: ({ theme, time }) => history.read(folderOf(theme), time),
      watchTheme: ({ theme }) => {
        if (this.watches.has(theme)) return;
        const folder = folderOf(theme);
        const changed = (): void => {
          this.emit({ type: 'diskChanged', theme });
        };
        this.watches.set(
          theme,
          import('../workspace/watch').then(({ watchFolder }) => watchFolder(folder, changed)),
        );
      },
    };
  }

  /** In the background: a history that cannot be written is said, and stops no save. */
  record(handle: string, occasion: Occasion, files = this.themes.get(handle).files): void {
    if (occasion === FOUND && this.offered.has(files)) return;
    this.offered.add(files);
    this.history.record(this.themes.get(handle).store.root, files, occasion).catch((error: unknown) => {
      this.emit({ type: 'trouble', message: `This version is not in the history. ${messageOf(error)}` });
    });
  }

  /** Reads the disk again, and keeps the texts that another program has deleted. */
  async reread(handle: string): Promise<void> {
    const before = this.themes.get(handle).files;
    const after = await this.themes.reread(handle).catch((error: unknown) => {
      this.record(handle, FOUND, before);
      throw error;
    });
    if ([...before.values()].some(({ kind, path }) => kind === 'text' && !after.files.has(path)))
      this.record(handle, FOUND, before);
  }

  async unwatch(handle: string): Promise<void> {
    const watch = this.watches.get(handle);
    this.watches.delete(handle);
    const stop = await watch;
    await stop?.();
  }

  async stop(): Promise<void> {
    const unwatched = [...this.watches.keys()].map((handle) => this.unwatch(handle));
    await Promise.all([...unwatched, this.drafts.flush(), this.history.flush()]);
  }
}
