// `brand new`, `apply`, `add` and `remove`.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { colorsFromSeed, withSeed, type BrandAsset } from '../../shared/brand/brand';
import { StudioError, type Failure } from '../../shared/errors';
import { attempt } from '../../shared/node/file-errors';
import { count } from '../../shared/wording';
import { addMember, applyBrand, removeMember, type MemberOutcome } from '../brand/apply';
import { brandIn, storeAsset, type AssetKind } from '../brand/assets';
import type { BrandContext } from '../brand/context';
import { createBrand } from '../brand/create';
import { loadBrand, type LoadedBrand } from '../brand/load';
import { commandContext } from './brand-context';
import { failureOutcome, EXIT, type CommonOptions, type Outcome } from './output';

export interface BrandOptions extends CommonOptions {
  name?: string;
  seed?: string;
  logo?: string;
  font?: string;
  formats?: string;
}

async function assetAt(
  { assets }: BrandContext,
  kind: AssetKind,
  path: string | undefined,
): Promise<BrandAsset | undefined> {
  if (path === undefined) return undefined;
  return (await storeAsset(assets, kind, path, await attempt('read', path, () => readFile(path)))).asset;
}

export async function newBrand(folder: string, options: BrandOptions): Promise<Outcome> {
  const { name = '', seed = '' } = options;
  const colors = colorsFromSeed(seed);
  const formats = options.formats
    ?.toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (formats?.length === 0)
    throw new StudioError('usage/format', '--formats names no format. Separate them with commas.');
  const context = await commandContext();
  const [logo, body] = [
    await assetAt(context, 'logo', options.logo),
    await assetAt(context, 'font', options.font),
  ];
  const { loaded, caveats } = await createBrand(
    folder,
    { brand: { name, colors, logo, fonts: { body } }, formats },
    context,
  );
  const outcomes = Array.from(caveats, ([path, each]) => ({
    path,
    caveats: each,
    isChanged: true,
    overrides: 0,
  }));
  return report(folder, loaded, outcomes, `Created ${loaded.name} in ${resolve(folder)}`);
}

export async function apply(folder: string, options: BrandOptions): Promise<Outcome> {
  const [loaded, context] = [await loadBrand(folder), await commandContext()];
  const [logo, body] = [
    await assetAt(context, 'logo', options.logo),
    await assetAt(context, 'font', options.font),
  ];
  // A logo or a font that is being replaced need not be readable.
  const kept = {
    ...loaded,
    ...(logo && { logo: undefined }),
    ...(body && { fonts: { heading: loaded.fonts.heading } }),
  };
  const stored = await brandIn(kept, context.assets);
  const brand = {
    ...stored,
    logo: logo ?? stored.logo,
    fonts: { ...stored.fonts, body: body ?? stored.fonts.body },
  };
  const { members } = await applyBrand(
    loaded,
    context,
    options.seed === undefined ? brand : withSeed(brand, options.seed),
  );
  const changed = members.filter(({ isChanged }) => isChanged).length;
  return report(
    folder,
    loaded,
    members,
    `${loaded.name}: changed ${count(changed, 'theme')} of ${members.length}`,
  );
}

export async function add(folder: string, theme: string): Promise<Outcome> {
  const { members } = await addMember(await loadBrand(folder), theme, await commandContext());
  return report(folder, await loadBrand(folder), members, `Added ${theme}`);
}

export async function remove(folder: string, theme: string): Promise<Outcome> {
  const loaded = await loadBrand(folder);
  const isMeant = ({ path }: { path: string }): boolean =>
    path === theme || resolve(folder, path) === resolve(theme);
  await removeMember(loaded, loaded.members.find(isMeant)?.path ?? theme, await commandContext());
  return report(
    folder,
    await loadBrand(folder),
    [],
    `Took ${theme} out of the brand. Its folder stays as it is.`,
  );
}

function report(
  given: string,
  { members, store }: LoadedBrand,
  outcomes: readonly MemberOutcome[],
  summary: string,
): Outcome {
  const root = given.endsWith('brand.json') ? store.root : resolve(given);
  const rows = members.map(({ path, theme, failure }) => ({
    ...(outcomes.find((each) => each.path === path) ?? {
      isChanged: undefined,
      overrides: 0,
      caveats: [],
      failure,
    }),
    path,
    folder: resolve(root, path),
    format: theme?.format.id ?? null,
    id: theme?.format.identify(theme.files).id ?? null,
  }));
  const complaintsOf = (path: string, folder: string, failure: Failure): string[] => [
    ...(failureOutcome(failure, folder).complaints?.slice(0, -1) ?? []),
    `${path} was left as it is. ${failure.message}`,
  ];
  return {
    json: {
      path: root,
      themes: rows.map(({ folder, format, id, failure }) => ({
        path: folder,
        format,
        id,
        error: failure && { code: failure.code, message: failure.message },
      })),
    },
    lines: [
      ...rows.flatMap(({ folder, id, overrides, failure }) =>
        failure
          ? []
          : `${folder}: ${id ?? ''}${overrides > 0 ? `, keeping ${count(overrides, 'override')}` : ''}`,
      ),
      summary,
    ],
    complaints: [
      ...[...new Set(rows.flatMap(({ caveats }) => caveats))].map((caveat) => {
        const paths = rows.flatMap(({ path, caveats }) =>
          caveats.some((each) => each === caveat) ? path : [],
        );
        return `${paths.join(', ')}: ${caveat}`;
      }),
      ...rows.flatMap(({ path, folder, failure }) => (failure ? complaintsOf(path, folder, failure) : [])),
    ],
    exitCode: outcomes.some(({ failure }) => failure) ? EXIT.refused : EXIT.done,
  };
}
