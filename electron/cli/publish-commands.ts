import { LOCAL_CATALOG, VENDOR_CATALOG, type CatalogCredential } from '../../shared/catalog';
import { isWebAddress } from '../../shared/document/url';
import { StudioError, toFailure, type Failure } from '../../shared/errors';
import type { SiteSession } from '../../shared/formats/contract/site';
import { published } from '../../shared/history';
import { bundleReport } from '../../shared/theme/packing';
import { quote } from '../../shared/wording';
import { packPlan, planChecked } from '../packaging/bundle';
import { repainted } from '../packaging/repainted';
import { CatalogClient } from '../publishing/catalog-client';
import { catalogUrl, urlForSecret } from '../publishing/destination';
import type { LocalCatalog } from '../publishing/local-catalog';
import { publishTheme } from '../publishing/publish';
import { publishedIdOf, type PublishedId } from '../publishing/published-id';
import { packForSite, publishToSite, signInToSite } from '../publishing/site';
import { findHome } from '../workspace/locations';
import { loadTheme, type Theme } from '../workspace/theme';
import { canAsk, confirm } from './confirm';
import { identified } from './id';
import type { CommonOptions, Outcome } from './output';
import { withPackingReport } from './packing-report';
import { checkFlags, type TargetKind } from './publish-flags';
import { remember } from './remember';

export interface PublishOptions extends CommonOptions {
  to: string;
  dryRun?: boolean;
  /** The public address of the folder. */
  url?: string;
  code?: string;
  key?: string;
  audit?: boolean;
  beta?: boolean;
  replace?: boolean;
  notes?: string;
}

/** No catalog's token has a colon. */
export const SITE_ACCOUNT = /^([^:]+):(.+)$/s;

export const AS_BETA = ' as a beta, listed for you only';

/** What a command can do about a failure, where the window has a button. */
export function remedyFor({ code }: Failure): string {
  return code === 'publish/others-id' ? ' Give this theme its own with "theme-studio id PATH --new".' : '';
}

export async function publish(path: string, options: PublishOptions): Promise<Outcome> {
  const theme = await loadTheme(path, options.format);
  if (options.audit) await (await import('./audit')).requireLegible(theme);
  const known = await publishedIdOf(theme, findHome());
  const sent = await repainted(known?.settled() ?? (await identified(theme, path)));
  const outcome = await send(sent, options, known);
  if (!options.dryRun)
    await remember(theme, published(theme.format.identify(theme.files).version ?? '', options.to));
  const report = bundleReport(sent.format, sent.files, sent.entry);
  return { ...withPackingReport(outcome, report, path), ...(!options.dryRun && { json: outcome.json }) };
}

async function send(theme: Theme, options: PublishOptions, known?: PublishedId): Promise<Outcome> {
  const kind = kindOf(theme, options);
  const idle = checkFlags(kind, options);
  const outcome = await { catalog: toCatalog, folder: install, site: toSite }[kind](theme, options, known);
  return { ...outcome, complaints: [...idle, ...(outcome.complaints ?? [])] };
}

function kindOf({ format }: Theme, { to, key }: PublishOptions): TargetKind {
  if (to === LOCAL_CATALOG || to === VENDOR_CATALOG) return 'catalog';
  if (!isWebAddress(to)) return format.installation ? 'folder' : 'catalog';
  const token = process.env.THEME_STUDIO_TOKEN;
  return format.site && !key && (!token || SITE_ACCOUNT.test(token)) ? 'site' : 'catalog';
}

/**
 * A script may publish one theme from many checkouts, so only what is plainly another theme is refused.
 * @returns A warning, where the theme takes the place of what may be an earlier copy of itself.
 */
function requireOwnId(
  { format, files, entry }: Theme,
  { to, replace }: PublishOptions,
  known?: PublishedId,
): string[] {
  const { id = '', name } = format.identify(files, entry);
  const rival = replace ? undefined : known?.rival(to, id);
  if (!rival) return [];
  const isNamed = format.ids.kind === 'manifest' || format.ids.derive(files, entry).isNamed;
  if (isNamed && (rival.name ?? name) === name)
    return [`Until now, ${id} was published from ${rival.folder}.`];
  throw new StudioError(
    'publish/id-taken',
    `The id ${id} is that of ${quote(rival.name ?? id)}, published from ${rival.folder}. Give this theme its own with "theme-studio id PATH --new", or take that one’s place with --replace.`,
  );
}

async function toCatalog(theme: Theme, options: PublishOptions, known?: PublishedId): Promise<Outcome> {
  const { to, dryRun, key, beta, notes } = options;
  const url = to === LOCAL_CATALOG ? undefined : catalogUrl(to);
  const where = url ?? 'the local catalog';
  const complaints = requireOwnId(theme, options, known);
  if (dryRun) {
    const { id, version, sha256 } = await packPlan(theme, planChecked(theme));
    return {
      json: { id, version, status: 'dry-run', sha256 },
      lines: [`${`${id} ${version}`.trim()} is ready for ${where}. Nothing was sent.`, `SHA-256 ${sha256}`],
    };
  }

  const home = findHome();
  let local: LocalCatalog | undefined;
  const connect = async (): Promise<CatalogClient> => {
    if (url !== undefined) return new CatalogClient(url, credentialFor(url, key));
    const { startLocalCatalog } = await import('../publishing/local-catalog');
    return (local ??= await startLocalCatalog(home.catalog)).client;
  };
  try {
    const earlier = await known?.findEarlier(connect);
    const sent = earlier?.isSame && known ? known.settled(earlier.id) : theme;
    if (earlier?.isSame === false)
      complaints.push(
        `The catalog also has your ${earlier.id}, which stays as it is. If that is this theme, run: theme-studio id PATH ${earlier.id}`,
      );
    const track = beta ? 'beta' : undefined;
    const { id, version, status, sha256, ...rest } = await publishTheme(sent, {
      connect,
      onSent: known && ((bundle) => known.keep(to, bundle)),
      sentAs: known && ((sentId) => known.sentTo(to, sentId)),
      track,
      notes,
      marks: home.submitting,
    }).catch((error: unknown) => {
      const failure = toFailure(error);
      const remedy = remedyFor(failure);
      throw remedy ? StudioError.from({ ...failure, message: failure.message + remedy }) : error;
    });
    // A script could not fetch the local catalog's addresses, which answer only while a studio is open.
    const links = local ? undefined : rest.links;
    const reach = local ? ' (on this machine only, while the studio is open)' : '';
    const summary =
      status === 'pending'
        ? `Sent ${id} ${version} to ${where}, where it waits for review.`
        : `Published ${id} ${version} to ${where}${beta ? AS_BETA : ''}.`;
    // A beta has no page, and its owner reaches it at this address alone.
    const bundleUrl = beta && !local ? rest.bundleUrl : undefined;
    const address = rest.links?.pageUrl ?? bundleUrl;
    const lead = status === 'pending' ? 'Once it is approved: ' : '';
    return {
      json: { id, version, status, sha256, ...links, bundleUrl },
      lines: [summary, ...(address ? [lead + address + reach] : []), `SHA-256 ${sha256}`],
      complaints: [...complaints, rest.warning ?? []].flat(),
    };
  } finally {
    await local?.stop();
  }
}

async function install(
  theme: Theme,
  { to, url, dryRun = false, replace }: PublishOptions,
  known?: PublishedId,
): Promise<Outcome> {
  const { installTheme } = await import('../publishing/install');
  const { mismatch } = dryRun || !canAsk() ? {} : await installTheme(theme, to, true);
  if (mismatch !== undefined && !(await confirm(`${mismatch} Write the theme there?`)))
    throw new StudioError('publish/cancelled', 'Cancelled. Nothing was written.');
  const installation = await installTheme(theme, to, dryRun, findHome(), replace);
  const { id, version, sha256, folder, replaced } = installation;
  const remedy = installation.keepsFormerId ? 'To list only the new one' : 'To put yours in its place';
  const kept = installation.kept && `${installation.kept} ${remedy}, add --replace.`;
  const unnoted = dryRun ? undefined : await known?.keep(folder, installation);
  const hosted = url === undefined || dryRun ? undefined : await readBack(theme, url);
  const doubt = [installation.doubt, kept, hosted?.doubt, unnoted].filter(Boolean).join(' ') || undefined;
  const name = `${id} ${version}`.trim();
  const done = dryRun
    ? `${name} is ready for ${folder}. Nothing was written.`
    : `Installed ${name} in ${folder}.`;
  return {
    json: {
      id,
      version,
      status: dryRun ? 'dry-run' : 'installed',
      sha256,
      folder,
      replaced,
      warning: doubt,
      importUrl: hosted?.importUrl,
    },
    lines: [
      done,
      ...(hosted?.lines ?? []),
      ...replaced.map((copy) => `The copy that it replaces is kept in ${copy}.`),
      `SHA-256 ${sha256}`,
    ],
    complaints: doubt === undefined ? [] : [doubt],
  };
}

export function credentialFor(url: string, keyFile: string | undefined): CatalogCredential {
  const { THEME_STUDIO_TOKEN: token, THEME_STUDIO_PASSPHRASE: passphrase } = process.env;
  if (keyFile !== undefined) return { keyFile, passphrase };
  if (token) return { token };
  throw new StudioError(
    'usage/token',
    `Set THEME_STUDIO_TOKEN to your token for ${url}, or name your SSH key with --key.`,
  );
}

async function toSite(theme: Theme, options: PublishOptions): Promise<Outcome> {
  const url = urlForSecret(options.to, 'site', 'password');
  const bundle = await packForSite(theme);
  const { id, version, sha256 } = bundle;
  if (options.dryRun)
    return {
      json: { id, version, status: 'dry-run', sha256 },
      lines: [`${id} is ready for ${url}. Nothing was sent.`, `SHA-256 ${sha256}`],
    };
  // Only the secret tells a site from a catalog.
  if (!process.env.THEME_STUDIO_TOKEN)
    throw new StudioError(
      'usage/token',
      'For a site, set THEME_STUDIO_TOKEN to USER:PASSWORD. For a catalog, set it to your token, or name your SSH key with --key.',
    );
  const { active, previous, warnings } = await publishToSite(bundle, await signIn(options));
  return {
    json: {
      id,
      version,
      status: 'active',
      sha256,
      active,
      previous,
      warning: warnings.join(' ') || undefined,
    },
    lines: [
      `${active} is now the theme of ${url}.`,
      ...(previous ? [`To go back: theme-studio activate ${previous} --to ${url}`] : []),
      `SHA-256 ${sha256}`,
    ],
    complaints: warnings,
  };
}

export async function activateOnSite(name: string, options: PublishOptions): Promise<Outcome> {
  const site = await signIn(options);
  return {
    complaints: await site.activate(name),
    json: { active: name },
    lines: [`${name} is now the theme of ${site.url}.`],
  };
}

export function signIn({ to, code }: PublishOptions): Promise<SiteSession> {
  const [, user, password] = SITE_ACCOUNT.exec(process.env.THEME_STUDIO_TOKEN ?? '') ?? [];
  if (!user || !password)
    throw new StudioError(
      'usage/token',
      'Set THEME_STUDIO_TOKEN to USER:PASSWORD, for your account on the site.',
    );
  return signInToSite(to, { user, password, code });
}

/** The files are written by now, so a host that is not up to date yet is no failure. */
async function readBack(
  theme: Theme,
  url: string,
): Promise<{ importUrl?: string; lines: string[]; doubt?: string }> {
  const { confirmHosted } = await import('../publishing/hosted');
  try {
    const { importUrl, summary } = await confirmHosted(theme, url);
    return { importUrl, lines: [`${summary} Import it from ${importUrl}`] };
  } catch (error) {
    return {
      lines: [],
      doubt: `Not confirmed at ${url}. ${toFailure(error).message} Upload the folder, then publish again.`,
    };
  }
}
