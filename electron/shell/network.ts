import type { WebContents } from 'electron';
import { FRAME_PATHS } from '../../shared/page/page';
import { setTransport } from '../network/transport';
import type { ProxyAccounts } from '../services/proxy-accounts';

/** Sends this process's requests through Chromium, and helps the pages that may load from the network through a proxy. */
export function connectNetwork(
  window: WebContents,
  accounts: ProxyAccounts,
  report: (message: string) => void,
): void {
  setTransport(async (transfer) => (await import('./net-transport')).netTransport(transfer, accounts));

  window.on('login', (event, details, { isProxy, host, port }, answer) => {
    if (!isProxy) return;
    event.preventDefault();
    const proxy = `${host}:${port}`;
    void accounts
      .known(proxy)
      .then((known) => (known && details.firstAuthAttempt ? known : accounts.ask(proxy, known)))
      .catch(() => undefined)
      .then((account) => {
        if (account) answer(account.user, account.password);
        else answer();
      });
  });

  // A listener slows every load of its session, so it waits for the first page that is let online.
  window.on('did-frame-navigate', (_event, url) => {
    if (url.endsWith(FRAME_PATHS.online)) reportFailedLoads(window, report);
  });
}

const reported = new Set<string>();

/** Tells once of each proxy or certificate that keeps a page from loading something. */
function reportFailedLoads({ session }: WebContents, report: (message: string) => void): void {
  session.webRequest.onErrorOccurred({ urls: ['http://*/*', 'https://*/*'] }, ({ url, error }) => {
    const { origin } = new URL(url);
    const subject = error.includes('ERR_CERT') ? `${error} ${origin}` : error;
    if (!/CERT|PROXY|TUNNEL/.test(error) || reported.has(subject)) return;
    reported.add(subject);
    void Promise.all([import('../network/chromium-errors'), session.resolveProxy(url)]).then(
      ([{ chromiumObstacle }, route]) => {
        report(chromiumObstacle(error, route).describe(`${origin} for the preview`));
      },
    );
  });
}
