import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { Secrets } from '../workspace/secrets';
import { catalogUrl } from './destination';

test('the i99dash catalog has the address of its variable, and otherwise none', () => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('I99DASH_BACKEND_URL', '');
  expect(() => catalogUrl('i99dash')).toThrow(/shut down.*Set I99DASH_BACKEND_URL/);
  vi.stubEnv('I99DASH_BACKEND_URL', 'http://127.0.0.1:4199/');
  expect(catalogUrl('i99dash')).toBe('http://127.0.0.1:4199');
});

test('a token stored for the vendor’s former address is never unsealed', async () => {
  const [former, other] = ['https://api.i99dash.app', 'https://catalog.example'];
  const sealed = (url) => [url, btoa(JSON.stringify({ url, secret: { token: 'kept' } }))];
  const file = join(scratchFolder(), 'secrets.json');
  writeFileSync(
    file,
    JSON.stringify({ version: 1, secrets: Object.fromEntries([former, other].map(sealed)) }),
  );
  const secrets = new Secrets(file, { decrypt: String });
  expect(await secrets.get(former, v.unknown())).toBeUndefined();
  expect(await secrets.get(other, v.unknown())).toEqual({ token: 'kept' });
});
