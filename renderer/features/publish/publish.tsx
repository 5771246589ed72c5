import { LOCAL_CATALOG } from '../../../shared/catalog';
import { StudioError, toFailure } from '../../../shared/errors';
import { editFiles } from '../../document/edit';
import { newIdEdits } from '../../document/id';
import { ThemeDocument } from '../../document/theme-document';
import { call, listen } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { inBackground, notifyFailure } from '../../platform/notices/notices';
import { usePreferences } from '../../platform/preferences';
import { Store } from '../../platform/store';
import { save } from '../../workspace/saving';
import { Workspace } from '../../workspace/workspace';
import type { Attempt, Outcome, Progress, Release } from './attempt';
import {
  destinationOf,
  OWN_DESTINATION,
  ownAddress,
  rememberDestination,
  rememberInstall,
} from './destinations';
import { PublishDialog } from './PublishDialog';
import { chooseFolder, confirmCatalog, confirmFolder } from './questions';
import { signInToCatalog, signInToSite } from './sign-in';
import { keepNotes, unsentNotes } from './unsent-notes';

export async function publish(
  workspace: Workspace,
  doc: ThemeDocument,
  { needsNewId, ...wanted }: Release = {},
): Promise<void> {
  const destination = wanted.folder === undefined ? destinationOf(doc) : OWN_DESTINATION;
  if (needsNewId && !editFiles(doc, newIdEdits(doc))) return;
  const unsent = unsentNotes(doc);
  const release = {
    ...wanted,
    notes: wanted.notes ?? (unsent?.catalog === destination ? unsent.notes : undefined),
  };
  const progress: Progress = new Store({ doc, destination, attempt: { phase: 'running', step: 'save' } });
  let closeDialog: (retry?: Release) => void = () => undefined;
  const dismissed = showDialog<Release>((close) => {
    closeDialog = close;
    return <PublishDialog progress={progress} onClose={close} />;
  });

  const attempt = await attemptPublish(workspace, progress, release);
  const sent = progress.state.doc;
  if (
    attempt?.phase === 'failed' &&
    attempt.failure.code.endsWith('/signed-out') &&
    destination !== LOCAL_CATALOG
  ) {
    closeDialog();
    const signingIn =
      destination === OWN_DESTINATION
        ? signInToSite(sent)
        : signInToCatalog(destination, { cause: attempt.failure.message });
    if (await signingIn) await publish(workspace, sent, attempt.release);
    return;
  }
  if (attempt) progress.set({ attempt });
  else closeDialog();
  const retry = await dismissed;
  if (retry) await publish(workspace, sent, retry);
}

/** @returns Undefined when the theme was not saved, and the designer knows why, or a question was cancelled. */
async function attemptPublish(
  workspace: Workspace,
  progress: Progress,
  wanted: Release,
): Promise<Attempt | undefined> {
  const { doc: edited, destination } = progress.state;
  const sending = new AbortController();
  let release = wanted;
  try {
    await edited.slowEdits.idle();
    if (usePreferences.getState().blocksIllegible)
      await (await import('../../document/audit')).requireLegible(edited);
    const saved = await save(workspace, edited);
    if (!saved) return undefined;
    progress.set({ doc: saved, attempt: { phase: 'running', step: 'check' } });
    const agreed = await confirm(saved, destination, release);
    // An answer may have given the theme a new id.
    const doc = agreed && (await save(workspace, saved));
    if (!agreed || !doc) return undefined;
    release = agreed;
    progress.set({ doc });
    listen((event) => {
      if (event.type === 'publishStep' && event.theme === doc.handle)
        progress.set({ attempt: { phase: 'running', step: event.step } });
    }, sending.signal);
    const sent = { files: doc.files, preview: doc.design.preview(doc.files) };
    const publication = await send(doc, destination, release).finally(async () => {
      // The folder gets the new version once the catalog has it, which a failure does not rule out.
      if (release.version !== undefined) await doc.disk.reread().catch(notifyFailure);
    });
    if (release.notes !== undefined) keepNotes(edited, destination, undefined);
    inBackground(doc.comparison.refresh());
    if (release.folder === undefined) rememberDestination(doc, destination);
    else rememberInstall(doc, release.folder);
    return { phase: 'published', sent, publication, release };
  } catch (error) {
    const failure = toFailure(error);
    if (failure.code === 'publish/unverified') keepNotes(edited, destination, undefined);
    return { phase: 'failed', failure, release };
  } finally {
    sending.abort();
  }
}

export async function publishToNewCatalog(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const catalog = await signInToCatalog();
  if (catalog === undefined) return;
  rememberDestination(doc, catalog);
  await publish(workspace, doc);
}

/** Asks for the app's folder or the site, which then is the theme's destination. */
export async function publishToApp(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const { installation, site } = doc.format;
  if (installation) {
    const folder = await chooseFolder(doc, installation);
    if (folder !== undefined) await publish(workspace, doc, { folder });
    return;
  }
  if (!site) throw new StudioError('usage/destination', 'A theme of this format goes to catalogs only.');
  if (!(await signInToSite(doc))) return;
  rememberDestination(doc, OWN_DESTINATION);
  await publish(workspace, doc);
}

async function confirm(
  doc: ThemeDocument,
  destination: string,
  release: Release,
): Promise<Release | undefined> {
  if (destination !== OWN_DESTINATION) return confirmCatalog(doc, destination, release);
  const { installation } = doc.format;
  return installation ? confirmFolder(doc, installation, release) : release;
}

function send(
  doc: ThemeDocument,
  destination: string,
  { version, track, notes, folder, replacesList }: Release,
): Promise<Outcome> {
  const { handle: theme, format } = doc;
  if (destination !== OWN_DESTINATION)
    return call('publish', { theme, catalog: destination, version, track, notes });
  const address = folder ?? ownAddress(doc);
  if (address === undefined)
    throw new StudioError('usage/destination', 'Choose where to publish, in the menu beside the button.');
  return format.site
    ? call('publishToSite', { theme, url: address })
    : call('install', { theme, folder: address, replaces: replacesList });
}
