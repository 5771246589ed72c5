// Changing a brand. Its file and all its members are written as one, and a member that fails is only left out.
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import type { Brand } from '../../shared/brand/brand';
import { MOST_MEMBERS } from '../../shared/brand/file';
import { inStep } from '../../shared/brand/member';
import { memberNoteOf, withMemberNote } from '../../shared/brand/note';
import { messageOf, StudioError, toFailure, type Failure } from '../../shared/errors';
import { FOUND } from '../../shared/history';
import { attempt } from '../../shared/node/file-errors';
import { brightnessOf, paletteOf, type Brightness } from '../../shared/palette/roles';
import { swatchesOf } from '../../shared/palette/swatches';
import { differingPaths, type ThemeFiles } from '../../shared/theme/files';
import { requireReadable } from '../../shared/theme/refusal';
import { NO_FILE } from '../../shared/theme/revision';
import { contentOf } from '../../shared/theme/unsaved';
import type { FolderStore } from '../workspace/folder-store';
import type { Replacement } from '../workspace/journal';
import { prepareSave } from '../workspace/save';
import { loadFolder, readTheme, type Theme } from '../workspace/theme';
import { brandIn } from './assets';
import type { BrandContext } from './context';
import { isInside, overlaps, routeBetween, type LoadedBrand, type LoadedMember } from './load';
import { fileChange, fileOf, withOwnFiles } from './own-files';
import { withFreshPictures } from './pictures';
import { commit, sameBytes } from './transaction';

export interface MemberOutcome {
  path: string;
  isChanged: boolean;
  overrides: number;
  caveats: string[];
  failure?: Failure;
}

export interface Applied {
  replacements: Replacement[];
  members: MemberOutcome[];
}

interface Planned extends MemberOutcome {
  replacements: Replacement[];
  theme?: Theme<FolderStore>;
}

/** @param to By default the brand as its folder has it. */
export async function applyBrand(loaded: LoadedBrand, context: BrandContext, to?: Brand): Promise<Applied> {
  const { brand, replacements } = await withOwnFiles(
    loaded,
    to ?? (await brandIn(loaded, context.assets)),
    context,
  );
  const planned: Planned[] = [];
  for (const member of loaded.members) planned.push(await planMember(member, brand, context));
  return write(
    loaded,
    [...replacements, ...(await fileChange(loaded, fileOf(brand, loaded.themes)))],
    planned,
    context,
  );
}

export async function resetOverrides(
  loaded: LoadedBrand,
  path: string,
  keys: readonly string[],
  context: BrandContext,
): Promise<Applied> {
  const planned = await planMember(memberAt(loaded, path), await brandIn(loaded, context.assets), context, {
    reset: keys,
  });
  if (planned.failure) throw StudioError.from(planned.failure);
  return write(loaded, [], [planned], context);
}

export async function addMember(
  loaded: LoadedBrand,
  chosen: string,
  context: BrandContext,
  wanted?: Brightness,
): Promise<Applied> {
  const { root } = loaded.store;
  const theme = await loadFolder(await attempt('open', chosen, () => realpath(chosen)));
  const folder = theme.store.root;
  const path = routeBetween(root, folder);
  const other = loaded.members.find((member) => member.theme && overlaps(member.folder, folder));
  if (other)
    throw new StudioError('brand/member-twice', `The brand has this theme already, as ${other.path}.`);
  if (isInside(folder, root))
    throw new StudioError(
      'brand/member-twice',
      `${chosen} holds the brand’s own folder, and so cannot be in the brand.`,
    );
  // One that is listed already, but was never added, keeps its place.
  const listed = loaded.members.find((member) => member.folder === folder);
  if (!listed && loaded.themes.length >= MOST_MEMBERS)
    throw new StudioError('limit/members', `A brand may have ${MOST_MEMBERS} themes.`);
  requireReadable(theme.format.check(theme.files));

  const member = { path: listed?.path ?? path, brightness: wanted ?? (await brightnessOfTheme(theme)) };
  const files = withBrandRoute(theme.files, isInside(root, folder) ? undefined : routeBetween(folder, root));
  const planned = await planMember(
    { ...member, folder, theme },
    await brandIn(loaded, context.assets),
    context,
    { files },
  );
  if (planned.failure) throw StudioError.from(planned.failure);
  const themes = listed
    ? loaded.themes.map((each) => (each.path === listed.path ? member : each))
    : [...loaded.themes, member];
  return write(loaded, await fileChange(loaded, { ...loaded, themes }), [planned], context);
}

/** The theme itself stays as it is, with its note, so that its overrides are known if it comes back. */
export async function removeMember(
  loaded: LoadedBrand,
  path: string,
  context: BrandContext,
): Promise<Applied> {
  memberAt(loaded, path);
  const themes = loaded.themes.filter((each) => each.path !== path);
  return write(loaded, await fileChange(loaded, { ...loaded, themes }), [], context);
}

export async function brightnessOfTheme({ format, files }: Theme): Promise<Brightness> {
  const design = await format.loadDesign();
  return brightnessOf(paletteOf(swatchesOf(design, files, design.palette?.lookFor?.(files, 'dark'))));
}

function withBrandRoute(files: ThemeFiles, brand: string | undefined): ThemeFiles {
  return withMemberNote(files, { ...memberNoteOf(files), brand });
}

function memberAt({ members }: LoadedBrand, path: string): LoadedMember {
  const member = members.find((each) => each.path === path);
  if (!member) throw new StudioError('brand/no-member', `The brand has no theme ${path}.`);
  return member;
}

async function planMember(
  { path, brightness, folder, theme, failure }: LoadedMember,
  brand: Brand,
  context: BrandContext,
  { reset, files: start }: { reset?: readonly string[]; files?: ThemeFiles } = {},
): Promise<Planned> {
  const untouched = { path, isChanged: false, overrides: 0, caveats: [], replacements: [] };
  if (failure || !theme) return { ...untouched, failure };
  try {
    const locks = context.preferences().locks?.[folder];
    const step = inStep(await theme.format.loadDesign(), start ?? theme.files, brand, {
      brightness,
      reset,
      locks,
    });
    const files = await withFreshPictures({ ...theme, files: step.files }, context.assets);
    const replacements = await replacementsFor(theme, files, context);
    return {
      path,
      theme,
      replacements,
      isChanged: replacements.length > 0,
      overrides: step.overrides.length,
      caveats: step.caveats,
    };
  } catch (error) {
    return { ...untouched, failure: toFailure(error) };
  }
}

export async function replacementsFor(
  theme: Theme<FolderStore>,
  files: ThemeFiles,
  { assets }: BrandContext,
): Promise<Replacement[]> {
  const replacements: Replacement[] = [];
  for (const path of differingPaths(theme.files, files)) {
    const old = theme.files.get(path);
    const unsaved = {
      path,
      revision: old && old.kind !== 'blocked' ? old.revision : NO_FILE,
      content: contentOf(files.get(path)),
    };
    const { target, before, after } = await attempt('save', join(theme.store.root, path), () =>
      prepareSave(theme, unsaved, assets),
    );
    if (!sameBytes(before, after)) replacements.push({ target, before, after });
  }
  return replacements;
}

async function write(
  loaded: LoadedBrand,
  own: readonly Replacement[],
  planned: readonly Planned[],
  context: BrandContext,
): Promise<Applied> {
  const replacements = [...planned.flatMap((member) => member.replacements), ...own];
  const changed = planned.flatMap(({ theme, isChanged }) => (isChanged && theme ? theme : []));
  const unrecorded = (error: unknown): void => {
    context.warn(`This version is not in the history. ${messageOf(error)}`);
  };
  await Promise.all(changed.map((theme) => context.history.record(theme, FOUND).catch(unrecorded)));
  await commit(loaded.store.root, replacements, context);
  for (const { format, store, files } of changed)
    await readTheme(format, store, files)
      .then((theme) => context.history.record(theme, { kind: 'save', detail: 'the brand’s changes' }))
      .catch(unrecorded);
  return {
    replacements,
    members: planned.map(({ path, isChanged, overrides, caveats, failure }) => ({
      path,
      isChanged,
      overrides,
      caveats,
      failure,
    })),
  };
}
