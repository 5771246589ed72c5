// A company's network on loopback: its own certificate authority, and a proxy that alone knows its names.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import sshpk from 'sshpk';

const DAY_MS = 86_400_000;
const newKey = () => sshpk.generatePrivateKey('ecdsa');
const validity = (lastDay) => ({
  validFrom: new Date(Date.now() - 10 * DAY_MS),
  validUntil: new Date(Date.now() + lastDay * DAY_MS),
});

/** Sets a developer's own proxies aside, in both spellings. */
export function proxyVariables(values = {}) {
  const names = ['HTTPS_PROXY', 'HTTP_PROXY', 'NO_PROXY', 'ALL_PROXY'].flatMap((name) => [
    name,
    name.toLowerCase(),
  ]);
  return { ...Object.fromEntries(names.map((name) => [name, undefined])), ...values };
}

function authority(name) {
  const [key, identity] = [newKey(), sshpk.identityForHost(name)];
  const root = sshpk.createSelfSignedCertificate(identity, key, {
    ...validity(10),
    purposes: ['ca', 'serverAuth'],
  });
  return {
    pem: root.toString('pem'),
    issue(host, lastDay = 10) {
      const own = newKey();
      const options = { ...validity(lastDay), purposes: ['signature', 'serverAuth'] };
      const cert = sshpk.createCertificate(
        sshpk.identityForHost(host),
        own.toPublic(),
        identity,
        key,
        options,
      );
      return { key: own.toString('pkcs8'), cert: cert.toString('pem') };
    },
  };
}

function splice(one, other) {
  one.on('error', () => other.destroy()).pipe(other);
  other.on('error', () => one.destroy()).pipe(one);
}

/**
 * `hosts` maps a name under `.test` to a plain server on loopback. The proxy serves it by HTTP and HTTPS, and refuses any other name.
 * `expired.test`, `stranger.test` and `misnamed.test` have bad certificates, `lost.test` is out of the proxy's reach,
 * on `cut.test` it hangs up, and on `silent.test` it never answers.
 */
export async function companyNetwork(folder, hosts) {
  const company = authority('company-ca.test');
  const certificates = {
    ...Object.fromEntries(Object.keys(hosts).map((host) => [host, company.issue(host)])),
    'expired.test': company.issue('expired.test', -1),
    'stranger.test': authority('stranger-ca.test').issue('stranger.test'),
    'misnamed.test': company.issue('another.test'),
  };
  const portOf = (host) => Number(new URL(hosts[host]).port);
  const sockets = new Set();
  const network = {
    /** The `name:password` that the proxy asks for, if any. */
    account: undefined,
    /** Each `host:port` or plain address that it was asked for. */
    asked: [],
  };
  const refusal = ({ url, headers }, host) => {
    network.asked.push(url);
    const wanted = network.account && `Basic ${Buffer.from(network.account).toString('base64')}`;
    if (wanted && headers['proxy-authorization'] !== wanted) return 407;
    return host === 'lost.test' ? 502 : host in certificates ? undefined : 403;
  };
  const CHALLENGE = 'Basic realm="Company"';

  const proxy = createServer((request, response) => {
    const { hostname, pathname, search } = new URL(request.url);
    const status = refusal(request, hostname);
    if (status) return void response.writeHead(status, { 'Proxy-Authenticate': CHALLENGE }).end();
    const { method, headers } = request;
    delete headers['proxy-authorization'];
    const target = { host: '127.0.0.1', port: portOf(hostname), path: pathname + search, method, headers };
    const onward = httpRequest(target, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  proxy.on('connect', (request, socket) => {
    sockets.add(socket.on('error', () => undefined));
    const host = request.url.split(':')[0];
    const status = refusal(request, host);
    if (host === 'cut.test') return void socket.destroy();
    if (host === 'silent.test') return;
    if (status)
      return void socket.end(
        `HTTP/1.1 ${status} No\r\nProxy-Authenticate: ${CHALLENGE}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`,
      );
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    createTlsServer(certificates[host], (plain) =>
      host in hosts ? splice(plain, connect(portOf(host), '127.0.0.1')) : plain.destroy(),
    ).emit('connection', socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');

  const caFile = join(folder, 'company-ca.pem');
  writeFileSync(caFile, company.pem);
  return Object.assign(network, {
    caFile,
    address: `127.0.0.1:${proxy.address().port}`,
    /** A home folder whose user trusts the authority, the way Chromium reads it on Linux. */
    trustingHome() {
      const home = join(folder, 'user');
      const store = join(home, '.pki/nssdb');
      mkdirSync(store, { recursive: true });
      execFileSync('certutil', ['-d', `sql:${store}`, '-N', '--empty-password']);
      execFileSync('certutil', ['-d', `sql:${store}`, '-A', '-t', 'C,,', '-n', 'Company', '-i', caFile]);
      return home;
    },
    close() {
      for (const socket of sockets) socket.destroy();
      return new Promise((resolve) => proxy.close(resolve).closeAllConnections());
    },
  });
}
