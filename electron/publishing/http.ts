import * as v from 'valibot';
import { messageOf, StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { formatBytes } from '../../shared/wording';
import { systemCode } from '../../shared/node/file-errors';

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PUT';
  url: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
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

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'there is no host of that name',
  EAI_AGAIN: 'its name could not be looked up',
  ECONNRESET: 'the connection was cut',
  UND_ERR_SOCKET: 'the connection was cut',
};

const ErrorReplySchema = v.object({
  error: v.object({ message: v.string(), code: v.optional(v.unknown()) }),
});

export interface HttpReply {
  status: number;
  headers: Headers;
  body: Buffer;
}

/**
 * Errors name the origin only: an upload URL is a credential.
 * @param peer What stands at the other end, for messages and their codes.
 */
export async function exchange(
  { url, timeoutSeconds, signal, mostBytes = LIMITS.textBytes, ...init }: HttpRequest,
  peer: 'catalog' | 'site' | 'host',
): Promise<HttpReply> {
  signal?.throwIfAborted();
  const { origin } = new URL(url);
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
  };
  const timer = setTimeout(abort, timeoutSeconds * 1000);
  signal?.addEventListener('abort', abort);

  try {
    // A redirect is not followed, since it could lead a secret to another host.
    const response = await fetch(url, { ...init, redirect: 'manual', signal: controller.signal });
    return { status: response.status, headers: response.headers, body: await bodyOf(response, mostBytes) };
  } catch (error) {
    signal?.throwIfAborted();
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    const reason = controller.signal.aborted
      ? `it gave no answer in ${timeoutSeconds} seconds`
      : (CAUSES[systemCode(cause) ?? ''] ?? messageOf(cause));
    throw new StudioError(`${peer}/unreachable`, `Cannot reach the ${peer} at ${origin}: ${reason}.`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

async function bodyOf({ body }: Response, mostBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((length += chunk.length) > mostBytes)
      throw new Error(`its answer is over the limit of ${formatBytes(mostBytes)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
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
