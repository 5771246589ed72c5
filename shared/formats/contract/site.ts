import type { BundlePlan } from './format';

/** How a live site takes a theme. The host does the sending, so a protocol needs no network of its own. */
export interface SiteProtocol {
  /** Throws when a site would be left broken by this bundle. */
  requireComplete(plan: BundlePlan): void;
  signIn(url: string, credentials: Credentials, send: Send): Promise<SiteSession>;
}

export interface Credentials {
  user: string;
  password: string;
  /** For an account with two factors. */
  code?: string;
}

/** Its methods throw `site/signed-out` once the session has ended. */
export interface SiteSession {
  url: string;
  /** Makes the bundle the site's theme. After a failure the site still has a working one. */
  publish(bundle: SiteBundle): Promise<Activation>;
  /** Switches to a theme that the site has. @returns The site's warnings. */
  activate(name: string): Promise<string[]>;
}

export type SiteBundle = Pick<BundlePlan, 'id' | 'listing'> & { bytes: Uint8Array };

/** The names that the site knows this theme and the one before by. */
export interface Activation {
  active: string;
  previous?: string;
  warnings: string[];
}

export interface SiteRequest {
  method: 'GET' | 'POST';
  url: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
  timeoutSeconds: number;
  /** For a POST whose reply must hold its `Set-Cookie`, even if it is a redirect. */
  readsCookies?: boolean;
}

/** Follows no redirect. `json` is undefined for any other body. */
export type Send = (
  request: SiteRequest,
) => Promise<{ status: number; headers: { get(name: string): string | null }; json: unknown }>;
