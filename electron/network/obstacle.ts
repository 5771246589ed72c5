// Why a request got no reply, in the same words for either network stack.

interface Cause {
  words: string;
  /** Another try would meet it again, and a wrong password that is tried often locks its account. */
  isLasting?: boolean;
}

export const CAUSES = {
  notListening: { words: 'nothing is listening there' },
  unknownHost: { words: 'there is no host of that name' },
  noLookup: { words: 'its name could not be looked up' },
  noRoute: { words: 'no connection could be made' },
  offline: { words: 'this computer is offline' },
  cut: { words: 'the connection was cut' },
  notTls: { words: 'no secure connection could be agreed on', isLasting: true },
  untrusted: { words: 'its certificate is from an authority that is not trusted here', isLasting: true },
  expired: {
    words: 'its certificate has expired or is not valid yet, by this computer’s clock',
    isLasting: true,
  },
  misnamed: { words: 'its certificate is for another name', isLasting: true },
  revoked: { words: 'its certificate has been revoked', isLasting: true },
  proxyDown: { words: 'the proxy is down or out of reach' },
  proxyUntrusted: { words: 'the proxy’s own certificate is not trusted here', isLasting: true },
  proxyScript: { words: 'the system’s proxy script could not be loaded or run' },
  proxyRefused: { words: 'the proxy refused the connection', isLasting: true },
  proxyLost: { words: 'the proxy could not reach it' },
  /** Chromium does not tell which. */
  proxyRefusedOrLost: { words: 'the proxy refused the connection, or could not reach it' },
  proxyPassword: { words: 'the proxy asks for a user name and password', isLasting: true },
  proxyWrongPassword: { words: 'the proxy did not accept the user name and password', isLasting: true },
  proxyMethod: { words: 'the proxy asks for a kind of sign-in that the studio lacks', isLasting: true },
} as const satisfies Record<string, Cause>;

export type KnownCause = (typeof CAUSES)[keyof typeof CAUSES];

interface Circumstances {
  /** The `host:port` of the proxy that the request was sent to. */
  proxy?: string;
  /** A sentence on what to do. */
  advice?: string;
  /** Asks the designer for what is lacking, and resolves to whether to send the request again. */
  resolve?: () => Promise<boolean>;
}

export class Obstacle extends Error {
  readonly isLasting: boolean;

  constructor(
    { words, isLasting = false }: Cause,
    readonly circumstances: Circumstances = {},
  ) {
    super(words);
    this.isLasting = isLasting;
  }

  /** @param place As in "the catalog at https://themes.example.com". */
  describe(place: string): string {
    const { proxy, advice } = this.circumstances;
    const route = proxy === undefined ? '' : ` through the proxy at ${proxy}`;
    return `Cannot reach ${place}${route}: ${this.message}.${advice === undefined ? '' : ` ${advice}`}`;
  }
}
