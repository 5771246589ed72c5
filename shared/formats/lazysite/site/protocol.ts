// Publishing to a live lazysite. After every step the site's active theme is a complete one.
import { stringsAt } from '../../../document/json-value';
import { messageOf, StudioError } from '../../../errors';
import { listOf, quote } from '../../../wording';
import type { Activation, SiteBundle, SiteProtocol } from '../../contract/site';
import { ASSETS } from '../manifest';
import { SiteClient, type SiteReply } from './client';

type Listing = SiteReply<'theme-list'>;

/** A site makes no backup of a theme that is as it was uploaded, so the replaced version is kept under this name. */
const KEPT_SUFFIX = '-before-publish';

export const protocol: SiteProtocol = {
  requireComplete({ entries }) {
    if (entries.some(({ path }) => path.startsWith(ASSETS))) return;
    throw new StudioError(
      'theme/incomplete',
      `The theme has nothing in ${ASSETS}, so the site’s pages would have no stylesheet.`,
    );
  },
  async signIn(url, credentials, send) {
    const site = await SiteClient.signIn(url, credentials, send);
    return { url, publish: (bundle) => publish(bundle, site), activate: (name) => activate(site, name) };
  },
};

async function publish(bundle: SiteBundle, site: SiteClient): Promise<Activation> {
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
    return await replaceActive(bundle, site, before);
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
  { id, bytes }: SiteBundle,
  site: SiteClient,
  before: Listing,
): Promise<Activation> {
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
async function activate(site: SiteClient, name: string, fallback?: string): Promise<string[]> {
  const reply = await site.post('theme-activate', name);
  if (reply.assets_mirrored !== 0) return [...reply.warnings, ...reply.token_warnings];
  if (fallback && fallback !== name) await site.post('theme-activate', fallback);
  throw new StudioError(
    'site/refused',
    `The site could not publish the files of ${quote(name)}. ${reply.warnings.join(' ')}`.trim(),
  );
}
