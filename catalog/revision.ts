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
  const compiled = database.selectFrom('revision').select('value').compile();
  let next: Promise<string> | undefined;
  let running: Promise<unknown> = Promise.resolve();
  const read = async (): Promise<string> => {
    await Promise.all([running, nextTurn()]);
    next = undefined;
    const query = database.executeQuery(compiled);
    running = query.catch(() => undefined);
    const [row] = (await query).rows;
    if (!row) throw new Error('The catalog has no revision.');
    return row.value;
  };
  return () => (next ??= read());
}
