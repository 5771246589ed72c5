import * as v from 'valibot';
import { messageOf, StudioError } from '../../shared/errors';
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

/** The reply's JSON, or undefined when it has none. Errors name the origin only: an upload URL is a credential. */
export async function send({ url, timeoutSeconds, signal, ...init }: HttpRequest): Promise<unknown> {
  signal?.throwIfAborted();
  const { origin } = new URL(url);
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
  };
  const timer = setTimeout(abort, timeoutSeconds * 1000);
  signal?.addEventListener('abort', abort);

  let status: number;
  let body: unknown;
  try {
    // A redirect is not followed, since it could lead the token to another host.
    const response = await fetch(url, { ...init, redirect: 'manual', signal: controller.signal });
    status = response.status;
    body = parseReply(await response.text());
  } catch (error) {
    signal?.throwIfAborted();
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    const reason = controller.signal.aborted
      ? `it gave no answer in ${timeoutSeconds} seconds`
      : (CAUSES[systemCode(cause) ?? ''] ?? messageOf(cause));
    throw new StudioError('catalog/unreachable', `Cannot reach the catalog at ${origin}: ${reason}.`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }

  if (status >= 200 && status < 300) return body;
  const said = v.is(ErrorReplySchema, body) ? `: ${body.error.message.slice(0, 2000)}` : '.';
  const what = status === 401 ? 'did not accept the token' : status < 400 ? 'redirects elsewhere' : 'refused';
  throw new Refusal(status, `The catalog at ${origin} ${what} (HTTP ${status})${said}`);
}

function parseReply(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
