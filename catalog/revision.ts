import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from './storage/tables';

/** Changes the list. Writing the revision first is also the lock that puts all such changes, on all replicas, in a row. */
export function changeList<Value>(
  database: Database,
  change: (transaction: Database) => Promise<Value>,
): Promise<Value> {
  return database.transaction().execute(async (transaction) => {
    await transaction.updateTable('revision').set({ value: randomUUID() }).execute();
    return change(transaction);
  });
}

/** Requests that arrive together share a query that starts after all of them, so none is given a stale answer. */
export function revisionReader(database: Database): () => Promise<string> {
  let next: Promise<string> | undefined;
  let running: Promise<unknown> = Promise.resolve();
  const read = async (): Promise<string> => {
    await Promise.all([running, nextTurn()]);
    next = undefined;
    const query = database.selectFrom('revision').select('value').executeTakeFirstOrThrow();
    running = query.catch(() => undefined);
    return (await query).value;
  };
  return () => (next ??= read());
}
