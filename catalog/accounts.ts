import { randomBytes } from 'node:crypto';
import { sha256 } from '../electron/packaging/archive';
import { StudioError } from '../shared/errors';
import type { Database } from './database';
import type { PublicKey } from './public-key';
import { Rejection } from './rejection';

export function newSecret(): string {
  return randomBytes(32).toString('hex');
}

/** Publishers and their tokens. Only a token's hash is stored. */
export class Accounts {
  private readonly lent = new Map<string, number>();

  constructor(private readonly database: Database) {}

  /** @returns The new publisher's token. */
  async addUser(name: string, key?: PublicKey): Promise<string> {
    if (!/^[\p{L}\p{N}][^\p{C}]{0,79}$/u.test(name)) {
      throw new StudioError(
        'usage/user',
        'A publisher’s name starts with a letter or digit, and has at most 80 characters.',
      );
    }
    const token = newSecret();
    const created_at = new Date().toISOString();
    await this.database.transaction().execute(async (transaction) => {
      const user_id = await insertUser(transaction, name);
      if (user_id === undefined)
        throw new StudioError('catalog/user-exists', `The catalog already has a publisher named ${name}.`);
      await transaction
        .insertInto('tokens')
        .values({ hash: sha256(token), user_id, created_at })
        .execute();
      if (!key) return;
      const stored = await transaction
        .insertInto('ssh_keys')
        .values({
          fingerprint: key.fingerprint,
          user_id,
          public_key: key.text,
          name: key.comment.slice(0, 80),
          created_at,
        })
        .onConflict((conflict) => conflict.doNothing())
        .returning('fingerprint')
        .executeTakeFirst();
      if (!stored)
        throw new StudioError(
          'catalog/user-exists',
          `The key ${key.fingerprint} belongs to another publisher.`,
        );
    });
    return token;
  }

  /** A token that lives in this process alone, for the studio that embeds the catalog. Makes the publisher if need be. */
  async lendToken(name: string): Promise<string> {
    await insertUser(this.database, name);
    const { id } = await this.database
      .selectFrom('users')
      .select('id')
      .where('name', '=', name)
      .executeTakeFirstOrThrow();
    const token = newSecret();
    this.lent.set(sha256(token), id);
    return token;
  }

  /** @returns The publisher's id. */
  async authenticate(authorization: string | undefined): Promise<number> {
    const hash = sha256(/^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1] ?? '');
    const user =
      this.lent.get(hash) ??
      (await this.database.selectFrom('tokens').select('user_id').where('hash', '=', hash).executeTakeFirst())
        ?.user_id;
    if (user === undefined) throw new Rejection('UNAUTHORIZED', 'The bearer token is missing or unknown.');
    return user;
  }
}

/** @returns Undefined when the name is taken. */
async function insertUser(database: Database, name: string): Promise<number | undefined> {
  const user = await database
    .insertInto('users')
    .values({ name, created_at: new Date().toISOString() })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();
  return user?.id;
}
