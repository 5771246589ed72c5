import * as v from 'valibot';
import { messageOf, StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { Obstacle } from '../network/obstacle';
import { carry, type HttpReply, type Transfer } from '../network/transport';

export type { HttpReply };

export interface HttpRequest extends Omit<Transfer, 'signal' | 'mostBytes'> {
  timeoutSeconds: number;
  signal?: AbortSignal;
  /** Of the reply. By default, that of a text file. */
  mostBytes?: number;
}

/** The server answered, and said no. */
export class Refusal extends StudioError {
  constructor(
    readonly status: number,
    message: string,
    readonly retryAfterMs?: number,
    /** The code in the protocol's envelope. */
    readonly reason?: unknown,
  ) {
    super(status === 401 ? 'catalog/signed-out' : 'catalog/refused', message);
  }
}

/** No reply came. */
export class Unreachable extends StudioError {
  readonly isLasting: boolean;

  constructor(peer: Peer, origin: string, obstacle: Obstacle) {
    super(`${peer}/unreachable`, obstacle.describe(`the ${peer} at ${origin}`));
    this.isLasting = obstacle.isLasting;
  }
}

/** What stands at the other end, for messages and their codes. */
type Peer = 'catalog' | 'site' | 'host';

const ErrorReplySchema = v.object({
  error: v.object({ message: v.string(), code: v.optional(v.unknown()) }),
});

/** Every request leaves through here. Errors name the origin only: an upload URL is a credential. */
export async function exchange(request: HttpRequest, peer: Peer): Promise<HttpReply> {
  const { origin, username, password } = new URL(request.url);
  if (username || password) {
    const words = 'its address holds a user name or a password, which the studio does not send';
    throw new Unreachable(peer, origin, new Obstacle({ words, isLasting: true }));
  }
  for (;;) {
    request.signal?.throwIfAborted();
    const outcome = await tryOnce(request);
    if (!(outcome instanceof Obstacle)) return outcome;
    request.signal?.throwIfAborted();
    if (!(await outcome.circumstances.resolve?.())) throw new Unreachable(peer, origin, outcome);
  }
}

async function tryOnce({
  timeoutSeconds,
  signal,
  mostBytes = LIMITS.textBytes,
  ...transfer
}: HttpRequest): Promise<HttpReply | Obstacle> {
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
  };
  const timer = setTimeout(abort, timeoutSeconds * 1000);
  signal?.addEventListener('abort', abort);
  try {
    return await carry({ ...transfer, mostBytes, signal: controller.signal });
  } catch (error) {
    const obstacle = error instanceof Obstacle ? error : new Obstacle({ words: messageOf(error) });
    if (!controller.signal.aborted) return obstacle;
    const { proxy } = obstacle.circumstances;
    return new Obstacle({ words: `it gave no answer in ${timeoutSeconds} seconds` }, { proxy });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

/** A catalog's reply, when it is a success or a 304. */
export async function send(request: HttpRequest): Promise<HttpReply> {
  const reply = await exchange(request, 'catalog');
  if ((reply.status >= 200 && reply.status < 300) || reply.status === 304) return reply;
  throw refusalOf(request, reply);
}

export function refusalOf(
  { url, headers: sent }: Pick<HttpRequest, 'url' | 'headers'>,
  { status, headers, body }: HttpReply,
): Refusal {
  const [reply, token] = [parseReply(body), sent?.Authorization?.slice('Bearer '.length)];
  const { message: words, code } = v.is(ErrorReplySchema, reply) ? reply.error : {};
  // A server may quote the token in its complaint.
  const said =
    words === undefined ? '.' : `: ${(token ? words.replaceAll(token, '…') : words).slice(0, 2000)}`;
  const what =
    status === 401
      ? `did not accept the ${token ? 'token' : 'key'}`
      : status < 400
        ? 'redirects elsewhere'
        : 'refused';
  return new Refusal(
    status,
    `The catalog at ${new URL(url).origin} ${what} (HTTP ${status})${said}`,
    waitIn(headers),
    code,
  );
}

/** `Retry-After` is a number of seconds or a date. */
function waitIn(headers: Headers): number | undefined {
  const text = headers.get('Retry-After') ?? '';
  const wait = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

export function parseReply(body: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    return undefined;
  }
}
