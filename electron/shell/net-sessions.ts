// The sessions that the studio's own requests go through. They live in memory, apart from the one that themes' pages use.
import { session, type Session } from 'electron';
import { isLoopback } from '../../shared/document/url';
import { stopSpellChecker } from './security';

type Route = 'direct' | 'system';

const shared: Partial<Record<Route, Promise<Session>>> = {};
/** Electron never frees a session, so they are lent again. */
const idle: Record<Route, Session[]> = { direct: [], system: [] };
let made = 0;

/** Chromium leaves loopback out of a proxy by itself, but a system's settings can take that back. */
function routeTo(url: string): Route {
  return isLoopback(new URL(url)) ? 'direct' : 'system';
}

async function newSession(route: Route): Promise<Session> {
  const fresh = session.fromPartition(`requests-${++made}`, { cache: false });
  stopSpellChecker(fresh);
  if (route === 'direct') await fresh.setProxy({ mode: 'direct' });
  return fresh;
}

export function sharedSession(url: string): Promise<Session> {
  const route = routeTo(url);
  return (shared[route] ??= newSession(route));
}

/** Lends a session that has no cookie and no connection, and that nothing else uses meanwhile. */
export async function withEmptySession<Value>(
  url: string,
  work: (session: Session) => Promise<Value>,
): Promise<Value> {
  const route = routeTo(url);
  const lent = idle[route].pop() ?? (await newSession(route));
  try {
    return await work(lent);
  } finally {
    await Promise.all([lent.closeAllConnections(), lent.clearStorageData({ storages: ['cookies'] })]);
    idle[route].push(lent);
  }
}
