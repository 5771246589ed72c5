import { CAUSES, Obstacle, type KnownCause } from './obstacle';

/** By Chromium's names, after `net::ERR_`. */
const BY_NAME: Readonly<Record<string, KnownCause>> = {
  CONNECTION_REFUSED: CAUSES.notListening,
  NAME_NOT_RESOLVED: CAUSES.unknownHost,
  NAME_RESOLUTION_FAILED: CAUSES.noLookup,
  ADDRESS_UNREACHABLE: CAUSES.noRoute,
  CONNECTION_TIMED_OUT: CAUSES.noRoute,
  TIMED_OUT: CAUSES.noRoute,
  INTERNET_DISCONNECTED: CAUSES.offline,
  CONNECTION_RESET: CAUSES.cut,
  CONNECTION_CLOSED: CAUSES.cut,
  CONNECTION_ABORTED: CAUSES.cut,
  EMPTY_RESPONSE: CAUSES.cut,
  CONTENT_LENGTH_MISMATCH: CAUSES.cut,
  INCOMPLETE_CHUNKED_ENCODING: CAUSES.cut,
  NETWORK_CHANGED: CAUSES.cut,
  SSL_PROTOCOL_ERROR: CAUSES.notTls,
  SSL_VERSION_OR_CIPHER_MISMATCH: CAUSES.notTls,
  CERT_AUTHORITY_INVALID: CAUSES.untrusted,
  CERT_DATE_INVALID: CAUSES.expired,
  CERT_COMMON_NAME_INVALID: CAUSES.misnamed,
  CERT_REVOKED: CAUSES.revoked,
  PROXY_CONNECTION_FAILED: CAUSES.proxyDown,
  SOCKS_CONNECTION_FAILED: CAUSES.proxyRefusedOrLost,
  TUNNEL_CONNECTION_FAILED: CAUSES.proxyRefusedOrLost,
  PROXY_CERTIFICATE_INVALID: CAUSES.proxyUntrusted,
  PROXY_AUTH_UNSUPPORTED: CAUSES.proxyMethod,
  MANDATORY_PROXY_CONFIGURATION_FAILED: CAUSES.proxyScript,
  PAC_SCRIPT_FAILED: CAUSES.proxyScript,
};

const ADVICE = new Map<KnownCause | undefined, string>([
  [CAUSES.untrusted, 'If it is your company’s, add the authority to the system’s certificates.'],
  [CAUSES.proxyDown, 'Check the system’s proxy settings.'],
]);

/** @param route What `resolveProxy` gave for the address, as in "PROXY host:3128; DIRECT". */
export function chromiumObstacle(words: string, route: string): Obstacle {
  const known = BY_NAME[words.replace('net::ERR_', '')];
  return new Obstacle(known ?? { words }, {
    proxy: /^\w+ ([^;\s]+)/.exec(route)?.[1],
    advice: ADVICE.get(known),
  });
}
