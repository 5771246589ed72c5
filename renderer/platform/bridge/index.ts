import type { Bridge, Method, Params, Result, StudioEvent } from '../../../shared/bridge/api';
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

const listeners = new Set<(event: StudioEvent) => void>();
let isListening = false;

/** Hears the host's events, until the signal ends it. */
export function listen(listener: (event: StudioEvent) => void, signal?: AbortSignal): void {
  listeners.add(listener);
  signal?.addEventListener('abort', () => listeners.delete(listener));
  if (isListening) return;
  isListening = true;
  bridge.listen((event) => {
    for (const each of listeners) each(event);
  });
}
