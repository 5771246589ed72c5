// Requests of the command line and of the studio in a browser, through the proxy that the environment names.
import { Agent, buildConnector, EnvHttpProxyAgent, fetch, type Dispatcher } from 'undici';
import { messageOf } from '../../shared/errors';
import { systemCode } from '../../shared/node/file-errors';
import { CAUSES, Obstacle, type KnownCause } from './obstacle';
import { proxySettingFor, type ProxySetting } from './proxy-variables';
import { readBody, type Transport } from './transport';

const BY_CODE: Readonly<Record<string, KnownCause>> = {
  ECONNREFUSED: CAUSES.notListening,
  ENOTFOUND: CAUSES.unknownHost,
  EAI_AGAIN: CAUSES.noLookup,
  EHOSTUNREACH: CAUSES.noRoute,
  ENETUNREACH: CAUSES.noRoute,
  ETIMEDOUT: CAUSES.noRoute,
  UND_ERR_CONNECT_TIMEOUT: CAUSES.noRoute,
  ECONNRESET: CAUSES.cut,
  UND_ERR_SOCKET: CAUSES.cut,
  UND_ERR_PRX_CONN: CAUSES.cut,
  ERR_SSL_WRONG_VERSION_NUMBER: CAUSES.notTls,
  ERR_SSL_PACKET_LENGTH_TOO_LONG: CAUSES.notTls,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: CAUSES.untrusted,
  UNABLE_TO_GET_ISSUER_CERT: CAUSES.untrusted,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: CAUSES.untrusted,
  SELF_SIGNED_CERT_IN_CHAIN: CAUSES.untrusted,
  DEPTH_ZERO_SELF_SIGNED_CERT: CAUSES.untrusted,
  CERT_HAS_EXPIRED: CAUSES.expired,
  CERT_NOT_YET_VALID: CAUSES.expired,
  CERT_REVOKED: CAUSES.revoked,
  ERR_TLS_CERT_ALTNAME_INVALID: CAUSES.misnamed,
};

/** Behind a proxy, the only host that this process looks up and connects to is the proxy. */
const OF_FIRST_HOP: readonly KnownCause[] = [
  CAUSES.notListening,
  CAUSES.unknownHost,
  CAUSES.noLookup,
  CAUSES.noRoute,
];

const direct = new Agent();

export const nodeTransport: Transport = async ({ method, url, headers, body, mostBytes, signal }) => {
  let proxy = proxySettingFor(new URL(url));
  const proxied = proxy && agentFor(proxy, () => (proxy = undefined));
  try {
    const dispatcher = proxied ?? direct;
    const response = await fetch(url, { method, headers, body, signal, dispatcher, redirect: 'manual' });
    return {
      status: response.status,
      headers: new Headers([...response.headers]),
      body: await readBody(response.body, mostBytes),
    };
  } catch (error) {
    throw obstacleOf(error, proxy);
  } finally {
    // A tunnel that never opened would keep the process alive.
    await proxied?.destroy();
  }
};

/** @param onException Called when the host is one of `NO_PROXY`'s, the only case in which undici takes `connect`. */
function agentFor({ url, exceptions }: ProxySetting, onException: () => void): Dispatcher {
  return new EnvHttpProxyAgent({
    httpProxy: url.href,
    httpsProxy: url.href,
    noProxy: exceptions,
    // Most proxies open tunnels to port 443 only.
    proxyTunnel: false,
    connect(options, callback) {
      onException();
      buildConnector({})(options, callback);
    },
  });
}

function obstacleOf(error: unknown, setting: ProxySetting | undefined): Obstacle {
  let root = error;
  while (root instanceof Error && root.cause instanceof Error) root = root.cause;
  const [known, words] = [BY_CODE[systemCode(root) ?? ''], messageOf(root)];
  const proxy = setting?.url.host;
  if (known === CAUSES.untrusted) {
    const advice = 'If it is your company’s, set NODE_EXTRA_CA_CERTS to the authority’s PEM file.';
    return new Obstacle(known, { proxy, advice });
  }
  if (!setting) return new Obstacle(known ?? { words });

  const { variable, url } = setting;
  if (known && OF_FIRST_HOP.includes(known))
    return new Obstacle(CAUSES.proxyDown, { proxy, advice: `Check ${variable}.` });
  // undici gives the proxy's status in its message only.
  const status = Number(/^Proxy .*\((\d{3})\)/.exec(words)?.[1]);
  if (Number.isNaN(status)) return new Obstacle(known ?? { words }, { proxy });
  if (status === 407) {
    const advice = `Set ${variable} to ${url.protocol}//USER:PASSWORD@${url.host}.`;
    return new Obstacle(url.password ? CAUSES.proxyWrongPassword : CAUSES.proxyPassword, { proxy, advice });
  }
  const cause = status >= 500 ? CAUSES.proxyLost : CAUSES.proxyRefused;
  const advice = 'If that host needs no proxy, add it to NO_PROXY.';
  return new Obstacle({ ...cause, words: `${cause.words} (HTTP ${status})` }, { proxy, advice });
}
