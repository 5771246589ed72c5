// Publishing to a live lazysite. After every step the site's active theme is a complete one.
import type { SitePublication } from '../../shared/bridge/api';
import { stringsAt } from '../../shared/document/json-value';
import { messageOf, StudioError } from '../../shared/errors';
import { listOf, quote } from '../../shared/wording';
import { packPlan, planChecked, type Bundle } from '../packaging/bundle';
import type { Theme } from '../workspace/theme';
import type { SiteClient, SiteReply } from './site-client';

type Listing = SiteReply<'theme-list'>;

/** A site makes no backup of a theme that is as it was uploaded, so the replaced version is kept under this name. */
const KEPT_SUFFIX = '-before-publish';

export async function packForSite(theme: Theme): Promise<Bundle> {
  const plan = planChecked(theme);
  if (!plan.entries.some(({ path }) => path.startsWith('assets/')))
    throw new StudioError(
      'theme/incomplete',
      'The theme has nothing in assets/, so the site’s pages would have no stylesheet.',
    );
  return packPlan(theme, plan);
}

export async function publishToSite(bundle: Bundle, site: SiteClient): Promise<SitePublication> {
  const before = await site.get('theme-list');
  const layouts = stringsAt(bundle.listing, '/layouts');
  if (!layouts.includes(before.layout)) {
    const used = before.layout ? `uses the layout ${quote(before.layout)}` : 'has no active layout';
    throw new StudioError(
      'site/refused',
      `The site ${used}, and this theme is for ${listOf(layouts.map(quote), 'and')}. Nothing was changed.`,
    );
  }
  try {
    const { id, version, sha256, bytes } = bundle;
    return {
      id,
      version,
      sha256,
      bytes: bytes.length,
      site: site.url,
      ...(await replaceActive(bundle, site, before)),
    };
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    const now = await site.get('theme-list').catch(() => undefined);
    const state = now
      ? `The site’s active theme is ${quote(now.active)}.`
      : 'The site keeps a working theme: the one before, or this one.';
    throw new StudioError(error.code, `${error.message} ${state}`);
  }
}

/** An upload never replaces a theme: it gets a dated name. So that copy stands in while the old one is moved aside. */
async function replaceActive(
  { id, bytes }: Bundle,
  site: SiteClient,
  before: Listing,
): Promise<Pick<SitePublication, 'active' | 'previous' | 'warnings'>> {
  const upload = async (): Promise<string> => (await site.post('theme-upload', '', bytes)).installed_as;
  const standIn = await upload();
  let warnings = await activate(site, standIn, before.active);
  const kept = `${id}${KEPT_SUFFIX}`.toLowerCase();
  let previous = before.active === standIn ? undefined : before.active || undefined;

  let active = standIn;
  if (standIn !== id) {
    try {
      const has = (wanted: string): boolean => before.themes.some(({ name }) => name === wanted);
      if (has(id) && before.active === kept) await site.post('theme-delete', id);
      else if (has(id)) {
        if (has(kept)) await site.post('theme-delete', kept);
        await site.post('theme-rename', id, JSON.stringify({ new_name: kept }));
        if (previous === id) previous = kept;
      }
      const second = await upload();
      if (second !== id)
        throw new StudioError('site/refused', 'Another of its layouts still has a theme of that name.');
      warnings = await activate(site, id, standIn);
      active = id;
      const leftovers = (await site.get('theme-list')).themes.filter(
        ({ name }) => name === standIn || name.startsWith(`${standIn}-backup-`),
      );
      for (const { name } of leftovers) await site.post('theme-delete', name);
    } catch (error) {
      if (!(error instanceof StudioError) || error.code !== 'site/refused') throw error;
      warnings = [
        ...warnings,
        `${active === id ? `A copy named ${quote(standIn)} is left on the site` : `It is live as ${quote(standIn)}, not as ${quote(id)}`}. ${messageOf(error)}`,
      ];
    }
  }
  const after = await site.get('theme-list');
  if (after.active !== active)
    throw new StudioError('publish/unverified', `The site took ${quote(active)}, but does not show it.`);
  return { active, previous, warnings };
}

/** @param fallback Goes back to this when the site serves none of the theme's files. */
export async function activate(site: SiteClient, name: string, fallback?: string): Promise<string[]> {
  const reply = await site.post('theme-activate', name);
  if (reply.assets_mirrored !== 0) return [...reply.warnings, ...reply.token_warnings];
  if (fallback && fallback !== name) await site.post('theme-activate', fallback);
  throw new StudioError(
    'site/refused',
    `The site could not publish the files of ${quote(name)}. ${reply.warnings.join(' ')}`.trim(),
  );
}
