// Publish all. Every member is checked before any is sent, and one that fails stops no other.
import type { PublishStep, SitePublication } from '../../shared/bridge/api';
import type { MemberPublish } from '../../shared/bridge/brand-api';
import { LOCAL_CATALOG } from '../../shared/catalog';
import { messageOf, StudioError, toFailure } from '../../shared/errors';
import { published } from '../../shared/history';
import type { Bundle } from '../packaging/bundle';
import { installTheme } from '../publishing/install';
import { publishTheme } from '../publishing/publish';
import { packForSite } from '../publishing/site';
import { withVersion, writeVersion } from '../publishing/with-version';
import type { FolderStore } from '../workspace/folder-store';
import type { Theme } from '../workspace/theme';
import type { BrandContext } from './context';
import { destinationOf, type Destination } from './destinations';
import { soundTheme, type LoadedBrand, type LoadedMember } from './load';
import { planMember, type MemberPlan, type PlanOptions } from './publish-plan';

export interface PublishAllOptions extends PlanOptions {
  sendToSite(url: string, bundle: Bundle): Promise<SitePublication>;
  /** By default the one that the theme remembers. */
  destinationOf?(member: LoadedMember, theme: Theme): Destination | undefined;
  /** A further check of each member, which throws to hold it back. */
  require?(theme: Theme): Promise<void>;
  notes?: string;
  onProgress?(member: MemberPublish, step?: PublishStep): void;
  signal?: AbortSignal;
}

interface Checked {
  state: MemberPublish;
  ready?: { plan: MemberPlan; destination: Destination; saved: Theme<FolderStore> };
}

export async function planBrand(
  brand: LoadedBrand,
  context: BrandContext,
  options: PublishAllOptions,
): Promise<MemberPublish[]> {
  return (await checkAll(brand, context, options)).map(({ state }) => state);
}

export async function publishBrand(
  brand: LoadedBrand,
  context: BrandContext,
  options: PublishAllOptions,
): Promise<MemberPublish[]> {
  const results: MemberPublish[] = [];
  for (const { state, ready } of await checkAll(brand, context, options)) {
    let result = state;
    try {
      if (ready && state.status !== 'unchanged') {
        requireGoing(options);
        result = { ...state, ...(await send(ready.plan, ready.destination, state, context, options)) };
      }
      if (ready) result = await noted(result, ready.saved, ready.plan, context);
    } catch (error) {
      result = { ...state, status: 'failed', failure: toFailure(error) };
    }
    options.onProgress?.(result);
    results.push(result);
  }
  return results;
}

function requireGoing({ signal }: PublishAllOptions): void {
  if (signal?.aborted) throw new StudioError('publish/cancelled', 'Cancelled. This theme was not published.');
}

async function checkAll(
  { members }: LoadedBrand,
  context: BrandContext,
  options: PublishAllOptions,
): Promise<Checked[]> {
  const checked: Checked[] = [];
  for (const member of members) {
    const { path, folder, theme } = member;
    let state: MemberPublish = {
      path,
      destination: LOCAL_CATALOG,
      status: 'failed',
      format: theme?.format.id,
      id: theme?.format.identify(theme.files).id,
    };
    try {
      const saved = soundTheme(member);
      requireGoing(options);
      const destination =
        options.destinationOf?.(member, saved) ?? destinationOf(folder, saved.format, context.preferences());
      state = { ...state, destination: destination.address };
      options.onProgress?.({ ...state, status: 'changed' }, 'check');
      const plan = await planMember(saved, destination, context.home, options);
      const { status, id, version, lastVersion, lastStatus, sha256 } = plan;
      const twin = checked.find(
        ({ state: other, ready }) =>
          ready &&
          other.id === id &&
          other.format === state.format &&
          other.destination === state.destination,
      );
      if (twin)
        throw new StudioError(
          'publish/id-taken',
          `${path} has the same id as ${twin.state.path}, ${id}. Give it one of its own.`,
        );
      if (status !== 'unchanged') await options.require?.(saved);
      state = { ...state, status, id, version: version || undefined, lastVersion, lastStatus, sha256 };
      checked.push({ state, ready: { plan, destination, saved } });
    } catch (error) {
      state = { ...state, status: 'failed', failure: toFailure(error) };
      checked.push({ state });
    }
    options.onProgress?.(state);
  }
  return checked;
}

async function send(
  { theme, known }: MemberPlan,
  { kind, address }: Destination,
  state: MemberPublish,
  { home }: BrandContext,
  options: PublishAllOptions,
): Promise<Partial<MemberPublish>> {
  const onStep = (step: PublishStep): void => options.onProgress?.(state, step);
  if (kind === 'catalog') {
    const { track, notes, signal } = options;
    const { status, version, sha256, links, warning } = await publishTheme(theme, {
      connect: () => options.client(address),
      onSent: (bundle) => known.keep(address, bundle),
      sentAs: (id) => known.sentTo(address, id),
      marks: home.submitting,
      track,
      notes,
      signal,
      onStep,
    });
    return {
      status: status === 'pending' ? status : 'published',
      version,
      sha256,
      lastStatus: status === 'pending' ? status : track,
      pageUrl: links?.pageUrl,
      warning,
    };
  }
  onStep('upload');
  if (kind === 'folder') {
    const installed = await installTheme(theme, address, false, home, options.replace);
    const warning = joined(installed.doubt, installed.kept, await known.keep(installed.folder, installed));
    return { status: 'published', sha256: installed.sha256, warning };
  }
  const sent = await options.sendToSite(address, await packForSite(theme));
  return {
    status: 'published',
    sha256: sent.sha256,
    warning: joined(...sent.warnings, await known.keep(address, sent)),
  };
}

function joined(...warnings: (string | undefined)[]): string | undefined {
  return warnings.filter(Boolean).join(' ') || undefined;
}

/** The folder gets its new version only once that is out, so that a failure leaves it as it was. */
async function noted(
  result: MemberPublish,
  saved: Theme<FolderStore>,
  plan: MemberPlan,
  context: BrandContext,
): Promise<MemberPublish> {
  try {
    await writeVersion(saved, plan.version, context.home);
    if (result.status !== 'unchanged')
      await context.history.record(
        { ...saved, files: withVersion(saved, plan.version).files },
        published(result.version ?? '', result.destination),
      );
    return result;
  } catch (error) {
    return {
      ...result,
      warning: joined(result.warning, `Its new version could not be noted. ${messageOf(error)}`),
    };
  }
}
