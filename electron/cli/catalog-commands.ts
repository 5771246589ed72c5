import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { slugOf } from '../../catalog/addresses';
import { Catalog } from '../../catalog/catalog';
import { addKey } from '../../catalog/keys';
import { parsePublicKey } from '../../catalog/public-key';
import { serveCatalog, type Log } from '../../catalog/server';
import { readSettings, type CatalogSettings } from '../../catalog/settings';
import { sqlitePath } from '../../catalog/storage/database';
import { DEFAULT_FORMAT } from '../../shared/catalog';
import { peekText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { formatById } from '../../shared/formats/registry';
import { listOf } from '../../shared/wording';
import { attempt } from '../../shared/node/file-errors';
import { findHome } from '../workspace/locations';
import { writeAtomically } from '../../shared/node/write';
import type { CommonOptions, Outcome } from './output';
import { stopOnSignal } from './signals';

export interface CatalogOptions extends CommonOptions {
  data?: string;
}

const SHUTDOWN_GRACE_MS = 10_000;

function settingsOf({ data = findHome().catalog }: CatalogOptions): CatalogSettings {
  return readSettings(data, process.env);
}

async function using(
  options: CatalogOptions,
  work: (catalog: Catalog) => Promise<Outcome>,
): Promise<Outcome> {
  const catalog = await Catalog.open(settingsOf(options));
  return work(catalog).finally(() => catalog.close());
}

/** Opening makes a catalog where there is none, so a slip in `--data` would show an empty one. */
async function usingExisting(
  options: CatalogOptions,
  work: (catalog: Catalog) => Promise<Outcome>,
): Promise<Outcome> {
  const { folder, databaseUrl } = settingsOf(options);
  if (options.data !== undefined && databaseUrl === undefined && !existsSync(sqlitePath(folder)))
    throw new StudioError(
      'usage/arguments',
      `--data: ${resolve(folder)} holds no catalog. Name the folder that "catalog serve" was given.`,
    );
  return using(options, work);
}

const log: Log = (level, event, facts) => {
  process.stderr.write(`${JSON.stringify({ time: new Date().toISOString(), level, event, ...facts })}\n`);
};

export async function serve(
  options: CatalogOptions & { port: number; host?: string; review?: boolean },
): Promise<Outcome> {
  const catalog = await Catalog.open({
    ...settingsOf(options),
    ...(options.review && { needsReview: true }),
  });
  const listening = { host: options.host, graceMs: SHUTDOWN_GRACE_MS, ownsProcess: true };
  const server = await serveCatalog(catalog, options.port, log, listening).catch(async (error: unknown) => {
    await catalog.close();
    throw error;
  });
  stopOnSignal(async () => {
    await server.close();
    await catalog.close();
    log('info', 'stopped');
  });
  log('info', 'started', { url: server.url });
  return { json: { url: server.url }, lines: [server.url] };
}

export async function addUser(user: string, options: CatalogOptions & { key?: string }): Promise<Outcome> {
  const { key: file } = options;
  const key =
    file === undefined
      ? undefined
      : parsePublicKey(peekText(await attempt('read', file, () => readFile(file))), file);
  return using(options, async ({ accounts }) => {
    const token = await accounts.addUser(user, key && ((transaction, id) => addKey(transaction, id, key)));
    return {
      json: { user, token },
      lines: [`Added the publisher ${user}. This token is shown only once:`, token],
    };
  });
}

export function resetToken(user: string, options: CatalogOptions): Promise<Outcome> {
  return usingExisting(options, async ({ accounts }) => {
    const token = await accounts.resetToken(user);
    return {
      json: { user, token },
      lines: [`The old tokens of ${user} have ended. This one is shown only once:`, token],
    };
  });
}

export function pending(options: CatalogOptions & { out?: string }): Promise<Outcome> {
  return usingExisting(options, async ({ moderation, shelf }) => {
    const waiting = await moderation.waiting();
    for (const { format, id, version, sha256 } of waiting) {
      const name = `${format}-${slugOf(id)}-${slugOf(version)}.${formatById(format).archive.extension}`;
      if (options.out !== undefined)
        await writeAtomically(resolve(options.out, name), await shelf.content(sha256));
    }
    const lines = waiting.flatMap(({ format, id, version, publisher, releaseNotes }) => [
      `${id} ${version} (${format}), by ${publisher}`,
      ...(releaseNotes ? releaseNotes.split(/\r?\n/).map((line) => `  ${line}`) : []),
    ]);
    return { json: { pending: waiting }, lines: lines.length > 0 ? lines : ['Nothing waits for review.'] };
  });
}

const DONE = { approve: 'Approved', reject: 'Rejected', withdraw: 'Withdrew', 'roll-back': 'Rolled back to' };

export async function decide(
  verdict: keyof typeof DONE,
  id: string,
  version: string | undefined,
  options: CatalogOptions & { reason?: string },
): Promise<Outcome> {
  const { reason = '' } = options;
  if (verdict === 'reject' && !reason)
    throw new StudioError('usage/arguments', 'Tell the publisher why, with --reason.');
  const subject = { format: await formatById(options.format ?? DEFAULT_FORMAT).load(), id, version };
  return usingExisting(options, async ({ moderation }) => {
    const { versions, live } = await {
      approve: () => moderation.approve(subject),
      reject: () => moderation.reject(subject, reason),
      withdraw: () => moderation.withdraw(subject, reason || null),
      'roll-back': () => moderation.rollBack(subject),
    }[verdict]();
    return {
      json: { id, versions, live },
      lines: [
        `${DONE[verdict]} ${id} ${listOf(versions, 'and')}. ${live === null ? 'No version' : `Version ${live}`} is live.`,
      ],
    };
  });
}
