// Publishing to a live site, by the protocol that the theme's format gives.
import type { SitePublication } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { Format } from '../../shared/formats/contract/format';
import type { Credentials, Send, SiteProtocol, SiteSession } from '../../shared/formats/contract/site';
import { FORMATS } from '../../shared/formats/registry';
import { packPlan, planChecked, type Bundle } from '../packaging/bundle';
import type { Theme } from '../workspace/theme';
import { urlForSecret } from './destination';
import { exchange, parseReply } from './http';

const send: Send = async (request) => {
  const { status, headers, body } = await exchange(request, 'site');
  return { status, headers, json: parseReply(body) };
};

function protocolOf(formats: readonly Format[]): Promise<SiteProtocol> {
  const site = formats.find((format) => format.site)?.site;
  if (!site) throw new StudioError('usage/arguments', 'This kind of theme is not published to a site.');
  return site.loadProtocol();
}

/** Signing in and activating name no theme, so the protocol is that of the first format to have one. */
export async function signInToSite(address: string, credentials: Credentials): Promise<SiteSession> {
  const url = urlForSecret(address, 'site', 'password');
  const protocol = await protocolOf(await Promise.all(FORMATS.map((entry) => entry.load())));
  return protocol.signIn(url, credentials, send);
}

export async function packForSite(theme: Theme): Promise<Bundle> {
  const plan = planChecked(theme);
  (await protocolOf([theme.format])).requireComplete(plan);
  return packPlan(theme, plan);
}

export async function publishToSite(bundle: Bundle, site: SiteSession): Promise<SitePublication> {
  const { id, version, sha256, bytes } = bundle;
  return { id, version, sha256, bytes: bytes.length, site: site.url, ...(await site.publish(bundle)) };
}
