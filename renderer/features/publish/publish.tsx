import { LOCAL_CATALOG } from '../../../shared/catalog';
import { StudioError, toFailure } from '../../../shared/errors';
import { versionSource } from '../../../shared/theme/version';
import { editFile } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import { call, listen } from '../../platform/bridge';
import { ask } from '../../platform/dialogs/ask';
import { choosePath } from '../../platform/dialogs/choose-path';
import { showDialog } from '../../platform/dialogs/dialogs';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { Store } from '../../platform/store';
import { save } from '../../workspace/saving';
import { Workspace } from '../../workspace/workspace';
import type { Attempt, Outcome, Progress, Release } from './attempt';
import {
  confirmPublic,
  destinationOf,
  idChangeWarning,
  OWN_DESTINATION,
  ownAddress,
  publishedId,
  rememberDestination,
} from './destinations';
import { PublishDialog } from './PublishDialog';
import { signInToCatalog, signInToSite } from './sign-in';

export async function publish(
  workspace: Workspace,
  doc: ThemeDocument,
  release: Release = {},
): Promise<void> {
  const destination = destinationOf(doc);
  if (!(await mayPublish(doc, destination, release)) || !setVersion(doc, release.version)) return;
  const progress: Progress = new Store({ doc, attempt: { phase: 'running', step: 'save' } });
  let closeDialog: (retry?: Release) => void = () => undefined;
  const dismissed = showDialog<Release>((close) => {
    closeDialog = close;
    return <PublishDialog progress={progress} onClose={close} />;
  });

  const attempt = await attemptPublish(workspace, progress, destination, release);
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
        : signInToCatalog(destination, attempt.failure.message);
    if (await signingIn) await publish(workspace, sent, attempt.release);
    return;
  }
  if (attempt) progress.set({ attempt });
  else closeDialog();
  const retry = await dismissed;
  if (retry) await publish(workspace, sent, retry);
}

/** @returns Undefined when the theme was not saved, and the designer knows why. */
async function attemptPublish(
  workspace: Workspace,
  progress: Progress,
  destination: string,
  release: Release,
): Promise<Attempt | undefined> {
  const sending = new AbortController();
  try {
    const edited = progress.state.doc;
    await edited.slowEdits.idle();
    if (usePreferences.getState().blocksIllegible)
      await (await import('../../document/audit')).requireLegible(edited);
    const doc = await save(workspace, edited);
    if (!doc) return undefined;
    progress.set({ doc });
    listen((event) => {
      if (event.type === 'publishStep' && event.theme === doc.handle)
        progress.set({ attempt: { phase: 'running', step: event.step } });
    }, sending.signal);
    const sent = { files: doc.files, preview: doc.design.preview(doc.files) };
    const publication = await send(doc, destination, release);
    rememberDestination(doc, destination, publication.id);
    return { phase: 'published', sent, publication, release };
  } catch (error) {
    return { phase: 'failed', failure: toFailure(error), release: { ...release, isReviewed: true } };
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
  const { id, installation, site } = doc.format;
  if (installation) {
    const { appFolders } = usePreferences.getState();
    const folder = await choosePath(
      { kind: 'folder', title: `Choose the folder of ${installation.app}` },
      appFolders?.[id],
    );
    if (folder === undefined) return;
    setPreferences({ appFolders: { ...appFolders, [id]: folder } });
  } else if (!site)
    throw new StudioError('usage/destination', 'A theme of this format goes to catalogs only.');
  else if (!(await signInToSite(doc))) return;
  rememberDestination(doc, OWN_DESTINATION);
  await publish(workspace, doc);
}

async function mayPublish(
  doc: ThemeDocument,
  destination: string,
  { isReviewed }: Release,
): Promise<boolean> {
  if (destination === OWN_DESTINATION) return true;
  const [before, now] = [publishedId(doc, destination), doc.format.identify(doc.files).id];
  if (!isReviewed && before !== undefined && now !== undefined && before !== now) {
    const answers = { publish: 'Publish as a new theme' };
    if (!(await ask({ title: 'The id has changed', message: idChangeWarning(before, now), answers })))
      return false;
  }
  return confirmPublic(destination);
}

function setVersion(doc: ThemeDocument, version: string | undefined): boolean {
  if (version === undefined) return true;
  const source = versionSource(doc.format, doc.files);
  if (!source)
    throw new StudioError(
      'usage/version',
      `Set the theme’s version to ${version} in its text, then publish.`,
    );
  return editFile(doc, source.file, [{ kind: 'set', pointer: source.pointer, value: version }]);
}

function send(doc: ThemeDocument, destination: string, { track, notes }: Release): Promise<Outcome> {
  const { handle: theme, format } = doc;
  if (destination !== OWN_DESTINATION) return call('publish', { theme, catalog: destination, track, notes });
  const address = ownAddress(doc);
  if (address === undefined)
    throw new StudioError('usage/destination', 'Choose where to publish, in the menu beside the button.');
  return format.site
    ? call('publishToSite', { theme, url: address })
    : call('install', { theme, folder: address });
}
