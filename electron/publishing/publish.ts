import { setTimeout as sleep } from 'node:timers/promises';
import type { Publication, PublishStep } from '../../shared/api';
import { messageOf, StudioError } from '../../shared/errors';
import { laterVersion, nextVersion } from '../../shared/theme/version';
import { packPlan, planChecked, type Bundle } from '../packaging/bundle';
import type { Theme } from '../workspace/theme';
import { CatalogClient, type Row } from './catalog-client';
import type { Destination } from './destination';
import { Refusal } from './http';

export interface PublishOptions {
  /** Called only once there is a bundle, so that a theme with errors starts no catalog. */
  connect(): Promise<Destination>;
  onStep?(step: PublishStep): void;
  /** Cancels until the submit is sent. After that the theme may be live, so the rest is seen through. */
  signal?: AbortSignal;
}

/** A catalog behind a cache may need a moment to list what it has accepted. */
const READ_BACK_DELAYS_MS = [0, 500, 1500];

export async function publishTheme(theme: Theme, options: PublishOptions): Promise<Publication> {
  const { signal } = options;
  try {
    options.onStep?.('check');
    const plan = planChecked(theme);
    options.onStep?.('pack');
    const bundle = await packPlan(theme, plan, signal);
    options.onStep?.('request');
    const client = new CatalogClient(await options.connect());
    const ticket = await client.requestUpload(bundle, signal);
    options.onStep?.('upload');
    await client.upload(ticket, bundle, signal);
    signal?.throwIfAborted();

    options.onStep?.('submit');
    const reviewStatus = await client
      .submit(ticket, bundle)
      .catch((error: unknown) => explainConflict(error, client, bundle));
    const published = {
      id: bundle.id,
      version: bundle.version,
      sha256: bundle.sha256,
      bytes: bundle.bytes.length,
    };
    if (reviewStatus === 'pending') return { ...published, status: 'pending' };
    options.onStep?.('verify');
    return { ...published, status: 'auto-approved', bundleUrl: (await readBack(client, bundle)).bundleUrl };
  } catch (error) {
    if (signal?.aborted && error === signal.reason)
      throw new StudioError('publish/cancelled', 'Cancelled. Nothing was published.');
    throw error;
  }
}

async function explainConflict(
  error: unknown,
  client: CatalogClient,
  { id, version }: Bundle,
): Promise<never> {
  if (!(error instanceof Refusal) || error.status !== 409) throw error;
  const listed = await client.find(id).catch(() => undefined);
  const next = nextVersion(laterVersion(version, listed?.version ?? version));
  const message = `Version ${version} of ${id} is already published, and a published version never changes. The next is ${next}.`;
  throw new StudioError('publish/version-exists', message, { nextVersion: next });
}

async function readBack(client: CatalogClient, { id, version, sha256 }: Bundle): Promise<Row> {
  let finding = 'it does not list that version';
  for (const delay of READ_BACK_DELAYS_MS) {
    await sleep(delay);
    try {
      const row = await client.find(id);
      if (row?.version !== version) continue;
      if (row.bundleSha256.toLowerCase() === sha256) return row;
      finding = `it lists the SHA-256 ${row.bundleSha256}, and ours is ${sha256}`;
      break;
    } catch (error) {
      finding = `it could not be read back (${messageOf(error)})`;
    }
  }
  throw new StudioError('publish/unverified', `The catalog accepted ${id} ${version}, but ${finding}.`);
}
