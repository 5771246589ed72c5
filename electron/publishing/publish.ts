import { setTimeout as sleep } from 'node:timers/promises';
import type { Publication, PublishStep } from '../../shared/bridge/api';
import { PLAIN_FEATURES } from '../../shared/catalog';
import { messageOf, StudioError, toFailure } from '../../shared/errors';
import { sha256 as hashOf } from '../../shared/node/sha256';
import { packPlan, planChecked, type Bundle } from '../packaging/bundle';
import { repainted } from '../packaging/repainted';
import type { Theme } from '../workspace/theme';
import type { CatalogClient, ReleaseDetails, Row } from './catalog-client';
import { downloadBundle } from './download';
import { freeVersion } from './holdings';
import { Refusal } from './http';
import type { Sent } from './id-records';
import { submit, SubmitMark, type Outgoing } from './submit';

export interface PublishOptions extends ReleaseDetails {
  /** Called only once there is a bundle, so that a theme with errors starts no catalog. */
  connect(): Promise<CatalogClient>;
  /** The folder that notes each submit until its outcome is known. */
  marks: string;
  /** Called once the catalog has the bundle, or may have it. @returns A warning, to pass on. */
  onSent?(bundle: Bundle & Pick<Sent, 'status'>): Promise<string | undefined>;
  /** What this computer has sent there under an id. */
  sentAs?(id: string): readonly Sent[];
  /** For a theme with no version of its own, in place of the number that it would get. */
  version?: string;
  onStep?(step: PublishStep): void;
  /** Cancels until the submit is sent. After that the theme may be live, so the rest is seen through. */
  signal?: AbortSignal;
}

/** A catalog behind a cache may need a moment to list what it has accepted. */
const READ_BACK_DELAYS_MS = [0, 500, 1500];

export async function publishTheme(source: Theme, options: PublishOptions): Promise<Publication> {
  const { signal } = options;
  try {
    options.onStep?.('check');
    const theme = await repainted(source);
    const plan = planChecked(theme);
    options.onStep?.('pack');
    const packed = await packPlan(theme, plan, signal);
    options.onStep?.('request');
    const client = await options.connect();
    await requireFeatures(client, packed, options);
    const mark = new SubmitMark(options.marks, packed);
    const bundle = {
      ...(packed.version ? packed : await numbered(client, packed, mark, options)),
      sent: options.sentAs?.(packed.id),
    };
    const ticket = await client.requestUpload(bundle, signal).catch(async (error: unknown) => {
      throw await explained(error, client, bundle);
    });
    options.onStep?.('upload');
    await client.upload(ticket, bundle, signal);
    signal?.throwIfAborted();

    options.onStep?.('submit');
    const { reviewStatus, ...links } = await submit(client, ticket, bundle, options, mark).catch(
      async (error: unknown) => {
        if (toFailure(error).code === 'publish/unsettled') await options.onSent?.(bundle);
        throw await explained(error, client, bundle);
      },
    );
    const status = reviewStatus === 'pending' ? 'pending' : options.track === 'beta' ? 'beta' : undefined;
    const published = {
      id: bundle.id,
      version: bundle.version,
      sha256: bundle.sha256,
      bytes: bundle.bytes.length,
      links,
      warning: await options.onSent?.({ ...bundle, status }),
    };
    if (reviewStatus === 'pending') return { ...published, status: 'pending' };
    options.onStep?.('verify');
    return {
      ...published,
      status: 'auto-approved',
      bundleUrl: (await readBack(client, bundle, options)).bundleUrl,
    };
  } catch (error) {
    if (signal?.aborted && error === signal.reason)
      throw new StudioError('publish/cancelled', 'Cancelled. Nothing was published.');
    throw error;
  }
}

/** Tells an id that is another's, and an address that is no catalog, from other refusals. */
async function explained(error: unknown, client: CatalogClient, { format, id }: Bundle): Promise<unknown> {
  if (!(error instanceof Refusal)) return error;
  if (error.reason === 'NOT_YOUR_THEME') return new StudioError('publish/others-id', error.message);
  if ([404, 405].includes(error.status)) await client.requireCatalog();
  if (error.status !== 403) return error;
  // The plain protocol has no code for it, and answers the same to one who may publish nothing at all.
  const [listed, own] = await Promise.all([client.find(format.id, id), client.review(format.id, id)]).catch(
    () => [],
  );
  return listed && !own
    ? new StudioError(
        'publish/others-id',
        `${error.message} It lists a theme with the id ${id}, which may be another publisher’s.`,
      )
    : error;
}

/** What the plain protocol covers needs no question to the catalog. */
async function requireFeatures(
  client: CatalogClient,
  { format }: Bundle,
  { track, notes, signal }: PublishOptions,
): Promise<void> {
  if (PLAIN_FEATURES.formats.includes(format.id) && !track && !notes) return;
  const { formats, tracks, isExtended } = await client.features(signal);
  const [lack] = [
    !formats.includes(format.id) && `does not take ${format.id} themes`,
    track && !tracks.includes(track) && `has no ${track} track`,
    notes && !isExtended && 'takes no release notes',
  ].filter(Boolean);
  if (lack && !isExtended) await client.requireCatalog();
  if (lack) throw new StudioError('catalog/refused', `The catalog at ${client.url} ${lack}.`);
}

/** A theme with no version of its own is numbered 1, 2, 3 as it changes. */
async function numbered(
  client: CatalogClient,
  bundle: Bundle,
  mark: SubmitMark,
  { track, version }: PublishOptions,
): Promise<Outgoing> {
  if (version !== undefined) return { ...bundle, version };
  const { versions } = await client.status(bundle.format.id, bundle.id);
  const [last] = versions;
  if (last?.sha256 !== bundle.sha256) return { ...bundle, version: freeVersion('0', versions) };
  const isRolledBack =
    last.status === 'approved' && (await client.find(bundle.format.id, bundle.id))?.version !== last.version;
  const isToPromote = !track && (last.status === 'beta' || isRolledBack);
  // Unchanged files are sent all the same, since that repairs a copy that the catalog has lost.
  return { ...bundle, version: last.version, isUnchanged: !mark.wasLeft && !isToPromote };
}

async function readBack(
  client: CatalogClient,
  { format, id, version, sha256 }: Bundle,
  { track }: ReleaseDetails,
): Promise<Row> {
  let finding = 'it does not list that version';
  for (const delay of READ_BACK_DELAYS_MS) {
    await sleep(delay);
    try {
      const row = await client.find(format.id, id, track);
      if (row?.version !== version) continue;
      if (row.bundleSha256.toLowerCase() !== sha256) {
        finding = `it lists the SHA-256 ${row.bundleSha256}, and ours is ${sha256}`;
        break;
      }
      if (hashOf(await downloadBundle(client, row.bundleUrl)) === sha256) return row;
      finding = 'the bundle that it serves is not the one that was sent';
      break;
    } catch (error) {
      finding = `it could not be read back (${messageOf(error)})`;
      break;
    }
  }
  throw new StudioError('publish/unverified', `The catalog accepted ${id} ${version}, but ${finding}.`);
}
