// Requests of the desktop window, through Chromium, which knows the system's proxies and certificates.
// `net.fetch` will not do: with `redirect: 'manual'` it fails on a redirect, and it cannot answer a proxy's challenge.
import { net, type ClientRequest, type Session } from 'electron';
import { messageOf } from '../../shared/errors';
import { chromiumObstacle } from '../network/chromium-errors';
import { CAUSES, Obstacle } from '../network/obstacle';
import { readBody, type HttpReply, type Transfer } from '../network/transport';
import type { ProxyAccount, ProxyAccounts } from '../services/proxy-accounts';
import { sharedSession, withEmptySession } from './net-sessions';

export async function netTransport(transfer: Transfer, accounts: ProxyAccounts): Promise<HttpReply> {
  const { method, url, readsCookies } = transfer;
  if (method !== 'POST') return send(transfer, await sharedSession(url), accounts);
  // When a connection that was used before is cut, Chromium sends the request again by itself, even a POST.
  return withEmptySession(url, async (session) => {
    const reply = await send(transfer, session, accounts);
    // Chromium takes `Set-Cookie` out of a redirect, which leaves only the session to tell it.
    for (const { name, value } of readsCookies ? await session.cookies.get({}) : [])
      reply.headers.append('Set-Cookie', `${name}=${value}`);
    return reply;
  });
}

async function send(
  { method, url, headers = {}, body, readsCookies, mostBytes, signal }: Transfer,
  session: Session,
  accounts: ProxyAccounts,
): Promise<HttpReply> {
  const credentials = readsCookies ? 'include' : 'omit';
  const request = net.request({ method, url, headers, session, credentials, redirect: 'manual' });
  let route = '';
  // Not awaited: a slow proxy script must not outlast the timeout.
  const routed = session.resolveProxy(url).then((found) => (route = found), messageOf);
  try {
    return await new Promise<HttpReply>((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', () => {
        reject(new Error('it was cancelled'));
      });
      request.on('error', reject);
      request.on('redirect', (status, _method, location, received) => {
        resolve({ status, headers: headersOf({ ...received, location }), body: Buffer.alloc(0) });
      });
      request.on('response', (response) => {
        // Its typings leave out that it is a stream.
        readBody(response as unknown as AsyncIterable<Uint8Array>, mostBytes)
          .then((bytes) => ({
            status: response.statusCode,
            headers: headersOf(response.headers),
            body: bytes,
          }))
          .then(resolve, reject);
      });
      answerProxy(request, accounts, reject);
      request.end(body === undefined ? undefined : Buffer.from(body));
    });
  } catch (error) {
    request.abort();
    if (error instanceof Obstacle) throw error;
    if (!signal.aborted) await routed;
    throw chromiumObstacle(messageOf(error), route);
  }
}

/** Offers a proxy the account that is known, once. A server's own challenge gets no answer, and so comes back as its 401. */
function answerProxy(request: ClientRequest, accounts: ProxyAccounts, fail: (error: unknown) => void): void {
  let tried: ProxyAccount | undefined;
  request.on('login', ({ isProxy, host, port }, answer) => {
    if (!isProxy) {
      answer();
      return;
    }
    const proxy = `${host}:${port}`;
    accounts
      .known(proxy)
      .then((account) => {
        if (!account || tried) {
          const resolve = async (): Promise<boolean> => (await accounts.ask(proxy, tried)) !== undefined;
          throw new Obstacle(tried ? CAUSES.proxyWrongPassword : CAUSES.proxyPassword, { proxy, resolve });
        }
        tried = account;
        answer(account.user, account.password);
      })
      .catch(fail);
  });
}

/** Electron reads values as UTF-8, and `Headers` holds their bytes. */
function headersOf(received: Record<string, string | string[]>): Headers {
  return new Headers(
    Object.entries(received).flatMap(([name, values]) =>
      [values].flat().map((value): [string, string] => [name, Buffer.from(value).toString('latin1')]),
    ),
  );
}
