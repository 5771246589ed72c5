import { randomUUID } from 'node:crypto';
import { sha256 } from '../electron/packaging/archive';
import { MB } from '../shared/limits';
import { formatBytes, formatNumber } from '../shared/wording';
import { newSecret } from './accounts';
import type { Blobs } from './blobs';
import type { Database, Tables } from './database';
import { Rejection } from './rejection';

/** A car theme's pictures add up to 13 MB at most; the rest is room for fonts. */
export const MAX_BUNDLE_BYTES = 32 * MB;
const LIFETIME_MS = 15 * 60_000;

export interface Announcement {
  themeId: string;
  contentLength: number;
  sha256: string;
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
    announced: Announcement,
  ): Promise<{ id: string; secret: string; expiresAt: string }> {
    if (announced.contentLength > MAX_BUNDLE_BYTES) {
      throw new Rejection('TOO_LARGE', `A bundle may be ${formatBytes(MAX_BUNDLE_BYTES)} at most.`);
    }
    await this.discardExpired();
    const [id, secret, expiresAt] = [
      randomUUID(),
      newSecret(),
      new Date(Date.now() + LIFETIME_MS).toISOString(),
    ];
    await this.database
      .insertInto('uploads')
      .values({
        id,
        secret_hash: sha256(secret),
        user_id: user,
        theme_id: announced.themeId,
        bytes: announced.contentLength,
        sha256: announced.sha256,
        expires_at: expiresAt,
      })
      .execute();
    return { id, secret, expiresAt };
  }

  /** @param readBody Called only for a valid URL, so that a stranger's body is never held. */
  async receive(id: string, secret: string, readBody: () => Promise<Uint8Array>): Promise<void> {
    const upload = await this.find(id);
    if (upload?.secret_hash !== sha256(secret))
      throw new Rejection('UPLOAD_URL_INVALID', 'This upload URL is unknown or has expired.');
    const content = await readBody();
    if (content.length !== upload.bytes) {
      throw new Rejection(
        'INVALID_BUNDLE',
        `${formatNumber(upload.bytes)} bytes were announced, and ${formatNumber(content.length)} arrived.`,
      );
    }
    if (sha256(content) !== upload.sha256)
      throw new Rejection('INVALID_BUNDLE', 'The bundle does not have the SHA-256 that was announced.');
    await this.blobs.put(upload.id, content);
  }

  async received(user: number, id: string): Promise<{ themeId: string; content: Uint8Array }> {
    const upload = await this.find(id);
    if (upload?.user_id !== user)
      throw new Rejection('NOT_FOUND', 'This bundleId is unknown or has expired.');
    const content = await this.blobs.get(upload.id);
    if (!content) throw new Rejection('INVALID_BUNDLE', 'Nothing has been uploaded for this bundleId.');
    return { themeId: upload.theme_id, content };
  }

  private find(id: string): Promise<Upload | undefined> {
    return this.database
      .selectFrom('uploads')
      .selectAll()
      .where('id', '=', id)
      .where('expires_at', '>', new Date().toISOString())
      .executeTakeFirst();
  }

  /** An upload outlives its submit, so that a repeated submit is told that the version exists. */
  private async discardExpired(): Promise<void> {
    const expired = await this.database
      .deleteFrom('uploads')
      .where('expires_at', '<=', new Date().toISOString())
      .returning('id')
      .execute();
    await Promise.all(expired.map(({ id }) => this.blobs.delete(id)));
  }
}
