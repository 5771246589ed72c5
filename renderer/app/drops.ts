// What a drop means, where no field or panel has taken it.
import { isPictureOrFont } from '../../shared/theme/file-kinds';
import type { ThemeDocument } from '../document/theme-document';
import { useDialogs } from '../platform/dialogs/dialogs';
import { reportRefusals, takeEach } from '../platform/dialogs/refusals';
import { notify } from '../platform/notices/notices';
import { droppedIn, openDropped, type Dropped } from '../workspace/drop';
import type { Workspace } from '../workspace/workspace';

const isSheet = (name: string): boolean => /\.[ct]sv$/i.test(name);

/** Each file is used, or named with the cause. Call it during the drop event. */
export async function takeDrop(workspace: Workspace, transfer: DataTransfer): Promise<void> {
  const { active } = workspace.state;
  const all = droppedIn(transfer);
  const data = active?.design.dataTables ? await dataAmong(active, all) : [];
  const others = all.filter((each) => !data.includes(each));
  const hasAssets = others.some(({ name }) => isPictureOrFont(name));
  if (active && (hasAssets || data.length > 0) && useDialogs.getState().stack.length > 0) {
    notify('Close the dialog first, and then drop it again.');
    return;
  }
  const refusals =
    active && data.length > 0
      ? await (await import('../features/data/open')).readFiles(active, filesOf(data))
      : [];
  if (active && hasAssets) {
    await (await import('../features/assets/drop')).takeDropped(active, filesOf(others), refusals);
    return;
  }
  const advice = others.flatMap(({ name }) => adviceFor(workspace, name) ?? []);
  if (all.length === 1 && advice[0] !== undefined) {
    notify(advice[0]);
    return;
  }
  const themes = others.filter(({ name }) => adviceFor(workspace, name) === undefined);
  const unopened = await takeEach(themes, (each) => openDropped(workspace, each));
  await reportRefusals([...refusals, ...advice, ...unopened], data.length > 0 ? 'read' : 'opened');
}

function filesOf(dropped: readonly Dropped[]): File[] {
  return dropped.map(({ file }) => file);
}

/** A JSON file is data, or else another theme's manifest. */
async function dataAmong(doc: ThemeDocument, all: readonly Dropped[]): Promise<Dropped[]> {
  const candidates = all.filter(
    ({ name, entry }) => !entry?.isDirectory && (isSheet(name) || /\.json$/i.test(name)),
  );
  if (candidates.length === 0) return [];
  const { isData } = await import('../features/data/open');
  // One that cannot be read is named when it is read as data.
  const verdicts = await Promise.all(candidates.map(({ file }) => isData(doc, file).catch(() => true)));
  return candidates.filter((_, index) => verdicts[index]);
}

/** For a file that is no theme, and has nowhere to go. */
function adviceFor({ state }: Workspace, name: string): string | undefined {
  if (isSheet(name)) return `Open a league theme first, and then drop ${name} on it.`;
  if (!isPictureOrFont(name)) return undefined;
  return state.activeBrand
    ? `Drop ${name} on the logo or on a font, in the brand’s pane.`
    : `Open a theme first, and then drop ${name} on it.`;
}
