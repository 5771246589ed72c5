import * as v from 'valibot';
import { StudioError } from '../../shared/errors';
import type { Bundle } from '../packaging/bundle';
import { parseHttpUrl, type Destination } from './destination';
import { send } from './http';

const TicketSchema = v.object({
  uploadUrl: v.pipe(
    v.string(),
    v.check((url) => parseHttpUrl(url) !== undefined),
  ),
  bundleId: v.pipe(v.string(), v.nonEmpty()),
});
const ReceiptSchema = v.object({ reviewStatus: v.string() });
const RowSchema = v.object({
  id: v.string(),
  version: v.string(),
  bundleUrl: v.string(),
  bundleSha256: v.string(),
});
const PageSchema = v.object({ themes: v.array(v.looseObject({ id: v.unknown() })) });
const EnvelopeSchema = v.object({ success: v.boolean(), data: v.unknown() });

export type Ticket = v.InferOutput<typeof TicketSchema>;
export type Row = v.InferOutput<typeof RowSchema>;

const PAGE_SIZE = 200;
const TIMEOUT_SECONDS = 30;
const UPLOAD_TIMEOUT_SECONDS = 300;

/** The publishing side of the i99dash protocol. */
export class CatalogClient {
  constructor(private readonly destination: Destination) {}

  requestUpload({ id, bytes, sha256 }: Bundle, signal?: AbortSignal): Promise<Ticket> {
    return this.post(
      'upload-url',
      { themeId: id, contentLength: bytes.length, sha256 },
      TicketSchema,
      signal,
    );
  }

  /** Carries no token: the URL is the credential, and may be on another host. */
  async upload({ uploadUrl }: Ticket, { bytes }: Bundle, signal?: AbortSignal): Promise<void> {
    const headers = { 'Content-Type': 'application/gzip' };
    await send({
      method: 'PUT',
      url: uploadUrl,
      headers,
      body: bytes,
      timeoutSeconds: UPLOAD_TIMEOUT_SECONDS,
      signal,
    });
  }

  async submit({ bundleId }: Ticket, { listing }: Bundle): Promise<string> {
    return (await this.post('submit', { manifest: listing, bundleId }, ReceiptSchema)).reviewStatus;
  }

  /** Pages through the public list, which has no way to ask for one theme. */
  async find(id: string): Promise<Row | undefined> {
    const seen = new Set<unknown>();
    for (let offset = 0; ;) {
      const url = `${this.destination.url}/api/v1/themes?limit=${PAGE_SIZE}&offset=${offset}`;
      const { themes } = this.read(
        await send({ method: 'GET', url, timeoutSeconds: TIMEOUT_SECONDS }),
        PageSchema,
      );
      const row = themes.find((theme) => theme.id === id);
      if (row) return this.read(row, RowSchema);
      // A page with nothing new ends the list, even on a server that ignores `offset`.
      if (themes.every((theme) => seen.has(theme.id))) return undefined;
      for (const theme of themes) seen.add(theme.id);
      offset += themes.length;
    }
  }

  private async post<Reply>(
    route: string,
    body: object,
    schema: v.GenericSchema<unknown, Reply>,
    signal?: AbortSignal,
  ): Promise<Reply> {
    const reply = await send({
      method: 'POST',
      url: `${this.destination.url}/api/v1/themes/${route}`,
      headers: { Authorization: `Bearer ${this.destination.token}`, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
      timeoutSeconds: TIMEOUT_SECONDS,
      signal,
    });
    return this.read(reply, schema);
  }

  /** Takes a payload bare or in the protocol's envelope. */
  private read<Reply>(reply: unknown, schema: v.GenericSchema<unknown, Reply>): Reply {
    const parsed = v.safeParse(schema, v.is(EnvelopeSchema, reply) ? reply.data : reply);
    if (parsed.success) return parsed.output;
    throw new StudioError(
      'catalog/bad-reply',
      `${this.destination.url} did not answer as a theme catalog does. Check the address.`,
    );
  }
}
