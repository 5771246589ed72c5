import { resolve } from 'node:path';
import type { MemberPublish } from '../../shared/bridge/brand-api';
import { LOCAL_CATALOG } from '../../shared/catalog';
import { isWebAddress } from '../../shared/document/url';
import { StudioError } from '../../shared/errors';
import { statusSentence } from '../../shared/held-version';
import { destinationOf } from '../brand/destinations';
import { loadBrand } from '../brand/load';
import { planBrand, publishBrand, type PublishAllOptions } from '../brand/publish';
import { CatalogClient } from '../publishing/catalog-client';
import { catalogUrl } from '../publishing/destination';
import type { LocalCatalog } from '../publishing/local-catalog';
import { publishToSite } from '../publishing/site';
import { commandContext } from './brand-context';
import { diagnosticJson, EXIT, failureOutcome, type Outcome } from './output';
import {
  AS_BETA,
  credentialFor,
  remedyFor,
  signIn,
  SITE_ACCOUNT,
  type PublishOptions,
} from './publish-commands';
import { checkFlags } from './publish-flags';

/** As a single theme's `publish` words them. */
const STATUSES = { new: 'dry-run', changed: 'dry-run', published: 'auto-approved' } as Partial<
  Record<MemberPublish['status'], string>
>;

/** @param to One destination for all. Without it, each goes to its own. */
export async function publishAll(folder: string, options: PublishOptions, to?: string): Promise<Outcome> {
  const [brand, context] = [await loadBrand(folder), await commandContext()];
  const clients = new Map<string, CatalogClient>();
  const installed = new Set<string>();
  let local: LocalCatalog | undefined;

  const placeOf: NonNullable<PublishAllOptions['destinationOf']> = ({ folder: own, path }, { format }) => {
    const isSite =
      to !== undefined &&
      format.site &&
      isWebAddress(to) &&
      !options.key &&
      SITE_ACCOUNT.test(process.env.THEME_STUDIO_TOKEN ?? '');
    const destination = isSite
      ? ({ kind: 'site', address: to } as const)
      : destinationOf(own, format, context.preferences(), to);
    // The other flags may be meant for other members.
    checkFlags(destination.kind, { to: destination.address, beta: options.beta });
    if (destination.kind === 'folder') installed.add(path);
    return destination;
  };
  const remote = new Set(
    brand.members.flatMap(({ folder: own, theme }) => {
      const { destinations, addresses } = context.preferences();
      const current = to ?? destinations?.[own]?.current ?? LOCAL_CATALOG;
      if (!theme || current === LOCAL_CATALOG) return [];
      return current === 'own' ? ((theme.format.site && addresses?.[own]?.url) ?? []) : current;
    }),
  );
  const requireOneSecret = (): void => {
    if (remote.size > 1 && options.key === undefined)
      throw new StudioError(
        'usage/token',
        `The brand’s themes go to ${[...remote].join(' and ')}, and THEME_STUDIO_TOKEN is the secret of only one. Name that one with --to, or publish from the window.`,
      );
  };
  const run: PublishAllOptions = {
    async client(catalog) {
      if (catalog === LOCAL_CATALOG)
        return (local ??= await (
          await import('../publishing/local-catalog')
        ).startLocalCatalog(context.home.catalog)).client;
      requireOneSecret();
      const url = catalogUrl(catalog);
      const client = clients.get(url) ?? new CatalogClient(url, credentialFor(url, options.key));
      clients.set(url, client);
      return client;
    },
    async sendToSite(url, bundle) {
      requireOneSecret();
      return publishToSite(bundle, await signIn({ ...options, to: url }));
    },
    destinationOf: placeOf,
    require: options.audit ? (await import('./audit')).requireLegible : undefined,
    track: options.beta ? 'beta' : undefined,
    notes: options.notes,
    replace: options.replace,
  };
  try {
    const results = await (options.dryRun ? planBrand : publishBrand)(brand, context, run);
    return report(brand.store.root, results, installed);
  } finally {
    await local?.stop();
  }
}

function report(root: string, results: readonly MemberPublish[], installed: ReadonlySet<string>): Outcome {
  const themes = results.map(({ path, status, failure, pageUrl, ...rest }) => ({
    path: resolve(root, path),
    ...rest,
    status: status === 'published' && installed.has(path) ? 'installed' : (STATUSES[status] ?? status),
    // The local catalog's addresses end with this command.
    pageUrl: rest.destination === LOCAL_CATALOG ? undefined : pageUrl,
    error: failure && { ...failure, diagnostics: failure.diagnostics?.map(diagnosticJson) },
  }));
  return {
    json: { themes },
    lines: results.flatMap(lineOf),
    complaints: results.flatMap(({ path, failure, warning }) => [
      ...(warning === undefined ? [] : [`${path}: ${warning}`]),
      ...(failure
        ? [
            ...(failureOutcome(failure, resolve(root, path)).complaints?.slice(0, -1) ?? []),
            `${path} was not published. ${failure.message}${remedyFor(failure)}`,
          ]
        : []),
    ]),
    exitCode: results.some(({ failure }) => failure) ? EXIT.refused : EXIT.done,
  };
}

function lineOf({ status, id = '', version = '', destination, lastStatus }: MemberPublish): string[] {
  const [name, where] = [
    `${id} ${version}`.trim(),
    destination === LOCAL_CATALOG ? 'the local catalog' : destination,
  ];
  const ready = [`${name} is ready for ${where}. Nothing was sent.`];
  return {
    new: ready,
    changed: ready,
    unchanged: [
      `${name} is unchanged in ${where}.`,
      ...(lastStatus === undefined ? [] : [statusSentence({ version, status: lastStatus }, id)]),
    ],
    published: [`Published ${name} to ${where}${lastStatus === 'beta' ? AS_BETA : ''}.`],
    pending: [`Sent ${name} to ${where}, where it waits for review.`],
    failed: [],
  }[status];
}
