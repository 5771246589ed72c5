import type { Generated, Kysely } from 'kysely';
import type { Track } from '../../shared/catalog';

export type ReviewStatus = 'approved' | 'pending' | 'rejected' | 'withdrawn';

/** Times are ISO 8601 text in UTC, which sorts as it should. Of a secret, only its hash is stored. */
export interface Tables {
  users: { id: Generated<number>; name: string; created_at: string };
  ssh_keys: {
    id: string;
    fingerprint: string;
    user_id: number;
    public_key: string;
    name: string;
    purpose: 'login' | 'attest';
    created_at: string;
    last_used_at: string | null;
  };
  /** One from a key's sign-in expires, and goes with its key. */
  tokens: { hash: string; user_id: number; key_id: string | null; expires_at: string | null };
  challenges: { hash: string; fingerprint: string; expires_at: string };
  /** Requests counted in one minute. */
  rates: { bucket: string; expires_at: string; used: number };
  uploads: {
    id: string;
    secret_hash: string;
    user_id: number;
    format: string;
    theme_id: string;
    bytes: number;
    sha256: string;
    expires_at: string;
  };
  /** `category` and `search` are those of the live release, so that a page of the list reads only its own rows. */
  themes: {
    key: string;
    format: string;
    theme_id: string;
    owner_id: number;
    live_id: number | null;
    beta_id: number | null;
    category: string;
    search: string;
  };
  releases: {
    id: Generated<number>;
    theme_key: string;
    version: string;
    /** The version as it stands in URLs. */
    slug: string;
    /** JSON as text, since the order of its languages matters. */
    listing: string;
    sha256: string;
    track: Track;
    status: ReviewStatus;
    reason: string | null;
    notes: string | null;
    /** Part of a beta's address, and empty for other releases. It is stored whole, since its owner is shown it. */
    beta_secret: Generated<string>;
    published_at: string;
  };
  /** Each release's files, the bundle among them. */
  files: { release_id: number; path: string; sha256: string };
  /** One row, whose value changes with the list. */
  revision: { value: string };
}

export type Database = Kysely<Tables>;

export function timeIn(milliseconds = 0): string {
  return new Date(Date.now() + milliseconds).toISOString();
}
