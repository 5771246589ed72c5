import type { Handlers, StudioEvent } from '../../shared/bridge/api';
import { messageOf } from '../../shared/errors';
import { FOUND, HISTORY_LIMITS, type Occasion } from '../../shared/history';
import type { ThemeFile, ThemeFiles } from '../../shared/theme/files';
import { afterSave, type Unsaved, type UnsavedFile } from '../../shared/theme/unsaved';
import { someFiles } from '../../shared/wording';
import { AssetStore } from '../workspace/asset-store';
import { Drafts } from '../workspace/drafts';
import { History } from '../workspace/history';
import { settleJournals } from '../workspace/journal';
import type { Home } from '../workspace/locations';
import { saveFiles } from '../workspace/save';
import type { OpenThemes } from './open-themes';

type BackupMethod = 'saveFiles' | 'claimDraft' | 'keepDraft' | 'listHistory' | 'readHistory';

/** Saves, and what keeps work from being lost around them: drafts and history. */
export class Backups {
  readonly assets: AssetStore;
  readonly drafts: Drafts;
  readonly history: History;
  /** Says what was done about interrupted saves. No theme is read before it settles. */
  readonly settled: Promise<string[]>;
  /** The readings that the history has been offered. */
  private readonly offered = new WeakSet<ThemeFiles>();

  constructor(
    private readonly themes: OpenThemes,
    private readonly home: Home,
    private readonly emit: (event: StudioEvent) => void,
    isPageOpen: (page: string) => boolean,
  ) {
    this.assets = new AssetStore(home.assets);
    this.drafts = new Drafts(home.drafts, this.assets, isPageOpen);
    this.history = new History(home.history, this.assets);
    this.settled = settleJournals(home.journals);
  }

  handlers(): Pick<Handlers, BackupMethod> {
    const { themes, assets, drafts, history } = this;
    const folderOf = (handle: string): string => themes.writable(handle).store.root;
    return {
      saveFiles: ({ theme, unsaved }) => this.save(theme, unsaved),
      async claimDraft({ theme, page }) {
        const { draft, others, notices } = await drafts.claim(folderOf(theme), page);
        const files: UnsavedFile[] = [];
        for (const { content, ...file } of draft?.unsaved ?? []) {
          try {
            files.push({
              ...file,
              file: content && (await assets.fileOf(themes.get(theme).format, file.path, content)),
            });
          } catch (error) {
            notices.push(`The unsaved ${file.path} cannot be brought back. ${messageOf(error)}`);
          }
        }
        return { files, others, notices };
      },
      keepDraft: async ({ theme, page, unsaved }) => {
        await drafts.keep(folderOf(theme), page, unsaved);
        // A draft holds only the edited files. Should the folder go, the history has the rest.
        if (unsaved.length > 0 && themes.has(theme)) this.record(theme, FOUND);
      },
      listHistory: ({ theme }) => history.list(folderOf(theme)),
      async readHistory({ theme, time }) {
        const { format } = themes.get(theme);
        const snapshot = await history.read(folderOf(theme), time);
        const [files, missing]: [ThemeFile[], string[]] = [[], []];
        for (const { path, content } of snapshot.files) {
          const file = content && (await assets.fileOf(format, path, content).catch(() => undefined));
          if (file) files.push(file);
          else missing.push(path);
        }
        return { files, missing, listsAssets: snapshot.listsAssets };
      },
    };
  }

  /** In the background: a history that cannot be written is said, and stops no save. */
  record(handle: string, occasion: Occasion, files = this.themes.get(handle).files): void {
    if (occasion === FOUND && this.offered.has(files)) return;
    this.offered.add(files);
    this.history.record({ ...this.themes.get(handle), files }, occasion).catch((error: unknown) => {
      this.emit({
        type: 'trouble',
        theme: handle,
        message: `This version is not in the history. ${messageOf(error)}`,
      });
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

  async stop(): Promise<void> {
    await Promise.all([this.drafts.stop(), this.history.flush()]);
  }

  private async save(handle: string, unsaved: readonly Unsaved[]): Promise<ThemeFile[]> {
    const theme = this.themes.writable(handle);
    // The history is written afterwards, when the folder no longer has the pictures that this replaces.
    for (const file of unsaved.map(({ path }) => theme.files.get(path)))
      if (file?.kind === 'asset') await this.assets.keep(theme.store, file).catch(() => undefined);
    const written = await saveFiles(theme, unsaved, this.assets, this.home.journals);
    this.record(handle, FOUND, theme.files);
    this.themes.update(handle, afterSave(theme.files, unsaved, written));
    this.record(handle, { kind: 'save', detail: someFiles(unsaved.map(({ path }) => path)) });
    // A store that cannot be pruned now is pruned after a later save.
    this.drafts
      .copiesInUse()
      .then((needed) => this.assets.prune(HISTORY_LIMITS.assetBytes, needed))
      .catch(() => undefined);
    return written;
  }
}
