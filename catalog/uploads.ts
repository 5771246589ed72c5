import { randomUUID } from 'node:crypto';
import { sha256 } from '../shared/node/sha256';
import type { FormatEntry } from '../shared/formats/contract/format';
import { formatById } from '../shared/formats/registry';
import { MB } from '../shared/limits';
import { formatBytes, formatNumber } from '../shared/wording';
import { newSecret } from './accounts';
import { Rejection } from './rejection';
import type { Announcement } from './requests';
import type { Blobs } from './storage/blobs';
import { timeIn, type Database, type Tables } from './storage/tables';

const LIFETIME_SECONDS = 15 * 60;
/** An upload that began in time may still be arriving. */
const SWEEP_DELAY_MS = 10 * 60_000;

/** A car theme's pictures add up to 13 MB at most. The largest league theme seen unpacks to 115 MB. */
export function mostBundleBytes({ archive }: FormatEntry): number {
  return archive.kind === 'tarball' ? 32 * MB : 160 * MB;
}

export interface ReceivedBundle {
  format: string;
  themeId: string;
  content: Uint8Array;
}

type Upload = Tables['uploads'];

/** Bundles between the request for an upload URL and the submit. */
export class Uploads {
  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
  ) {}

  async announce(
    user: number,
    { format, themeId, contentLength: bytes, sha256: hash }: Announcement,
    origin: string,
  ): Promise<{ uploadUrl: string; bundleId: string; expiresAt: string }> {
    const most = mostBundleBytes(formatById(format));
    if (bytes > most) throw new Rejection('TOO_LARGE', `A bundle may be ${formatBytes(most)} at most.`);
    const [id, secret, expiresAt] = [randomUUID(), newSecret(), timeIn(LIFETIME_SECONDS * 1000)];
    await this.database
      .insertInto('uploads')
      .values({
        id,
        secret_hash: sha256(secret),
        user_id: user,
        format,
        theme_id: themeId,
        bytes,
        sha256: hash,
        expires_at: expiresAt,
      })
      .execute();
    const presigned = await this.blobs.presign?.(keyOf(id), bytes, LIFETIME_SECONDS);
    return { uploadUrl: presigned ?? `${origin}/uploads/${id}/${secret}`, bundleId: id, expiresAt };
  }

  /** The body is read only for a valid URL, and no further than was announced. */
  async receive(
    id: string,
    secret: string,
    body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  ): Promise<void> {
    const upload = await this.find(id);
    if (upload?.secret_hash !== sha256(secret))
      throw new Rejection('UPLOAD_URL_INVALID', 'This upload URL is unknown or has expired.');
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of body) {
      chunks.push(chunk);
      if ((length += chunk.length) > upload.bytes) break;
    }
    await this.blobs.put(keyOf(id), asAnnounced(Buffer.concat(chunks), upload));
  }

  async received(user: number, id: string): Promise<ReceivedBundle> {
    const upload = await this.find(id);
    if (upload?.user_id !== user)
      throw new Rejection('NOT_FOUND', 'This bundleId is unknown or has expired.');
    const content = await this.blobs.get(keyOf(id), upload.bytes);
    if (!content) throw new Rejection('INVALID_BUNDLE', 'Nothing has been uploaded for this bundleId.');
    return { format: upload.format, themeId: upload.theme_id, content: asAnnounced(content, upload) };
  }

  /** An upload outlives its submit, so that a repeated submit is told that the version exists. */
  async discardExpired(): Promise<void> {
    const expired = await this.database
      .selectFrom('uploads')
      .select('id')
      .where('expires_at', '<=', timeIn(-SWEEP_DELAY_MS))
      .execute();
    for (const { id } of expired) {
      await this.blobs.delete(keyOf(id));
      await this.database.deleteFrom('uploads').where('id', '=', id).execute();
    }
  }

  private find(id: string): Promise<Upload | undefined> {
    return this.database
      .selectFrom('uploads')
      .selectAll()
      .where('id', '=', id)
      .where('expires_at', '>', timeIn())
      .executeTakeFirst();
  }
}

function keyOf(id: string): string {
  return `uploads/${id}`;
}

function asAnnounced(content: Uint8Array, { bytes, sha256: hash }: Upload): Uint8Array {
  if (content.length !== bytes) {
    const arrived = content.length > bytes ? 'more' : formatNumber(content.length);
    throw new Rejection(
      'INVALID_BUNDLE',
      `${formatNumber(bytes)} bytes were announced, and ${arrived} arrived.`,
    );
  }
  if (sha256(content) === hash) return content;
  throw new Rejection('INVALID_BUNDLE', 'The bundle does not have the SHA-256 that was announced.');
}
