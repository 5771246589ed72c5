import * as v from 'valibot';
import { messageOf, StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { formatBytes } from '../../shared/wording';
import { systemCode } from '../workspace/file-errors';

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PUT';
  url: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  timeoutSeconds: number;
  signal?: AbortSignal;
}

/** The server answered, and said no. */
export class Refusal extends StudioError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super('catalog/refused', message);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'there is no host of that name',
  EAI_AGAIN: 'its name could not be looked up',
  ECONNRESET: 'the connection was cut',
  UND_ERR_SOCKET: 'the connection was cut',
};

const ErrorReplySchema = v.object({ error: v.object({ message: v.string() }) });

export interface HttpReply {
  status: number;
  headers: Headers;
  text: string;
}

/**
 * Errors name the origin only: an upload URL is a credential.
 * @param peer What stands at the other end, for messages and their codes.
 */
export async function exchange(
  { url, timeoutSeconds, signal, ...init }: HttpRequest,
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
    return { status: response.status, headers: response.headers, text: await textOf(response) };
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

async function textOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((length += chunk.length) > LIMITS.textBytes)
      throw new Error(`its answer is over the limit of ${formatBytes(LIMITS.textBytes)}`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** A catalog's JSON reply, or undefined when it has none. */
export async function send(request: HttpRequest): Promise<unknown> {
  const { status, text } = await exchange(request, 'catalog');
  const [{ origin }, body] = [new URL(request.url), parseReply(text)];
  if (status >= 200 && status < 300) return body;
  const said = v.is(ErrorReplySchema, body) ? `: ${body.error.message.slice(0, 2000)}` : '.';
  const what = status === 401 ? 'did not accept the token' : status < 400 ? 'redirects elsewhere' : 'refused';
  throw new Refusal(status, `The catalog at ${origin} ${what} (HTTP ${status})${said}`);
}

export function parseReply(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
