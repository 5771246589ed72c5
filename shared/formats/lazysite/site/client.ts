// A lazysite's manager API, signed in by password. It answers 200 to nearly everything, so `ok` is what counts.
import * as v from 'valibot';
import { StudioError } from '../../../errors';
import type { Credentials, Send } from '../../contract/site';

const TIMEOUT_SECONDS = { call: 30, upload: 180 };
const LOGIN_FAULTS = new Map([
  ['rate', 'has had too many sign-ins from here. Wait five minutes'],
  ['mfa', 'wants this account’s two-factor code, or did not accept it'],
]);

const names = v.optional(v.array(v.string()), []);
const StatusSchema = v.object({ ok: v.unknown(), error: v.optional(v.unknown()) });
const REPLIES = {
  'csrf-token': v.object({ token: v.string() }),
  'theme-list': v.object({
    layout: v.nullish(v.string(), ''),
    active: v.nullish(v.string(), ''),
    themes: v.array(v.object({ name: v.string() })),
  }),
  'theme-upload': v.object({ installed_as: v.pipe(v.string(), v.regex(/^[\w-]+$/)) }),
  'theme-activate': v.object({
    assets_mirrored: v.optional(v.number()),
    token_warnings: names,
    warnings: names,
  }),
  'theme-rename': v.object({}),
  'theme-delete': v.object({}),
};

type Action = keyof typeof REPLIES;
export type SiteReply<Name extends Action> = v.InferOutput<(typeof REPLIES)[Name]>;

export class SiteClient {
  private constructor(
    readonly url: string,
    private readonly cookie: string,
    private readonly send: Send,
  ) {}

  /** A site allows five of these in five minutes, so keep the client. */
  static async signIn(url: string, { user, password, code }: Credentials, send: Send): Promise<SiteClient> {
    const { status, headers } = await send({
      method: 'POST',
      url: `${url}/cgi-bin/lazysite-auth.pl?action=login`,
      headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams({ username: user, password, ...(code && { code }) }).toString(),
      timeoutSeconds: TIMEOUT_SECONDS.call,
      readsCookies: true,
    });
    const cookie = /\blazysite_auth=[^;,\s]+/.exec(headers.get('set-cookie') ?? '')?.[0];
    if (cookie) return new SiteClient(url, cookie, send);
    const fault = /[?&]error=(\w+)/.exec(headers.get('location') ?? '')?.[1];
    const cause =
      fault === undefined
        ? `does not answer as a lazysite does (HTTP ${status}). Check its address`
        : (LOGIN_FAULTS.get(fault) ?? 'did not accept that name and password');
    throw new StudioError('site/refused', `${url} ${cause}.`);
  }

  get<Name extends Action>(action: Name): Promise<SiteReply<Name>> {
    return this.request('GET', action, '', {});
  }

  /** @param body A zip, or an action's JSON. */
  async post<Name extends Action>(
    action: Name,
    theme: string,
    body?: Uint8Array | string,
  ): Promise<SiteReply<Name>> {
    const { token } = await this.get('csrf-token');
    const type = typeof body === 'string' ? 'application/json' : 'application/zip';
    return this.request(
      'POST',
      action,
      theme,
      { 'X-CSRF-Token': token, ...(body && { 'Content-Type': type }) },
      body,
    );
  }

  private async request<Name extends Action>(
    method: 'GET' | 'POST',
    action: Name,
    theme: string,
    headers: Record<string, string>,
    body?: Uint8Array | string,
  ): Promise<SiteReply<Name>> {
    const query = new URLSearchParams({ action, ...(theme && { path: theme }) });
    const url = `${this.url}/cgi-bin/lazysite-manager-api.pl?${query.toString()}`;
    const timeoutSeconds = TIMEOUT_SECONDS[body ? 'upload' : 'call'];
    const { status, json: reply } = await this.send({
      method,
      url,
      headers: { ...headers, Cookie: this.cookie },
      body,
      timeoutSeconds,
    });
    if (v.is(StatusSchema, reply) && !reply.ok) {
      const said =
        typeof reply.error === 'string' ? reply.error.slice(0, 2000).replace(/\.$/, '') : 'it gave no reason';
      throw new StudioError(
        /authentication required/i.test(said) ? 'site/signed-out' : 'site/refused',
        `The site refused ${action}: ${said}.`,
      );
    }
    const parsed = v.safeParse(REPLIES[action], reply);
    if (v.is(StatusSchema, reply) && parsed.success) return parsed.output;
    throw new StudioError(
      'site/refused',
      `The site gave no usable answer to ${action} (HTTP ${status}${status === 413 ? ': the zip is too large for it' : ''}).`,
    );
  }
}
