import type { Bridge, Reply, StudioEvent } from '../../../shared/bridge/api';
import { fromWire, toWire } from '../../../shared/bridge/wire';

const GONE =
  'The studio’s server is not answering. Your edits are still in this tab: copy the JSON before you close it.';

/** The bridge over loopback. Its URLs are relative, so they carry the secret in the page's own. */
export const browserBridge: Bridge = {
  async request(method, params) {
    try {
      const response = await fetch(`api/${method}`, { method: 'POST', body: toWire(params) });
      return fromWire(await response.text()) as Reply;
    } catch {
      return { ok: false, failure: { code: 'bridge/unreachable', message: GONE } };
    }
  },
  listen(listener) {
    new EventSource('events').addEventListener('message', ({ data }: MessageEvent<string>) => {
      listener(JSON.parse(data) as StudioEvent);
    });
  },
  pathOf: () => '',
};
