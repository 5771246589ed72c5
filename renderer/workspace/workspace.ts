import type { OpenedTheme } from '../../shared/bridge/api';
import type { OpenedBrand } from '../../shared/bridge/brand-api';
import { Queue } from '../../shared/queue';
import type { Tabs } from '../../shared/settings';
import type { BrandDocument } from '../document/brand/brand-document';
import { beginFirstPictures } from '../document/first-pictures';
import { ThemeDocument } from '../document/theme-document';
import { call } from '../platform/bridge';
import { announceFailure, notify, notifyIn, raise, showNoticesOf } from '../platform/notices/notices';
import { setPreferences } from '../platform/preferences';
import { Store } from '../platform/store';

export type Tab = ThemeDocument | BrandDocument;
type Opened = OpenedTheme | OpenedBrand;

interface WorkspaceState {
  /** In the order of their tabs, which follow the brands'. */
  documents: readonly ThemeDocument[];
  brands: readonly BrandDocument[];
  /** One of the two is shown, or with neither, Home. */
  active?: ThemeDocument;
  activeBrand?: BrandDocument;
  /** How many themes are being read. */
  opening: number;
}

/** The questions that saving and closing may have to ask. Each resolves to undefined on Cancel. */
export interface Prompts {
  askToSave(doc: ThemeDocument): Promise<'save' | 'discard' | undefined>;
  askToApply(brand: BrandDocument): Promise<'apply' | 'discard' | undefined>;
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
    super({ documents: [], brands: [], opening: 0 });
    this.subscribe((now, before) => {
      showNoticesOf(this.shown);
      const keys = ['documents', 'brands', 'active', 'activeBrand'] as const;
      if (!this.isRestoring && keys.some((key) => now[key] !== before[key])) this.rememberTabs();
    });
  }

  get tabs(): Tab[] {
    return [...this.state.brands, ...this.state.documents];
  }

  /** Undefined while Home is shown. */
  get shown(): Tab | undefined {
    return this.state.active ?? this.state.activeBrand;
  }

  /** Opens a theme in a tab of its own, or turns to the one that it has. */
  open(read: () => Promise<OpenedTheme>): Promise<ThemeDocument> {
    return this.turnTo(this.add(read, (opened) => this.loadTheme(opened)));
  }

  openBrand(read: () => Promise<OpenedBrand>): Promise<BrandDocument> {
    return this.turnTo(this.add(read, (opened) => this.loadBrand(opened)));
  }

  openEither(read: () => Promise<Opened>): Promise<Tab> {
    return this.turnTo(this.addEither(read));
  }

  /** A theme or a brand. */
  openPath(path: string): Promise<Tab> {
    return this.openEither(() => call('openPath', { path }));
  }

  /**
   * Opens the tabs of the last run, the active one first. One that fails is named, and the others still open.
   * @param first The active one, if its reading has begun.
   */
  async restore({ paths, active }: Tabs, first?: Promise<Opened>): Promise<void> {
    const places = new Map<Tab, number>();
    const placeOf = (doc: Tab): number => places.get(doc) ?? paths.length;
    const sorted = <Kind extends Tab>(tabs: readonly Kind[]): Kind[] =>
      [...tabs].sort((a, b) => placeOf(a) - placeOf(b));
    this.isRestoring = true;
    for (const path of new Set([active ?? [], paths].flat())) {
      const read = (): Promise<Opened> => (path === active ? first : undefined) ?? call('openPath', { path });
      const doc = await this.addEither(read).catch(announceFailure);
      if (!doc || places.has(doc)) continue;
      places.set(doc, paths.indexOf(path));
      this.set({ documents: sorted(this.state.documents), brands: sorted(this.state.brands) });
      if (path === active) this.showOpened(doc);
    }
    this.isRestoring = false;
    if (paths.length > 0 || this.tabs.length > 0) this.rememberTabs();
  }

  /** Without a document, shows Home. */
  activate(doc: Tab | undefined): void {
    if (doc !== this.shown && !doc?.closed.aborted) this.set(showing(doc));
  }

  /** Turns to the next tab, or with -1 the one before. */
  cycle(step: 1 | -1): void {
    const { tabs, shown } = this;
    const from = shown ? tabs.indexOf(shown) : Math.min(0, -step);
    this.activate(tabs.at((from + step) % tabs.length));
  }

  /** Gives up its unsaved edits. `closeTheme` asks first. */
  async remove(doc: Tab): Promise<void> {
    const { tabs, shown, state } = this;
    const index = tabs.indexOf(doc);
    if (index < 0) return;
    this.set({
      documents: state.documents.filter((other) => other !== doc),
      brands: state.brands.filter((other) => other !== doc),
      ...showing(shown === doc ? (tabs[index + 1] ?? tabs[index - 1]) : shown),
    });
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
    const doc = await this.add(
      () => Promise.resolve(opened),
      () => this.loadTheme(opened),
    );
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

  private async turnTo<Kind extends Tab>(opening: Promise<Kind>): Promise<Kind> {
    const { active } = this.state;
    const filesBefore = active?.files;
    const doc = await opening;
    // Keys that were meant for one theme must not land in another.
    if (active !== doc && active?.isEdited && active.files !== filesBefore)
      notify(`${doc.name} is open in another tab.`);
    else this.showOpened(doc);
    return doc;
  }

  private showOpened(doc: Tab): void {
    if (doc instanceof ThemeDocument) beginFirstPictures(doc);
    this.activate(doc);
  }

  private addEither(read: () => Promise<Opened>): Promise<Tab> {
    return this.add<Opened, Tab>(read, (opened) =>
      'brand' in opened ? this.loadBrand(opened) : this.loadTheme(opened),
    );
  }

  private async add<Read, Kind>(
    read: () => Promise<Read>,
    load: (opened: Read) => Promise<Kind>,
  ): Promise<Kind> {
    this.set({ opening: this.state.opening + 1 });
    try {
      const opened = await read();
      return await this.loads.run(() => load(opened));
    } finally {
      this.set({ opening: this.state.opening - 1 });
    }
  }

  private async loadBrand(opened: OpenedBrand): Promise<BrandDocument> {
    const known = this.state.brands.find((doc) => doc.folder === opened.folder);
    if (known) {
      await call('closeBrand', { brand: opened.handle });
      return known;
    }
    const doc = await (await import('../document/brand/brand-document')).BrandDocument.load(opened);
    this.set({ brands: [...this.state.brands, doc] });
    return doc;
  }

  private async loadTheme(opened: OpenedTheme): Promise<ThemeDocument> {
    const { handle, folder, entry, rescuedFrom, isCopy } = opened;
    const known = this.state.documents.find((doc) => doc.folder === folder);
    if (known) {
      if (entry !== undefined) known.display.changeViewing({ entry });
      await call('closeTheme', { theme: handle });
      return known;
    }
    const doc = await ThemeDocument.load(opened);
    this.set({ documents: [...this.state.documents, doc] });
    if (rescuedFrom !== undefined)
      raise(doc, 'rescue', `${rescuedFrom} is gone. Its text, with your unsaved edits, is now in ${folder}.`);
    else if (isCopy) notifyIn(doc, `You are editing a copy, in ${folder}.`);
    return doc;
  }

  private rememberTabs(): void {
    setPreferences({ tabs: { paths: this.tabs.map(({ path }) => path), active: this.shown?.path } });
  }
}

function showing(doc: Tab | undefined): Pick<WorkspaceState, 'active' | 'activeBrand'> {
  return doc instanceof ThemeDocument
    ? { active: doc, activeBrand: undefined }
    : { active: undefined, activeBrand: doc };
}
