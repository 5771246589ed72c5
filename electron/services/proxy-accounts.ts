import * as v from 'valibot';
import type { Params, StudioEvent } from '../../shared/bridge/api';
import type { Secrets } from '../workspace/secrets';

const AccountSchema = v.object({ user: v.string(), password: v.string() });
export type ProxyAccount = v.InferOutput<typeof AccountSchema>;

/** One action makes several requests, and Cancel answers them all. */
const QUIET_MS = 1500;

/** The names and passwords for proxies, each by its `host:port`. The designer is asked once for all requests that wait. */
export class ProxyAccounts {
  private readonly waiting = new Map<string, ((account?: ProxyAccount) => void)[]>();
  private cancelledAt = -Infinity;

  constructor(
    private readonly secrets: Secrets,
    private readonly emit: (event: StudioEvent) => void,
  ) {}

  known(proxy: string): Promise<ProxyAccount | undefined> {
    return this.secrets.get(`proxy://${proxy}`, AccountSchema);
  }

  /**
   * @param refused What the proxy has turned down. It is forgotten, since trying it often would lock the account.
   * @returns Undefined on Cancel.
   */
  async ask(proxy: string, refused?: ProxyAccount): Promise<ProxyAccount | undefined> {
    const known = await this.known(proxy);
    if (known && (known.user !== refused?.user || known.password !== refused.password)) return known;
    if (known) await this.secrets.delete(`proxy://${proxy}`);
    if (performance.now() - this.cancelledAt < QUIET_MS) return undefined;
    return new Promise((resolve) => {
      const others = this.waiting.get(proxy);
      this.waiting.set(proxy, [...(others ?? []), resolve]);
      if (!others) this.emit({ type: 'proxySignIn', proxy, refusedUser: refused?.user });
    });
  }

  async answer({ proxy, account }: Params<'signInToProxy'>): Promise<void> {
    const waiting = this.waiting.get(proxy);
    if (!waiting) return;
    this.waiting.delete(proxy);
    try {
      if (account) await this.secrets.set(`proxy://${proxy}`, account);
      else this.cancelledAt = performance.now();
    } finally {
      for (const resolve of waiting) resolve(account);
    }
  }

  /** For when the page that was asked has gone. */
  dropQuestions(): void {
    for (const resolve of [...this.waiting.values()].flat()) resolve();
    this.waiting.clear();
  }
}
