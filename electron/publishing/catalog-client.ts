import * as v from 'valibot';
import {
  PLAIN_FEATURES,
  DEFAULT_FORMAT,
  type CatalogCredential,
  type Features,
  type Track,
} from '../../shared/catalog';
import { StudioError } from '../../shared/errors';
import type { HeldVersion } from '../../shared/held-version';
import type { Bundle } from '../packaging/bundle';
import { CatalogSession, type Call } from './catalog-session';
import { parseHttpUrl } from './destination';
import { Refusal, send } from './http';
import { BACK_OFF_MS, isPassing, withRetries } from './retry';

const address = v.pipe(
  v.string(),
  v.check((url) => parseHttpUrl(url) !== undefined),
);
const link = v.fallback(v.optional(address), undefined);
const TicketSchema = v.object({ uploadUrl: address, bundleId: v.pipe(v.string(), v.nonEmpty()) });
const ReceiptSchema = v.object({ reviewStatus: v.string(), pageUrl: link, latestUrl: link, importUrl: link });
const RowSchema = v.object({
  id: v.string(),
  version: v.string(),
  bundleUrl: v.string(),
  bundleSha256: v.string(),
  name: v.optional(v.unknown()),
});
const PageSchema = v.object({ themes: v.array(v.looseObject({ id: v.unknown() })) });
const FeaturesSchema = v.object({ formats: v.array(v.string()), tracks: v.array(v.string()) });
const StatusSchema = v.object({
  apps: v.array(
    v.object({
      appId: v.string(),
      latestVersion: v.string(),
      reviewStatus: v.string(),
      rejectionReason: v.nullish(v.string()),
      latestSha256: v.optional(v.string()),
      betaVersion: v.nullish(v.string()),
      format: v.optional(v.string(), DEFAULT_FORMAT),
    }),
  ),
  versions: v.optional(
    v.array(
      v.object({
        version: v.string(),
        status: v.string(),
        reason: v.optional(v.string()),
        sha256: v.string(),
      }),
    ),
  ),
  otherOwner: v.optional(v.string()),
});

export type Ticket = v.InferOutput<typeof TicketSchema>;
export type Receipt = v.InferOutput<typeof ReceiptSchema>;
export type Row = v.InferOutput<typeof RowSchema>;

/** What a catalog tells a publisher of one id. */
export interface OwnStatus {
  /** The last submitted first. The plain protocol tells of that one alone. */
  versions: HeldVersion[];
  otherOwner?: string;
}

export interface ReleaseDetails {
  track?: Track;
  notes?: string;
}

const PAGE_SIZE = 200;
const UPLOAD_TIMEOUT_SECONDS = 300;

/** The i99dash protocol. What our own catalog adds to it is sent only to a catalog that says it has it. */
export class CatalogClient {
  readonly session: CatalogSession;
  private known: Features | undefined;

  constructor(
    readonly url: string,
    credential?: CatalogCredential,
    readonly backOff = BACK_OFF_MS,
  ) {
    this.session = new CatalogSession(url, credential);
  }

  async features(signal?: AbortSignal): Promise<Features> {
    const ask = async (): Promise<Features> => ({
      ...(await this.repeatable({ route: 'features', reply: FeaturesSchema, signal }, 'public')),
      isExtended: true,
    });
    return (this.known ??= (await ask().catch(ifLacking)) ?? PLAIN_FEATURES);
  }

  /** Throws where the address has no list of themes, which every catalog has. It sends no secret. */
  async requireCatalog(): Promise<void> {
    await this.repeatable({ route: 'themes?limit=1', reply: PageSchema }, 'public').catch(
      (error: unknown) => {
        if (!(error instanceof Refusal && error.status >= 400) || isPassing(error)) throw error;
        throw new StudioError(
          'catalog/refused',
          `${this.url} did not answer as a theme catalog does (HTTP ${error.status}). Check the address.`,
        );
      },
    );
  }

  /** Throws when the address is no catalog, or the catalog does not know the credential. */
  async confirmCredential(): Promise<void> {
    await this.requireCatalog();
    await this.session.requireToken();
    await this.session.callSignedIn({ route: 'dev/me', reply: v.object({}) }).catch((error: unknown) => {
      if (!(error instanceof Refusal && error.status === 404)) throw error;
    });
  }

  requestUpload({ id, format, bytes, sha256 }: Bundle, signal?: AbortSignal): Promise<Ticket> {
    const body = { themeId: id, contentLength: bytes.length, sha256, format: otherThanLead(format.id) };
    return this.repeatable({ route: 'themes/upload-url', body, reply: TicketSchema, signal });
  }

  /** Carries no token: the URL is the credential, and may be on another host. */
  async upload(
    { uploadUrl: url }: Ticket,
    { bytes: body, format }: Bundle,
    signal?: AbortSignal,
  ): Promise<void> {
    const headers = {
      'Content-Type': format.archive.kind === 'zip' ? 'application/zip' : 'application/gzip',
    };
    const request = {
      method: 'PUT',
      url,
      headers,
      body,
      timeoutSeconds: UPLOAD_TIMEOUT_SECONDS,
      signal,
    } as const;
    await withRetries(() => send(request), this.backOff, signal);
  }

  /** Sent once: only the caller can tell whether it is safe to repeat. */
  submit(
    { bundleId }: Ticket,
    { format, listing, id, version }: Bundle,
    { track, notes }: ReleaseDetails,
  ): Promise<Receipt> {
    const body = {
      manifest: format.listing ? listing : { id, version },
      bundleId,
      track,
      releaseNotes: notes,
    };
    return this.session.callSignedIn({ route: 'themes/submit', body, reply: ReceiptSchema });
  }

  /** The plain protocol has no way to ask for one theme, so this pages through the list. */
  async find(format: string, id: string, track?: Track): Promise<Row | undefined> {
    const seen = new Set<unknown>();
    for (let offset = 0; ;) {
      const query = queryOf({
        limit: PAGE_SIZE,
        offset,
        format: otherThanLead(format),
        id: this.known?.isExtended ? id : undefined,
      });
      const route = `themes${track === 'beta' ? '/me' : ''}?${query}`;
      const { themes } = await this.repeatable(
        { route, reply: PageSchema },
        track === 'beta' ? 'signed-in' : 'public',
      );
      const row = themes.find((theme) => theme.id === id);
      if (row) return v.is(RowSchema, row) ? row : undefined;
      // A page with nothing new ends the list, even on a server that ignores `offset`.
      if (themes.every((theme) => seen.has(theme.id))) return undefined;
      if (!this.known && themes.length === PAGE_SIZE && (await this.features()).isExtended) continue;
      for (const theme of themes) seen.add(theme.id);
      offset += themes.length;
    }
  }

  /** Throws while signed out. It has no versions from a catalog that does not tell. */
  async status(format: string, id: string): Promise<OwnStatus> {
    const {
      apps = [],
      versions,
      otherOwner,
    } = (await this.repeatable({
      route: `dev/status?${queryOf({ app_id: id, format: otherThanLead(format) })}`,
      reply: StatusSchema,
    }).catch((error: unknown) => {
      if (error instanceof StudioError && error.code === 'catalog/signed-out') throw error;
      ifLacking(error);
    })) ?? {};
    if (versions) return { versions, otherOwner };
    const own = apps.filter((app) => app.appId === id && app.format === format);
    return {
      versions: own.map(({ latestVersion: version, reviewStatus, betaVersion, ...app }) => {
        const isApproved = ['approved', 'auto-approved'].includes(reviewStatus);
        return {
          version,
          status: !isApproved ? reviewStatus : betaVersion === version ? 'beta' : 'approved',
          reason: app.rejectionReason ?? undefined,
          sha256: app.latestSha256,
        };
      }),
    };
  }

  /** The last submitted version. Undefined while signed out, and for a catalog that does not tell. */
  async review(format: string, id: string): Promise<HeldVersion | undefined> {
    return (await this.status(format, id).catch(ifLacking))?.versions[0];
  }

  private repeatable<Reply>(call: Call<Reply>, access: 'public' | 'signed-in' = 'signed-in'): Promise<Reply> {
    const once = (): Promise<Reply> =>
      access === 'public' ? this.session.call(call) : this.session.callSignedIn(call);
    return withRetries(once, this.backOff, call.signal);
  }
}

export function otherThanLead(format: string): string | undefined {
  return format === DEFAULT_FORMAT ? undefined : format;
}

export function queryOf(values: Readonly<Record<string, string | number | undefined>>): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([key, value]): [string, string] => [key, String(value)])).toString();
}

/** For `catch`: a route that the catalog lacks is no failure. */
function ifLacking(error: unknown): undefined {
  if (!(error instanceof StudioError) || isPassing(error)) throw error;
  return undefined;
}
