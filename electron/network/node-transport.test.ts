import fc from 'fast-check';
import dns from 'node:dns';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { runCli } from '../../e2e/support/cli.ts';
import { companyNetwork, proxyVariables } from '../../e2e/support/company-network.ts';
import { scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { listen } from '../../e2e/support/listeners.ts';
import { exchange } from '../publishing/http';
import { withRetries } from '../publishing/retry';
import { proxySettingFor } from './proxy-variables';

// No name is looked up outside this machine.
const { lookup } = dns;
vi.spyOn(dns, 'lookup').mockImplementation((host, options, done) =>
  host.endsWith('.test')
    ? process.nextTick(done, Object.assign(new Error(host), { code: 'ENOTFOUND' }))
    : lookup(host, options, done),
);

afterEach(() => vi.unstubAllEnvs());

function setVariables(values) {
  for (const [name, value] of Object.entries(proxyVariables())) vi.stubEnv(name, value);
  for (const [name, value] of Object.entries(values)) vi.stubEnv(name, value);
}

async function setUp() {
  const server = await listen((_, response) => response.end('hello'));
  const network = await companyNetwork(scratchFolder(), { 'themes.corp.test': server.url });
  onTestFinished(() => Promise.all([server.close(), network.close()]));
  return { server, network, proxy: `http://${network.address}` };
}

const ask = (url, timeoutSeconds = 5) => exchange({ method: 'GET', url, timeoutSeconds }, 'catalog');
const outcome = (...request) =>
  ask(...request).then(
    ({ body }) => body.toString(),
    ({ message }) => message,
  );

test('each variable is read in both cases, and as people write it', async () => {
  const { network, proxy } = await setUp();
  for (const name of ['HTTP_PROXY', 'http_proxy'])
    for (const value of [proxy, `${proxy}/`, network.address, ` ${proxy} `, `"${proxy}"`]) {
      setVariables({ [name]: value });
      expect(await outcome('http://themes.corp.test/a')).toBe('hello');
    }
  expect(new Set(network.asked)).toEqual(new Set(['http://themes.corp.test/a']));
  for (const name of ['HTTPS_PROXY', 'https_proxy', 'HTTP_PROXY']) {
    setVariables({ https_proxy: '', [name]: proxy });
    expect(await outcome('https://other.test')).toContain(`through the proxy at ${network.address}`);
  }
  setVariables({ HTTPS_PROXY: proxy });
  expect(proxySettingFor(new URL('http://themes.corp.test'))).toBeUndefined();
});

test('NO_PROXY takes a host, its domain, a port or a star', async () => {
  const { proxy } = await setUp();
  const through = async (name, list) => {
    setVariables({ HTTP_PROXY: proxy, [name]: list });
    return outcome('http://themes.corp.test');
  };
  for (const name of ['NO_PROXY', 'no_proxy'])
    for (const list of ['*', 'themes.corp.test', 'a.test, CORP.test', '.corp.test', '*.test', 'corp.test:80'])
      expect(await through(name, list)).toBe(
        'Cannot reach the catalog at http://themes.corp.test: there is no host of that name.',
      );
  for (const list of ['orp.test', 'corp.test:8080', ''])
    expect(await through('NO_PROXY', list)).toBe('hello');
});

test('loopback takes no proxy, not even a mistyped one', async () => {
  const { server, network, proxy } = await setUp();
  for (const value of [proxy, 'not a proxy']) {
    setVariables({ HTTP_PROXY: value, HTTPS_PROXY: value });
    for (const host of ['127.0.0.1', 'localhost'])
      expect(await outcome(server.url.replace('127.0.0.1', host))).toBe('hello');
  }
  expect(network.asked).toEqual([]);
});

test.each(['http', 'https'])(
  'over %s, a proxy’s password is asked for, tried once and never shown',
  async (scheme) => {
    const { network, proxy } = await setUp();
    network.account = 'ana:p@ss/word';
    const url = `${scheme}://themes.corp.test`;
    const start = `Cannot reach the catalog at ${url} through the proxy at ${network.address}: the proxy`;
    const advice = `Set HTTP_PROXY to http://USER:PASSWORD@${network.address}.`;
    setVariables({ HTTP_PROXY: proxy });
    expect(await outcome(url)).toBe(`${start} asks for a user name and password. ${advice}`);
    setVariables({ HTTP_PROXY: `http://ana:wrong@${network.address}` });
    await expect(withRetries(() => ask(url), [1, 1])).rejects.toMatchObject({
      code: 'catalog/unreachable',
      message: `${start} did not accept the user name and password. ${advice}`,
    });
    expect(network.asked).toHaveLength(2);
    setVariables({ HTTP_PROXY: `http://ana:p@ss%2Fword@${network.address}` });
    expect(await outcome(url)).toMatch(scheme === 'http' ? 'hello' : 'set NODE_EXTRA_CA_CERTS');
  },
);

test('a proxy that refuses, fails, hangs up, stays silent or is down is named', async () => {
  const { network, proxy } = await setUp();
  setVariables({ HTTPS_PROXY: proxy });
  const at = `through the proxy at ${network.address}:`;
  expect(await outcome('https://other.test')).toContain(`${at} the proxy refused the connection (HTTP 403).`);
  expect(await outcome('https://lost.test')).toContain(`${at} the proxy could not reach it (HTTP 502).`);
  expect(await outcome('https://cut.test')).toContain(`${at} the connection was cut.`);
  expect(await outcome('https://silent.test', 0.1)).toContain(`${at} it gave no answer in 0.1 seconds.`);
  await network.close();
  expect(await outcome('https://other.test')).toContain(
    `${at} the proxy is down or out of reach. Check HTTPS_PROXY.`,
  );
});

test('a password with any characters names the right proxy, or is refused without being quoted', () => {
  const password = fc.string({ unit: fc.constantFrom(...'7#/?%@: \\aé'), minLength: 1 });
  fc.assert(
    fc.property(password, (typed) => {
      setVariables({ HTTPS_PROXY: `http://ana:${typed}@proxy.test:3128` });
      let said;
      try {
        said = proxySettingFor(new URL('https://themes.test')).url.host;
      } catch ({ message }) {
        said = message;
      }
      expect(['proxy.test:3128', 'HTTPS_PROXY is not the address of an HTTP or HTTPS proxy']).toContain(said);
    }),
    { numRuns: 500 },
  );
});

test('the command line publishes through a proxy with a password, to a catalog with a company’s certificate', async () => {
  const publicUrl = 'https://catalog.test';
  const { url, own, list } = await startCatalog(await sqliteStorage(), { publicUrl });
  const network = await companyNetwork(scratchFolder(), { 'catalog.test': url });
  onTestFinished(network.close);
  network.account = 'ana:s3cret';
  const env = {
    ...proxyVariables({ HTTPS_PROXY: `http://ana:s3cret@${network.address}` }),
    THEME_STUDIO_HOME: join(scratchFolder(), 'home'),
    THEME_STUDIO_TOKEN: own,
  };
  const publish = (NODE_EXTRA_CA_CERTS) =>
    runCli(['publish', themeFolder(), '--to', publicUrl], { ...env, NODE_EXTRA_CA_CERTS });

  const untrusted = await publish(undefined);
  expect(untrusted).toMatchObject({ code: 2, stderr: expect.stringContaining('set NODE_EXTRA_CA_CERTS') });
  expect(untrusted.stderr).not.toContain('s3cret');
  const trusted = await publish(network.caFile);
  expect(trusted).toMatchObject({ code: 0, stderr: expect.not.stringContaining('Warning') });
  expect((await list()).map(({ id }) => id)).toEqual(['quay']);
  expect(new Set(network.asked)).toEqual(new Set(['catalog.test:443']));
});
