import type { Brand } from '../../../shared/brand/brand';
import type { OpenedBrand } from '../../../shared/bridge/brand-api';
import { toFailure, type Failure } from '../../../shared/errors';
import { Queue } from '../../../shared/queue';
import { call, listen } from '../../platform/bridge';
import { dropNoticesOf, inBackground, noteEdit, raise, withdraw } from '../../platform/notices/notices';
import { Store } from '../../platform/store';
import { loadMembers, type BrandMember } from './members';
import { MemberProblems } from './problems';
import { Standings } from './standings';

export interface BrandState extends Pick<OpenedBrand, 'brand' | 'undo' | 'redo'> {
  members: readonly BrandMember[];
  /** The change that the board shows, and that is not applied yet. */
  draft?: Brand;
  /** The one that was last given up, and the brand that it would have changed. */
  discarded?: { draft: Brand; over: Brand };
  /** What is being written, such as "Applying…". */
  busy?: string;
  /** Why the brand's own file can no longer be read. The board keeps its last good reading. */
  failure?: Failure;
}

/** Members change together, and each one's folder reports it. */
const QUIET_MS = 200;

/** One open brand. The main process writes it and holds its undo history; this holds what the board shows. */
export class BrandDocument extends Store<BrandState> {
  readonly handle: string;
  readonly folder: string;
  readonly problems = new MemberProblems(this);
  readonly standings = new Standings(this);

  private readonly lifetime = new AbortController();
  /** Aborted by `dispose`. */
  readonly closed = this.lifetime.signal;
  private showing: AbortController | undefined;
  /** One request at a time, so that an older reading never follows a newer one. */
  private readonly requests = new Queue();
  private readonly watched = new Set<string>();
  private notices: readonly string[] = [];

  static async load(opened: OpenedBrand): Promise<BrandDocument> {
    const doc = new BrandDocument(opened);
    await doc.take(opened);
    return doc;
  }

  private constructor({ handle, folder, brand }: OpenedBrand) {
    super({ brand, members: [] });
    [this.handle, this.folder] = [handle, folder];
    this.subscribe((now, before) => {
      if (now.draft !== before.draft || now.brand !== before.brand) noteEdit(this);
    });
  }

  get name(): string {
    return this.state.brand.name;
  }

  /** What opens it again. */
  get path(): string {
    return this.folder;
  }

  get isEdited(): boolean {
    return this.state.draft !== undefined;
  }

  /** The change that was given up at this point of the history, which Redo brings back. */
  get discarded(): Brand | undefined {
    const { brand, discarded } = this.state;
    return discarded && isSame(discarded.over, brand) ? discarded.draft : undefined;
  }

  /** Shows a change on all members, and writes nothing. */
  preview(change: (brand: Brand) => Brand): void {
    const { brand, draft = brand } = this.state;
    const next = change(draft);
    this.set({ draft: isSame(next, brand) ? undefined : next, discarded: undefined });
  }

  discard(): void {
    const { draft, brand } = this.state;
    this.set({ draft: undefined, discarded: draft && { draft, over: brand } });
  }

  /** Runs a request that writes, after those before it, and shows its result. */
  write(busy: string, request: () => Promise<OpenedBrand>): Promise<void> {
    return this.requests.run(async () => {
      this.set({ busy });
      try {
        await this.take(await request());
      } finally {
        this.set({ busy: undefined });
      }
    });
  }

  reread(): Promise<void> {
    return this.requests.run(async () => {
      try {
        if (!this.closed.aborted) await this.take(await call('rereadBrand', { brand: this.handle }));
      } catch (error) {
        this.set({ failure: toFailure(error) });
      }
    });
  }

  /** Starts what only the brand on show needs: following the disk and the publish states. */
  show(): void {
    const { signal } = (this.showing = new AbortController());
    let timer = 0;
    listen((event) => {
      if (event.type !== 'diskChanged' || !this.watched.has(event.theme)) return;
      clearTimeout(timer);
      timer = window.setTimeout(() => void this.reread(), QUIET_MS);
    }, signal);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      this.problems.stop();
    });
    inBackground(
      this.reread().then(() => {
        this.standings.follow(signal);
      }),
    );
  }

  hide(): void {
    this.showing?.abort();
  }

  /** Gives up a change that is not applied, and frees all that it holds here and in the main process. */
  async dispose(): Promise<void> {
    this.hide();
    this.lifetime.abort();
    dropNoticesOf(this);
    await this.requests.run(() => call('closeBrand', { brand: this.handle }));
  }

  private async take({ brand, members: opened, undo, redo, notices }: OpenedBrand): Promise<void> {
    const members = await loadMembers(opened, this.state.members, brand.name);
    const { draft, brand: before } = this.state;
    this.set({
      brand: isSame(brand, before) ? before : brand,
      draft: draft && isSame(draft, brand) ? undefined : draft,
      members,
      undo,
      redo,
      failure: undefined,
    });
    for (const notice of notices) if (!this.notices.includes(notice)) raise(this, notice, notice);
    for (const notice of this.notices) if (!notices.includes(notice)) withdraw(this, notice);
    this.notices = notices;
    for (const { theme } of members) {
      if (!theme || this.watched.has(theme.handle)) continue;
      this.watched.add(theme.handle);
      await call('watchTheme', { theme: theme.handle });
    }
  }
}

/** By content, whatever the order of the keys. An asset is known by its original. */
function isSame(a: Brand, b: Brand): boolean {
  const settled = (_key: string, value: unknown): unknown => {
    if (typeof value !== 'object' || !value) return value;
    if ('original' in value) return value.original;
    return Object.fromEntries(Object.entries(value).sort(([one], [other]) => one.localeCompare(other)));
  };
  return JSON.stringify(a, settled) === JSON.stringify(b, settled);
}
