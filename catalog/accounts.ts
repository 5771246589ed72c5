import { randomBytes } from 'node:crypto';
import { sha256 } from '../shared/node/sha256';
import { StudioError } from '../shared/errors';
import { Rejection } from './rejection';
import { timeIn, type Database } from './storage/tables';

export interface User {
  id: number;
  name: string;
}

export function newSecret(): string {
  return randomBytes(32).toString('hex');
}

/** @param session For a token from a key's sign-in. */
export async function issueToken(
  database: Database,
  user: number,
  session?: { key_id: string; expires_at: string },
): Promise<string> {
  const token = newSecret();
  await database
    .insertInto('tokens')
    .values({ hash: sha256(token), user_id: user, ...session })
    .execute();
  return token;
}

/** Publishers and their tokens. */
export class Accounts {
  private readonly lent = new Map<string, User>();

  constructor(private readonly database: Database) {}

  /**
   * @param alongside More to store for the publisher, all or nothing.
   * @returns The new publisher's token.
   */
  async addUser(
    name: string,
    alongside?: (transaction: Database, user: number) => Promise<unknown>,
  ): Promise<string> {
    if (!/^[\p{L}\p{N}][^\p{C}]{0,79}$/u.test(name))
      throw new StudioError(
        'usage/user',
        'A publisher’s name starts with a letter or digit, and has at most 80 characters.',
      );
    return this.database.transaction().execute(async (transaction) => {
      const user = await insertUser(transaction, name);
      if (user === undefined)
        throw new StudioError('catalog/user-exists', `The catalog already has a publisher named ${name}.`);
      await alongside?.(transaction, user);
      return issueToken(transaction, user);
    });
  }

  /** Ends all of a publisher's tokens, and gives a new one. */
  async resetToken(name: string): Promise<string> {
    const { id } = await this.named(name);
    return this.database.transaction().execute(async (transaction) => {
      await transaction.deleteFrom('tokens').where('user_id', '=', id).execute();
      return issueToken(transaction, id);
    });
  }

  /** A token that lives in this process alone, for the studio that embeds the catalog. Makes the publisher if need be. */
  async lendToken(name: string): Promise<string> {
    await insertUser(this.database, name);
    const token = newSecret();
    this.lent.set(sha256(token), await this.named(name));
    return token;
  }

  async authenticate(authorization: string | undefined): Promise<User> {
    const hash = sha256(/^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1] ?? '');
    const user =
      this.lent.get(hash) ??
      (await this.database
        .selectFrom('tokens')
        .innerJoin('users', 'users.id', 'tokens.user_id')
        .select(['users.id', 'users.name'])
        .where('hash', '=', hash)
        .where((where) => where('expires_at', 'is', null).or('expires_at', '>', timeIn()))
        .executeTakeFirst());
    if (!user) throw new Rejection('UNAUTHORIZED', 'The bearer token is missing, unknown or expired.');
    return user;
  }

  private async named(name: string): Promise<User> {
    const user = await this.database
      .selectFrom('users')
      .select(['id', 'name'])
      .where('name', '=', name)
      .executeTakeFirst();
    if (!user) throw new Rejection('NOT_FOUND', `The catalog has no publisher named ${name}.`);
    return user;
  }
}

/** @returns Undefined when the name is taken. */
async function insertUser(database: Database, name: string): Promise<number | undefined> {
  const user = await database
    .insertInto('users')
    .values({ name, created_at: timeIn() })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();
  return user?.id;
}
