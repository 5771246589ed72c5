import * as v from 'valibot';
import { REQUESTS, type Handlers, type Method, type Reply } from '../../shared/bridge/api';
import { StudioError, toFailure } from '../../shared/errors';

/** The one door from the window: checks the request, runs it, and turns any failure into data. */
export async function dispatch(handlers: Handlers, method: unknown, params: unknown): Promise<Reply> {
  try {
    if (!isMethod(method))
      throw new StudioError('bridge/bad-request', 'The window asked for something that does not exist.');
    const parsed = v.safeParse(REQUESTS[method], params);
    if (!parsed.success) {
      throw new StudioError(
        'bridge/bad-request',
        `The window sent a malformed ${method}: ${parsed.issues[0].message}`,
      );
    }
    // The schema that was just applied is the one that gives this handler its parameter's type.
    const handler = handlers[method] as (params: unknown) => unknown;
    return { ok: true, value: await handler(parsed.output) };
  } catch (error) {
    if (!(error instanceof StudioError)) console.error(error);
    return { ok: false, failure: toFailure(error) };
  }
}

function isMethod(name: unknown): name is Method {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name);
}
