import { fileNameOf } from '../../../shared/theme/asset-names';
import { indexFiles, sameContent, type ThemeFile } from '../../../shared/theme/files';
import { inKnownFolders, portablePath, requireFreePath } from '../../../shared/theme/new-path';
import { foldName } from '../../../shared/theme/unicode-names';
import { count, someFiles } from '../../../shared/wording';
import { atFreePath } from '../../../shared/theme/free-path';
import { keepAssets, storeFile } from '../../document/assets';
import { editFiles } from '../../document/edit';
import { isCopyOf, readIncoming, requireRoom } from '../../document/import-assets';
import type { ThemeDocument } from '../../document/theme-document';
import { ask } from '../../platform/dialogs/ask';
import { refusalOf, reportRefusals } from '../../platform/dialogs/refusals';
import { notifyIn } from '../../platform/notices/notices';

interface Arrival {
  /** What it was called outside. */
  name: string;
  file: ThemeFile;
  /** The path of the theme's file of the same name. */
  namesake?: string;
}

/**
 * Adds pictures and fonts as one undo step, and names each that it refuses.
 * @param folder Empty for the top. Without it, each goes where the format keeps its kind.
 * @param advice Ends the notice of what was added.
 * @param earlier The refusals of other files of the same drop, which are reported with these.
 */
export async function addAssets(
  doc: ThemeDocument,
  given: readonly File[],
  folder?: string,
  advice = '',
  earlier: readonly string[] = [],
): Promise<void> {
  const refusals = [...earlier];
  await doc.slowEdits.run(async () => {
    const arrivals: Arrival[] = [];
    const known: string[] = [];
    for (const each of given) {
      try {
        const arrival = await receive(doc, each, folder);
        const { file, namesake = '' } = arrival;
        if (await isCopyOf(doc, file, doc.files.get(namesake))) known.push(namesake);
        else arrivals.push(arrival);
      } catch (error) {
        refusals.push(refusalOf(each.name, error));
      }
    }
    if (known.length > 0) notifyIn(doc, `The theme has ${someFiles(known)} already.`);

    const namesakes = [...new Set(arrivals.flatMap(({ namesake }) => namesake ?? []))];
    const answer = namesakes.length > 0 ? await askAbout(namesakes) : 'both';
    if (!answer) return;
    const replaced = answer === 'replace' ? namesakes : [];
    await keepAssets(doc, replaced);
    const added = place(doc, arrivals, new Set(replaced), refusals);
    if (added.length === 0 || !editFiles(doc, [], { contents: indexFiles(added) })) return;
    doc.panes.set({ chosenPath: added[0]?.path });
    notifyIn(doc, `Added ${someFiles(added.map(({ path }) => path))}. ${advice}`.trim());
  });
  await reportRefusals(refusals);
}

async function receive(doc: ThemeDocument, given: File, folder: string | undefined): Promise<Arrival> {
  const { bytes, suited } = await readIncoming(doc, given);
  const usual = doc.design.assets.pathFor(doc.files, suited(given.name));
  const wanted = portablePath(folder === undefined ? usual : `./${folder}/${fileNameOf(usual)}`);
  const path = inKnownFolders(doc.files, wanted);
  const namesake = doc.files.has(path)
    ? path
    : [...doc.files.keys()].find((other) => foldName(other) === foldName(path));
  const isReplaceable = doc.files.get(namesake ?? '')?.kind === 'asset';
  return {
    name: given.name,
    file: await storeFile(doc, path, bytes),
    namesake: isReplaceable ? namesake : undefined,
  };
}

function askAbout(namesakes: readonly string[]): Promise<'replace' | 'both' | undefined> {
  return ask({
    title: namesakes.length === 1 ? 'That name is taken' : `${count(namesakes.length, 'name')} are taken`,
    message: `The theme has ${someFiles(namesakes)} already. If you keep both, the new name gets a number.`,
    answers: { replace: 'Replace', both: 'Keep both' },
  });
}

/** Gives each its final path. @param replaceable Each of these gives way once. */
function place(
  { buffers }: ThemeDocument,
  arrivals: readonly Arrival[],
  replaceable: Set<string>,
  refusals: string[],
): ThemeFile[] {
  const { saved } = buffers.state;
  const files = new Map(buffers.state.files);
  return arrivals.flatMap(({ name, file, namesake = '' }) => {
    const replaces = replaceable.delete(namesake);
    const placed = replaces ? { ...file, path: namesake } : atFreePath(files, file);
    if (sameContent(files.get(placed.path), placed)) return [];
    try {
      if (!replaces) requireFreePath(files, saved, placed.path);
      requireRoom(files, placed, name);
    } catch (error) {
      refusals.push(refusalOf(name, error));
      return [];
    }
    files.set(placed.path, placed);
    return placed;
  });
}
