import { randomUUID } from 'node:crypto';
import { colorsFromSeed, type BrandColors } from '../../shared/brand/brand';
import type { Params, Result, StudioEvent } from '../../shared/bridge/api';
import type { MemberPublish, OpenedBrand, OpenedMember } from '../../shared/bridge/brand-api';
import { StudioError } from '../../shared/errors';
import { Queue } from '../../shared/queue';
import { addMember, applyBrand, removeMember, resetOverrides, type Applied } from '../brand/apply';
import { brandIn, storeAsset, storedAssets } from '../brand/assets';
import type { BrandContext } from '../brand/context';
import { colorsOfTheme, createBrand, freeFolder, requireName } from '../brand/create';
import { destinationOf } from '../brand/destinations';
import { brandOf } from '../brand/find';
import { importBrand } from '../brand/import';
import { loadBrand, readBrand, type LoadedBrand, type LoadedMember } from '../brand/load';
import { planBrand, publishBrand, type PublishAllOptions } from '../brand/publish';
import { revert, type Change } from '../brand/transaction';
import type { Home } from '../workspace/locations';
import type { SettingsFile } from '../workspace/settings-file';
import type { Backups } from './backups';
import type { Catalogs } from './catalogs';
import type { FolderWatches } from './folder-watches';
import type { OpenThemes } from './open-themes';
import type { Publisher } from './publisher';

export interface BrandServices {
  themes: OpenThemes;
  home: Home;
  settings: SettingsFile;
  backups: Backups;
  catalogs: Catalogs;
  publisher: Publisher;
  watches: FolderWatches;
  emit(event: StudioEvent): void;
}

interface Entry {
  root: string;
  /** Its changes and publishes take turns. */
  queue: Queue;
  /** Each member's handle, by its format and folder. */
  handles: Map<string, string>;
  undo: Change[];
  redo: Change[];
  publishing?: AbortController;
}

/** Each holds the bytes of the pictures that it replaced. */
const MOST_UNDO_STEPS = 30;

/** The brands that the window has open, each with its undo history. */
export class OpenBrands {
  private readonly entries = new Map<string, Entry>();
  private readonly context: BrandContext;

  constructor(private readonly services: BrandServices) {
    const { home, backups, settings } = services;
    this.context = {
      home,
      assets: backups.assets,
      history: backups.history,
      preferences: () => settings.current.preferences,
      warn(message) {
        services.emit({ type: 'trouble', message });
      },
    };
  }

  storeAsset({ kind, name, bytes }: Params<'storeBrandAsset'>): Promise<Result<'storeBrandAsset'>> {
    return storeAsset(this.context.assets, kind, name, bytes);
  }

  async create(params: Params<'createBrand'>): Promise<OpenedBrand> {
    const { context } = this;
    const name = requireName(params.name);
    if (params.theme !== undefined) this.services.themes.writable(params.theme);
    const theme = params.theme === undefined ? undefined : await this.services.themes.reread(params.theme);
    const colors =
      params.colors ?? (theme ? await colorsOfTheme(theme) : await this.colorsOfLogo(params.logo));
    const brand = { name, colors, ...(await storedAssets(context.assets, params)) };
    const { loaded } = await createBrand(
      freeFolder(context, name),
      { brand, formats: params.formats, theme },
      context,
    );
    return this.open(loaded.store.root);
  }

  async open(path: string): Promise<OpenedBrand> {
    const handle = randomUUID();
    const { root } = (await readBrand(path)).store;
    this.entries.set(handle, { root, queue: new Queue(), handles: new Map(), undo: [], redo: [] });
    return this.reread(handle);
  }

  async import(params: Params<'importBrand'>): Promise<OpenedBrand> {
    return this.open(await importBrand(params, this.context));
  }

  async find(theme: string): Promise<Result<'findBrand'>> {
    const found = await brandOf(this.services.themes.get(theme));
    if (!found) return null;
    const brand = await brandIn(found.brand, this.context.assets);
    return { ...found.member, folder: found.brand.store.root, brand };
  }

  reread(handle: string): Promise<OpenedBrand> {
    return this.entry(handle).queue.run(() => this.describe(handle));
  }

  async close(handle: string): Promise<void> {
    const entry = this.entries.get(handle);
    await entry?.queue.run(async () => {
      this.entries.delete(handle);
      for (const theme of entry.handles.values()) await this.closeTheme(theme);
    });
  }

  apply({ brand, to }: Params<'applyBrand'>): Promise<OpenedBrand> {
    return this.change(brand, 'Change the brand', async (loaded) =>
      applyBrand(loaded, this.context, {
        name: requireName(to.name),
        colors: to.colors,
        ...(await storedAssets(this.context.assets, to)),
      }),
    );
  }

  add({ brand, path, brightness }: Params<'addBrandMember'>): Promise<OpenedBrand> {
    return this.change(brand, 'Add a theme', (loaded) => addMember(loaded, path, this.context, brightness));
  }

  remove({ brand, member }: Params<'removeBrandMember'>): Promise<OpenedBrand> {
    return this.change(brand, 'Take a theme out', (loaded) => removeMember(loaded, member, this.context));
  }

  reset({ brand, member, keys }: Params<'resetOverrides'>): Promise<OpenedBrand> {
    const label = keys.length === 1 ? 'Reset an override' : 'Reset overrides';
    return this.change(brand, label, (loaded) => resetOverrides(loaded, member, keys, this.context));
  }

  travel(handle: string, direction: 'undo' | 'redo'): Promise<OpenedBrand> {
    const entry = this.entry(handle);
    return entry.queue.run(async () => {
      const change = entry[direction].at(-1);
      if (change)
        entry[direction === 'undo' ? 'redo' : 'undo'].push(await revert(entry.root, change, this.context));
      entry[direction].pop();
      return this.describe(handle);
    });
  }

  /** Outside the queue, so that a slow catalog holds up no change. */
  async plan(params: Params<'planBrandPublish'>): Promise<MemberPublish[]> {
    const { root, queue } = this.entry(params.brand);
    return planBrand(await queue.run(() => loadBrand(root)), this.context, this.publishOptions(params));
  }

  async publish(params: Params<'publishBrand'>): Promise<MemberPublish[]> {
    const { brand, notes } = params;
    const entry = this.entry(brand);
    if (entry.publishing) throw new StudioError('publish/busy', 'This brand is being published already.');
    const { signal } = (entry.publishing = new AbortController());
    const onProgress: PublishAllOptions['onProgress'] = (member, step) => {
      this.services.emit({ type: 'brandPublish', brand, member, step });
    };
    const require = this.context.preferences().blocksIllegible
      ? (await import('../cli/audit')).requireLegible
      : undefined;
    try {
      return await entry.queue.run(async () =>
        publishBrand(await loadBrand(entry.root), this.context, {
          ...this.publishOptions(params),
          notes,
          signal,
          onProgress,
          require,
        }),
      );
    } finally {
      entry.publishing = undefined;
    }
  }

  cancel(handle: string): void {
    this.entries.get(handle)?.publishing?.abort();
  }

  private publishOptions({ destinations = {} }: Params<'planBrandPublish'>): PublishAllOptions {
    const { catalogs, publisher } = this.services;
    const chosen = new Map(Object.entries(destinations));
    return {
      client: (catalog) => catalogs.client(catalog),
      sendToSite: (url, bundle) => publisher.sendToSite(url, bundle),
      destinationOf: ({ path, folder }, { format }) =>
        destinationOf(folder, format, this.context.preferences(), chosen.get(path)),
    };
  }

  private async colorsOfLogo(logo: Params<'createBrand'>['logo']): Promise<BrandColors> {
    const { assets } = this.context;
    const [seed] = logo
      ? (await storeAsset(assets, 'logo', logo.path, await assets.read(logo.original))).colors
      : [];
    if (seed === undefined)
      throw new StudioError('usage/color', 'A brand needs a colour, or a logo that has one.');
    return colorsFromSeed(seed);
  }

  private change(
    handle: string,
    label: string,
    work: (loaded: LoadedBrand) => Promise<Applied>,
  ): Promise<OpenedBrand> {
    const entry = this.entry(handle);
    return entry.queue.run(async () => {
      const loaded = await loadBrand(entry.root);
      const { replacements, members } = await work(loaded);
      if (replacements.length > 0) {
        entry.undo = [...entry.undo, { label, replacements }].slice(-MOST_UNDO_STEPS);
        entry.redo = [];
      }
      const opened = await this.describe(handle);
      // The board names those that could not even be read.
      const unwritten = members.flatMap(({ path, failure }) =>
        failure && !opened.members.some((each) => each.path === path && each.failure)
          ? `${path} was left as it is. ${failure.message}`
          : [],
      );
      return { ...opened, notices: [...opened.notices, ...unwritten] };
    });
  }

  private async describe(handle: string): Promise<OpenedBrand> {
    const entry = this.entry(handle);
    const loaded = await loadBrand(entry.root);
    const notices: string[] = [];
    const brand = await brandIn(loaded, this.context.assets, ({ message }) => notices.push(message));
    const before = entry.handles;
    entry.handles = new Map();
    const members = loaded.members.map((member) => this.describeMember(member, before, entry.handles));
    for (const [key, theme] of before) if (!entry.handles.has(key)) await this.closeTheme(theme);
    return {
      handle,
      folder: entry.root,
      brand,
      members,
      notices,
      undo: entry.undo.at(-1)?.label,
      redo: entry.redo.at(-1)?.label,
    };
  }

  private describeMember(
    { theme, ...member }: LoadedMember,
    before: Entry['handles'],
    handles: Entry['handles'],
  ): OpenedMember {
    if (!theme) return member;
    const { themes } = this.services;
    const { format, files } = theme;
    const key = `${format.id} ${member.folder}`;
    const known = before.get(key);
    const handle = known !== undefined && themes.has(known) ? known : themes.add(theme).handle;
    themes.update(handle, files);
    handles.set(key, handle);
    const locks = this.context.preferences().locks?.[member.folder];
    return {
      ...member,
      locks,
      theme: { handle, format: format.id, folder: member.folder, files: [...files.values()] },
    };
  }

  private async closeTheme(handle: string): Promise<void> {
    this.services.themes.close(handle);
    await this.services.watches.unwatch(handle);
  }

  private entry(handle: string): Entry {
    const entry = this.entries.get(handle);
    if (!entry) throw new StudioError('brand/closed', 'This brand is no longer open.');
    return entry;
  }
}
