import { Rejection } from './rejection';
import type { Database } from './storage/tables';

const MINUTE_MS = 60_000;

/** Counts requests in the database, so that all replicas share one allowance. */
export class Rates {
  constructor(
    private readonly database: Database,
    private readonly perMinute = 1200,
  ) {}

  countPublisher(user: number): Promise<void> {
    return this.count(`user ${user}`, this.perMinute);
  }

  countSignIn(address: string): Promise<void> {
    return this.count(`address ${address}`, Math.ceil(this.perMinute / 10));
  }

  private async count(bucket: string, allowed: number): Promise<void> {
    const now = Date.now();
    const left = MINUTE_MS - (now % MINUTE_MS);
    const { used } = await this.database
      .insertInto('rates')
      .values({ bucket, expires_at: new Date(now + left).toISOString(), used: 1 })
      .onConflict((conflict) =>
        conflict
          .columns(['bucket', 'expires_at'])
          .doUpdateSet((value) => ({ used: value('rates.used', '+', 1) })),
      )
      .returning('used')
      .executeTakeFirstOrThrow();
    if (used > allowed)
      throw new Rejection(
        'RATE_LIMITED',
        `That is more than ${allowed} requests in a minute.`,
        Math.ceil(left / 1000),
      );
  }
}
