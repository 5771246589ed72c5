import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Context } from 'hono';
import type { Download } from '../storage/downloads';
import { parseRange } from './byte-range';
import { connectionOf, headerOf } from './context';

/** A client that takes nothing for this long is dropped. It can go on with a range. */
const STALL_MS = 5 * 60_000;

/** Answers a GET or a HEAD with the file, or the range of it that is asked for. */
export async function sendFile(
  context: Context,
  file: Download,
  fileHeaders: Record<string, string> & { ETag: string },
): Promise<Response> {
  const isHead = context.req.method === 'HEAD';
  // The client's part is of another file, unless it names this one by its strong tag.
  const isSameFile = (headerOf(context, 'if-range') ?? fileHeaders.ETag) === fileHeaders.ETag;
  const asked = isSameFile && !isHead ? parseRange(headerOf(context, 'range'), file.bytes) : undefined;
  if (asked === 'unsatisfiable')
    return new Response(null, {
      status: 416,
      headers: { ...fileHeaders, 'Cache-Control': 'no-store', 'Content-Range': `bytes */${file.bytes}` },
    });
  const range = asked ?? { start: 0, end: file.bytes };
  const headers = {
    ...fileHeaders,
    'Accept-Ranges': 'bytes',
    'Content-Length': String(range.end - range.start),
    ...(asked && { 'Content-Range': `bytes ${range.start}-${range.end - 1}/${file.bytes}` }),
  };
  if (isHead || file.bytes === 0) return new Response(null, { headers });

  // Not as a Response's stream, which never says when a chunk has left and its buffer may be filled again.
  const { incoming, outgoing } = connectionOf(context);
  const left = new AbortController();
  let stopWaiting: ((error: null) => void) | undefined;
  const leave = (): void => {
    left.abort();
    stopWaiting?.(null);
  };
  // The socket's event, since a reply that waits behind another on its connection has none.
  incoming.socket.once('close', leave);
  if (incoming.socket.destroyed) leave();
  outgoing.setTimeout(STALL_MS);
  try {
    for await (const chunk of file.stream(range, left.signal)) {
      if (!outgoing.headersSent) outgoing.writeHead(asked ? 206 : 200, headers);
      left.signal.throwIfAborted();
      await new Promise((resolve) => {
        stopWaiting = resolve;
        outgoing.write(chunk, resolve);
      });
    }
    outgoing.end();
  } catch (error) {
    if (!left.signal.aborted) throw error;
  } finally {
    incoming.socket.off('close', leave);
  }
  return RESPONSE_ALREADY_SENT;
}
