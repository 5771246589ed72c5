import type { Bridge, Reply, StudioEvent } from '../../../shared/bridge/api';
import { fromWire, toWire } from '../../../shared/bridge/wire';
import { PAGE_ID } from './page-id';

const GONE = 'The studio’s server has stopped.';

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
    const events = new EventSource(`events?page=${PAGE_ID}`);
    for (const type of ['open', 'error'])
      events.addEventListener(type, () => {
        listener({ type: 'connection', isUp: type === 'open' });
      });
    events.addEventListener('message', ({ data }: MessageEvent<string>) => {
      listener(JSON.parse(data) as StudioEvent);
    });
  },
  pathOf: () => '',
};
