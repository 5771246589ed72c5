import { StudioError, toFailure } from '../../shared/errors';
import { packPlan, planChecked } from '../packaging/bundle';
import {
  bearerToken,
  catalogUrl,
  parseHttpUrl,
  urlForSecret,
  type Destination,
} from '../publishing/destination';
import type { LocalCatalog } from '../publishing/local-catalog';
import { publishTheme } from '../publishing/publish';
import { activate, packForSite, publishToSite } from '../publishing/site';
import { SiteClient } from '../publishing/site-client';
import { findHome } from '../workspace/locations';
import { loadTheme, type Theme } from '../workspace/theme';
import type { CommonOptions, Outcome } from './output';

export interface PublishOptions extends CommonOptions {
  to: string;
  dryRun?: boolean;
  /** The public address of the folder. */
  url?: string;
  code?: string;
}

export async function publish(path: string, options: PublishOptions): Promise<Outcome> {
  const theme = await loadTheme(path, options.format);
  if (theme.format.site) return toSite(theme, options);
  if (!theme.format.listing) return install(theme, options);
  const url = options.to === 'local' ? undefined : catalogUrl(options.to);
  const where = url ?? 'the local catalog';
  if (options.dryRun) {
    const { id, version, sha256 } = await packPlan(theme, planChecked(theme));
    return {
      json: { id, version, status: 'dry-run', sha256 },
      lines: [`${id} ${version} is ready for ${where}. Nothing was sent.`, `SHA-256 ${sha256}`],
    };
  }

  let local: LocalCatalog | undefined;
  const connect = async (): Promise<Destination> => {
    if (url !== undefined) return { url, token: tokenFor(url) };
    const { startLocalCatalog } = await import('../publishing/local-catalog');
    return (local = await startLocalCatalog(findHome().catalog));
  };
  try {
    const { id, version, status, sha256 } = await publishTheme(theme, { connect });
    const summary =
      status === 'pending'
        ? `Sent ${id} ${version} to ${where}, where it waits for review.`
        : `Published ${id} ${version} to ${where}.`;
    return { json: { id, version, status, sha256 }, lines: [summary, `SHA-256 ${sha256}`] };
  } finally {
    await local?.stop();
  }
}

async function install(theme: Theme, { to, url, dryRun = false }: PublishOptions): Promise<Outcome> {
  if (to === 'local' || parseHttpUrl(to)) {
    const app = theme.format.installation?.app ?? 'its app';
    throw new StudioError(
      'usage/destination',
      `Catalogs do not take this format. Install it with --to FOLDER, naming the folder of ${app}.`,
    );
  }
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

function tokenFor(url: string): string {
  const token = process.env.THEME_STUDIO_TOKEN;
  if (!token) throw new StudioError('usage/token', `Set THEME_STUDIO_TOKEN to your token for ${url}.`);
  return bearerToken(token);
}

async function toSite(theme: Theme, options: PublishOptions): Promise<Outcome> {
  if (!parseHttpUrl(options.to))
    throw new StudioError(
      'usage/destination',
      'Catalogs do not take this format. Publish it with --to URL, naming your site.',
    );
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
  const [, user, password] = /^([^:]+):(.+)$/s.exec(process.env.THEME_STUDIO_TOKEN ?? '') ?? [];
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
