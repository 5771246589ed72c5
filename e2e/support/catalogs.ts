// Real catalogs on loopback, in both set-ups, and a client that speaks the protocol by hand.
import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import pg from 'pg';
import { describe, onTestFinished } from 'vitest';
import { Catalog } from '../../catalog/catalog';
import { serveCatalog } from '../../catalog/server';
import { readSettings } from '../../catalog/settings';
import { sha256 } from '../../shared/node/sha256';
import { archive } from './archives.ts';
import { contents, scratchFolder } from './fixtures.ts';
import { newBucket } from './s3.ts';

export async function sqliteStorage() {
  const folder = scratchFolder();
  return { folder, env: {}, blobs: () => readdirSync(folder, { recursive: true }).join() };
}

async function postgresStorage() {
  const [storage, name] = [await sqliteStorage(), `test_${randomUUID().replaceAll('-', '')}`];
  const admin = new pg.Client(`${process.env.TEST_POSTGRES}/postgres`);
  await admin.connect();
  await admin.query(`create database ${name}`).finally(() => admin.end());
  const { env, blobs } = await newBucket();
  return { ...storage, blobs, env: { ...env, DATABASE_URL: `${process.env.TEST_POSTGRES}/${name}` } };
}

/** Declares the same tests for each set-up. They are given a function that makes empty storage. */
export function inBothSetUps(declare) {
  describe('SQLite and a folder', () => declare(sqliteStorage));
  describe.skipIf(!process.env.TEST_POSTGRES || !process.env.TEST_S3)('PostgreSQL and S3', () =>
    declare(postgresStorage),
  );
}

export function protocolClient(url, own) {
  const reply = async (response) => ({
    status: response.status,
    ...(response.headers.get('Content-Type')?.includes('json') && (await response.json())),
  });
  const api = (route, { body, token = own, method = body ? 'POST' : 'GET' } = {}) =>
    fetch(`${url}/api/v1/${route}`, {
      method,
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    }).then(reply);
  const post = (route, body, token) => api(`themes/${route}`, { body, token });
  const announce = (bytes, themeId = 'quay', token = own, format = undefined) =>
    post('upload-url', { themeId, contentLength: bytes.length, sha256: sha256(bytes), format }, token);
  const put = (uploadUrl, body) => fetch(uploadUrl, { method: 'PUT', body }).then(reply);
  /** Resolves to a function that submits it. */
  const upload = async (
    theme,
    { entries = contents(theme), id = theme.id, token = own, bundle, format, ...details } = {},
  ) => {
    const bytes = bundle ?? (await archive(entries));
    const ticket = await announce(bytes, id, token, format);
    if (!ticket.success) return async () => ticket;
    await put(ticket.data.uploadUrl, bytes);
    return async () => ({
      bytes,
      ...(await post('submit', { manifest: theme, bundleId: ticket.data.bundleId, ...details }, token)),
    });
  };
  const publish = async (theme, options) => (await upload(theme, options))();
  const get = (query = '', headers = {}) => fetch(`${url}/api/v1/themes${query}`, { headers });
  const list = async (query) => (await (await get(query)).json()).themes;
  return { url, own, api, post, announce, put, upload, publish, get, list };
}

export async function openCatalog({ folder, env }, settings = {}) {
  const catalog = await Catalog.open({ ...readSettings(folder, env), ...settings });
  onTestFinished(() => catalog.close());
  return catalog;
}

export async function startCatalog(storage, { user = 'ana', ...settings } = {}) {
  const [catalog, log] = [await openCatalog(storage, settings), []];
  const { url, close } = await serveCatalog(catalog, 0, (...entry) => log.push(entry));
  onTestFinished(close);
  return { catalog, storage, log, close, ...protocolClient(url, await catalog.accounts.addUser(user)) };
}
