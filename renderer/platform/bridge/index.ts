import type { Bridge, Method, Params, Result } from '../../../shared/bridge/api';
import { StudioError } from '../../../shared/errors';
import { browserBridge } from './browser-bridge';

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    studio?: Bridge;
  }
}

export const bridge: Bridge = window.studio ?? browserBridge;
export const isDesktop = window.studio !== undefined;

/** Asks the main process. A failure is thrown as a StudioError. */
export async function call<Name extends Method>(method: Name, params: Params<Name>): Promise<Result<Name>> {
  const reply = await bridge.request(method, params);
  if (!reply.ok) throw StudioError.from(reply.failure);
  return reply.value as Result<Name>;
}
