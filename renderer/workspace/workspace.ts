import type { OpenedTheme } from '../../shared/bridge/api';
import { Queue } from '../../shared/queue';
import type { Tabs } from '../../shared/settings';
import { beginFirstPictures } from '../document/first-pictures';
import { ThemeDocument } from '../document/theme-document';
import { call } from '../platform/bridge';
import { notify, notifyFailure } from '../platform/notices/notices';
import { setPreferences } from '../platform/preferences';
import { Store } from '../platform/store';

interface WorkspaceState {
  /** In the order of their tabs. */
  documents: readonly ThemeDocument[];
  /** Absent while Home is shown. */
  active?: ThemeDocument;
  /** How many themes are being read. */
  opening: number;
}

/** The questions that saving and closing may have to ask. Each resolves to undefined on Cancel. */
export interface Prompts {
  askToSave(doc: ThemeDocument): Promise<'save' | 'discard' | undefined>;
  /** Shows both versions of the files in conflict, and settles them. */
  settleConflicts(doc: ThemeDocument): Promise<'mine' | 'theirs' | undefined>;
  offerCopy(cause: string): Promise<'copy' | undefined>;
}

/** The open documents, and the active one. */
export class Workspace extends Store<WorkspaceState> {
  /** One load at a time, so that a theme that is asked for twice opens once. */
  private readonly loads = new Queue();
  private isRestoring = false;

  constructor(readonly prompts: Prompts) {
    super({ documents: [], opening: 0 });
    this.subscribe(({ documents, active }, before) => {
      if (!this.isRestoring && (documents !== before.documents || active !== before.active))
        this.rememberTabs();
    });
  }

  /** Opens a theme in a tab of its own, or turns to the one that it has. */
  async open(read: () => Promise<OpenedTheme>): Promise<ThemeDocument> {
    const { active } = this.state;
    const filesBefore = active?.files;
    const doc = await this.add(read, true);
    // Keys that were meant for one theme must not land in another.
    if (active !== doc && active?.isEdited && active.files !== filesBefore)
      notify(`${doc.name} is open in another tab.`);
    else this.activate(doc);
    return doc;
  }

  openPath(path: string): Promise<ThemeDocument> {
    return this.open(() => call('openTheme', { path }));
  }

  /**
   * Opens the tabs of the last run, the active one first. One that fails is named, and the others still open.
   * @param first The active one, if its reading has begun.
   */
  async restore({ paths, active }: Tabs, first?: Promise<OpenedTheme>): Promise<void> {
    const places = new Map<ThemeDocument, number>();
    const placeOf = (doc: ThemeDocument): number => places.get(doc) ?? paths.length;
    this.isRestoring = true;
    for (const path of new Set([active ?? [], paths].flat())) {
      const read = (): Promise<OpenedTheme> =>
        (path === active ? first : undefined) ?? call('openTheme', { path });
      const doc = await this.add(read, path === active).catch(notifyFailure);
      if (!doc || places.has(doc)) continue;
      places.set(doc, paths.indexOf(path));
      this.set({ documents: [...this.state.documents].sort((a, b) => placeOf(a) - placeOf(b)) });
      if (path === active) this.activate(doc);
    }
    this.isRestoring = false;
    if (paths.length > 0 || this.state.documents.length > 0) this.rememberTabs();
  }

  /** Without a document, shows Home. */
  activate(doc: ThemeDocument | undefined): void {
    if (doc !== this.state.active && !doc?.closed.aborted) this.set({ active: doc });
  }

  /** Turns to the next tab, or with -1 the one before. */
  cycle(step: 1 | -1): void {
    const { documents, active } = this.state;
    const from = active ? documents.indexOf(active) : Math.min(0, -step);
    this.activate(documents.at((from + step) % documents.length));
  }

  /** Gives up its unsaved edits. `closeTheme` asks first. */
  async remove(doc: ThemeDocument): Promise<void> {
    const { documents, active } = this.state;
    const index = documents.indexOf(doc);
    if (index < 0) return;
    const others = documents.filter((other) => other !== doc);
    this.set({ documents: others, active: active === doc ? (others[index] ?? others.at(-1)) : active });
    await doc.dispose();
  }

  /**
   * Carries on in another folder, in the same tab.
   * @param handOver Gives the new document what the old one holds, before the old one closes.
   */
  async replace(
    old: ThemeDocument,
    opened: OpenedTheme,
    handOver: (doc: ThemeDocument) => Promise<void>,
  ): Promise<ThemeDocument> {
    const doc = await this.add(() => Promise.resolve(opened));
    await handOver(doc);
    await doc.draft.backUp();
    const { documents, active } = this.state;
    const others = documents.filter((other) => other !== doc);
    this.set({
      documents: others.includes(old) ? others.map((other) => (other === old ? doc : other)) : documents,
      active: active === old ? doc : active,
    });
    await old.dispose();
    return doc;
  }

  /** @param isWanted It is about to be shown. */
  private async add(read: () => Promise<OpenedTheme>, isWanted = false): Promise<ThemeDocument> {
    this.set({ opening: this.state.opening + 1 });
    try {
      const opened = await read();
      return await this.loads.run(() => this.load(opened, isWanted));
    } finally {
      this.set({ opening: this.state.opening - 1 });
    }
  }

  private async load(opened: OpenedTheme, isWanted: boolean): Promise<ThemeDocument> {
    const { handle, folder, entry, rescuedFrom, isCopy } = opened;
    const known = this.state.documents.find((doc) => doc.folder === folder);
    if (known) {
      if (entry !== undefined) known.display.changeViewing({ entry });
      await call('closeTheme', { theme: handle });
      return known;
    }
    const doc = await ThemeDocument.load(opened);
    if (isWanted) beginFirstPictures(doc);
    this.set({ documents: [...this.state.documents, doc] });
    if (rescuedFrom !== undefined)
      notify(`${rescuedFrom} is gone. Its text, with your unsaved edits, is now in ${folder}.`, 'error');
    else if (isCopy) notify(`You are editing a copy, in ${folder}.`);
    return doc;
  }

  private rememberTabs(): void {
    const { documents, active } = this.state;
    setPreferences({ tabs: { paths: documents.map(({ path }) => path), active: active?.path } });
  }
}
