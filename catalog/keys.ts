import { randomUUID } from 'node:crypto';
import { sha256 } from '../shared/node/sha256';
import { issueToken, newSecret } from './accounts';
import { isSignedBy, type PublicKey } from './public-key';
import { Rejection } from './rejection';
import { timeIn, type Database, type Tables } from './storage/tables';

type StoredKey = Tables['ssh_keys'];
type ListedKey = Omit<StoredKey, 'user_id' | 'public_key'> & { key_type: string };

const CHALLENGE_SECONDS = 120;
const SESSION_SECONDS = 3600;

export async function addKey(
  database: Database,
  user: number,
  key: PublicKey,
  { name = '', purpose = 'login' }: Partial<Pick<StoredKey, 'name' | 'purpose'>> = {},
): Promise<ListedKey> {
  const stored = await database
    .insertInto('ssh_keys')
    .values({
      id: randomUUID(),
      fingerprint: key.fingerprint,
      user_id: user,
      public_key: key.text,
      name: (name || key.comment).slice(0, 80),
      purpose,
      created_at: timeIn(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  if (!stored) throw new Rejection('KEY_EXISTS', `The key ${key.fingerprint} is registered already.`);
  return listed(stored);
}

/** Publishers' SSH keys, and signing in with one. */
export class Keys {
  constructor(private readonly database: Database) {}

  add(user: number, key: PublicKey, details: Pick<StoredKey, 'name' | 'purpose'>): Promise<ListedKey> {
    return addKey(this.database, user, key, details);
  }

  async list(user: number): Promise<ListedKey[]> {
    const keys = await this.database
      .selectFrom('ssh_keys')
      .selectAll()
      .where('user_id', '=', user)
      .orderBy('created_at')
      .execute();
    return keys.map(listed);
  }

  async remove(user: number, id: string): Promise<void> {
    const removed = await this.database
      .deleteFrom('ssh_keys')
      .where((where) => where.and({ id, user_id: user }))
      .returning('id')
      .executeTakeFirst();
    if (!removed) throw new Rejection('NOT_FOUND', 'You have no key of that id.');
  }

  /** Any fingerprint gets a nonce, so that registered keys cannot be discovered. */
  async challenge(fingerprint: string): Promise<{ nonce: string; expires_in: number }> {
    const nonce = newSecret();
    await this.database
      .insertInto('challenges')
      .values({ hash: sha256(nonce), fingerprint, expires_at: timeIn(CHALLENGE_SECONDS * 1000) })
      .execute();
    return { nonce, expires_in: CHALLENGE_SECONDS };
  }

  async verify(
    nonce: string,
    signature: string,
  ): Promise<{ access_token: string; token_type: string; expires_in: number }> {
    // Reading a nonce deletes it, so that it works once even across replicas.
    const challenge = await this.database
      .deleteFrom('challenges')
      .where('hash', '=', sha256(nonce))
      .returningAll()
      .executeTakeFirst();
    if (!challenge || challenge.expires_at <= timeIn())
      throw new Rejection('SSH_CHALLENGE_INVALID', 'This nonce is unknown, used or expired.');
    const key = await this.database
      .selectFrom('ssh_keys')
      .selectAll()
      .where((where) => where.and({ fingerprint: challenge.fingerprint, purpose: 'login' }))
      .executeTakeFirst();
    if (!key || !isSignedBy(key.public_key, nonce, signature))
      throw new Rejection(
        'SSH_SIGNATURE_INVALID',
        'This key is not registered for signing in, or did not sign the nonce.',
      );
    await this.database
      .updateTable('ssh_keys')
      .set({ last_used_at: timeIn() })
      .where('id', '=', key.id)
      .execute();
    const session = { key_id: key.id, expires_at: timeIn(SESSION_SECONDS * 1000) };
    return {
      access_token: await issueToken(this.database, key.user_id, session),
      token_type: 'bearer',
      expires_in: SESSION_SECONDS,
    };
  }
}

function listed({ id, name, fingerprint, purpose, created_at, last_used_at }: StoredKey): ListedKey {
  return { id, name, fingerprint, key_type: 'ssh-ed25519', purpose, created_at, last_used_at };
}
