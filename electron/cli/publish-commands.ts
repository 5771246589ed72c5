import { LOCAL_CATALOG, VENDOR_CATALOG, type CatalogCredential } from '../../shared/catalog';
import { isWebAddress } from '../../shared/document/url';
import { StudioError, toFailure } from '../../shared/errors';
import { published } from '../../shared/history';
import { packPlan, planChecked } from '../packaging/bundle';
import { CatalogClient } from '../publishing/catalog-client';
import { catalogUrl, urlForSecret } from '../publishing/destination';
import type { LocalCatalog } from '../publishing/local-catalog';
import { publishTheme } from '../publishing/publish';
import { activate, packForSite, publishToSite } from '../publishing/site';
import { SiteClient } from '../publishing/site-client';
import { findHome } from '../workspace/locations';
import { loadTheme, type Theme } from '../workspace/theme';
import type { CommonOptions, Outcome } from './output';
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
  notes?: string;
}

/** No catalog's token has a colon. */
const SITE_ACCOUNT = /^([^:]+):(.+)$/s;

export async function publish(path: string, options: PublishOptions): Promise<Outcome> {
  const theme = await loadTheme(path, options.format);
  if (options.audit) await (await import('./audit')).requireLegible(theme);
  const outcome = await send(theme, options);
  if (!options.dryRun)
    await remember(theme, published(theme.format.identify(theme.files).version ?? '', options.to));
  return outcome;
}

function send(theme: Theme, options: PublishOptions): Promise<Outcome> {
  const { to, key } = options;
  if (to === LOCAL_CATALOG || to === VENDOR_CATALOG) return toCatalog(theme, options);
  if (!isWebAddress(to)) return (theme.format.installation ? install : toCatalog)(theme, options);
  const token = process.env.THEME_STUDIO_TOKEN;
  const isSite = theme.format.site && !key && (!token || SITE_ACCOUNT.test(token));
  return (isSite ? toSite : toCatalog)(theme, options);
}

async function toCatalog(theme: Theme, { to, dryRun, key, beta, notes }: PublishOptions): Promise<Outcome> {
  const url = to === LOCAL_CATALOG ? undefined : catalogUrl(to);
  const where = url ?? 'the local catalog';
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
    return (local = await startLocalCatalog(home.catalog)).client;
  };
  try {
    const track = beta ? 'beta' : undefined;
    const { id, version, status, sha256, ...rest } = await publishTheme(theme, {
      connect,
      track,
      notes,
      marks: home.submitting,
    });
    // The local catalog's addresses end with this command.
    const links = local ? undefined : rest.links;
    const summary =
      status === 'pending'
        ? `Sent ${id} ${version} to ${where}, where it waits for review.`
        : `Published ${id} ${version} to ${where}.`;
    return {
      json: { id, version, status, sha256, ...links },
      lines: [summary, ...(links?.pageUrl ? [links.pageUrl] : []), `SHA-256 ${sha256}`],
    };
  } finally {
    await local?.stop();
  }
}

async function install(theme: Theme, { to, url, dryRun = false }: PublishOptions): Promise<Outcome> {
  const { installTheme } = await import('../publishing/install');
  const { id, version, sha256, folder, replaced, ...placement } = await installTheme(theme, to, dryRun);
  const hosted = url === undefined || dryRun ? undefined : await readBack(theme, url);
  const doubt = [placement.doubt, hosted?.doubt].filter(Boolean).join(' ') || undefined;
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

function credentialFor(url: string, keyFile: string | undefined): CatalogCredential {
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
    complaints: await activate(site, name),
    json: { active: name },
    lines: [`${name} is now the theme of ${site.url}.`],
  };
}

function signIn({ to, code }: PublishOptions): Promise<SiteClient> {
  const [, user, password] = SITE_ACCOUNT.exec(process.env.THEME_STUDIO_TOKEN ?? '') ?? [];
  if (!user || !password)
    throw new StudioError(
      'usage/token',
      'Set THEME_STUDIO_TOKEN to USER:PASSWORD, for your account on the site.',
    );
  return SiteClient.signIn(to, { user, password, code });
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
