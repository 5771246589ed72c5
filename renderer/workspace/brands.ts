// Changes to a brand, which its members' tabs follow.
import type { Brand } from '../../shared/brand/brand';
import { inStep, type StepOptions } from '../../shared/brand/member';
import type { OpenedBrand } from '../../shared/bridge/brand-api';
import type { Brightness } from '../../shared/palette/roles';
import type { Diagnostic } from '../../shared/theme/diagnostic';
import type { ThemeFiles } from '../../shared/theme/files';
import type { BrandDocument } from '../document/brand/brand-document';
import type { BrandMember } from '../document/brand/members';
import { locksOf, unlock } from '../document/locks';
import { goToProblem } from '../document/navigation';
import type { ThemeDocument } from '../document/theme-document';
import { call } from '../platform/bridge';
import type { Workspace } from './workspace';

/** The member's own tab, if it has one. */
export function tabOf(workspace: Workspace, { folder }: BrandMember): ThemeDocument | undefined {
  return workspace.state.documents.find((doc) => doc.folder === folder);
}

/** Opens the member in a tab, at one of its problems, or else on the half that its tile shows. */
export async function openAt(workspace: Workspace, member: BrandMember, problem?: Diagnostic): Promise<void> {
  const wasOpen = tabOf(workspace, member) !== undefined;
  const tab = await workspace.open(() => call('openTheme', { path: member.folder }));
  const look = wasOpen ? undefined : tab.design.palette?.lookFor?.(tab.files, member.brightness);
  if (look) tab.display.showLook(look);
  if (look?.entry !== undefined && tab.files.has(look.entry)) tab.panes.showFile(look.entry, 'passing');
  if (problem) goToProblem(tab, problem);
}

/** Writes the previewed change, or brings the members in step with the brand as it is. One undo step. */
export function applyBrand(workspace: Workspace, doc: BrandDocument): Promise<void> {
  const { brand, draft = brand } = doc.state;
  return change(workspace, doc, 'Applying…', () => call('applyBrand', { brand: doc.handle, to: draft }));
}

/** A change that is only previewed is the first to go, and the first to come back. */
export async function stepBrand(
  workspace: Workspace,
  doc: BrandDocument,
  direction: 'undo' | 'redo',
): Promise<void> {
  const { draft, busy, [direction]: step } = doc.state;
  const { discarded } = doc;
  if (busy !== undefined) return;
  if (draft) {
    if (direction === 'undo') doc.discard();
  } else if (direction === 'redo' && discarded) doc.preview(() => discarded);
  else if (step !== undefined)
    await change(workspace, doc, direction === 'undo' ? 'Undoing…' : 'Redoing…', () =>
      call(`${direction}Brand`, { brand: doc.handle }),
    );
}

export async function resetOverrides(
  workspace: Workspace,
  doc: BrandDocument,
  { path: member, folder }: BrandMember,
  keys: string[],
): Promise<void> {
  // A lock makes an override too.
  await unlock({ folder }, keys);
  const request = (): Promise<OpenedBrand> => call('resetOverrides', { brand: doc.handle, member, keys });
  await change(workspace, doc, 'Resetting…', request, { member, keys });
}

export function addMember(
  workspace: Workspace,
  doc: BrandDocument,
  path: string,
  brightness?: Brightness,
): Promise<void> {
  return change(workspace, doc, 'Adding…', () =>
    call('addBrandMember', { brand: doc.handle, path, brightness }),
  );
}

/** Adds a theme to the brand in that folder, whether it has a tab or not. */
export async function joinBrand(
  workspace: Workspace,
  folder: string,
  path: string,
  brightness: Brightness,
): Promise<void> {
  const doc = workspace.state.brands.find((each) => each.folder === folder);
  if (doc) return addMember(workspace, doc, path, brightness);
  const { handle: brand } = await call('openBrand', { path: folder });
  await call('addBrandMember', { brand, path, brightness }).finally(() => call('closeBrand', { brand }));
}

export function removeMember(workspace: Workspace, doc: BrandDocument, member: string): Promise<void> {
  return change(workspace, doc, 'Removing…', () => call('removeBrandMember', { brand: doc.handle, member }));
}

async function change(
  workspace: Workspace,
  doc: BrandDocument,
  busy: string,
  request: () => Promise<OpenedBrand>,
  reset?: { member: string; keys: string[] },
): Promise<void> {
  const { documents } = workspace.state;
  // What another program did until now must not be taken for the brand's doing.
  await Promise.all(documents.filter(({ isEdited }) => isEdited).map(({ disk }) => disk.reread()));
  const before = new Map(documents.map((tab) => [tab, tab.buffers.state]));
  await doc.write(busy, request);
  for (const member of doc.state.members) {
    const tab = tabOf(workspace, member);
    if (!tab) continue;
    await tab.disk.reread();
    const { files, conflicts } = before.get(tab) ?? tab.buffers.state;
    const isReset = reset?.member === member.path;
    // An override that is not saved yet is reset in the tab alone.
    const touched = isReset ? tab.buffers.state.edited : tab.buffers.state.conflicts;
    const ours = touched.filter((path) => !conflicts.includes(path));
    const options = {
      brightness: member.brightness,
      locks: locksOf(tab),
      reset: isReset ? reset.keys : [],
    };
    if (ours.length > 0) carryEdits(tab, files, ours, doc.state.brand, options);
  }
}

/**
 * The brand wrote files in which the tab has unsaved edits. Those get the same change, and stay unsaved.
 * @param before The tab's files before the brand wrote.
 */
function carryEdits(
  tab: ThemeDocument,
  before: ThemeFiles,
  paths: readonly string[],
  brand: Brand,
  options: StepOptions,
): void {
  const unsaved = [...tab.files].filter(([path]) => paths.includes(path));
  try {
    const { files } = inStep(tab.design, new Map([...before, ...unsaved]), brand, options);
    if (tab.analysis.isHalfTyped()) return;
    tab.buffers.replace(new Map(paths.map((path) => [path, files.get(path)])));
    tab.buffers.settle(paths, 'mine');
  } catch {
    // A half-typed text cannot be changed. Its tab keeps it, and offers to compare the two.
  }
}
