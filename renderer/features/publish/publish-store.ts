import { create } from 'zustand';
import type { Installation, Publication, PublishStep, SitePublication } from '../../../shared/bridge/api';
import { LOCAL_CATALOG, type Track } from '../../../shared/catalog';
import { StudioError, toFailure, type Failure } from '../../../shared/errors';
import type { Preview } from '../../../shared/formats/contract/design';
import { versionSource } from '../../../shared/theme/version';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { call } from '../../platform/bridge';
import { ask } from '../../platform/dialogs/ask';
import { choosePath } from '../../platform/dialogs/choose-path';
import { editFile } from '../../document/edit';
import { save } from '../../document/save';
import { currentFiles, currentSession, whenOpen } from '../../document/theme-store';
import {
  confirmPublic,
  destinationOf,
  idChangeWarning,
  OWN_DESTINATION,
  ownAddress,
  publishedId,
  rememberDestination,
} from './destinations';
import { signInToCatalog, signInToSite } from './sign-in';

export type Step = 'save' | PublishStep;

export type Outcome = Publication | Installation | SitePublication;

export interface Release {
  /** Written into the theme first. */
  version?: string;
  track?: Track;
  notes?: string;
  /** The designer has seen what changes, and need not be asked about it. */
  isReviewed?: boolean;
}

export type Attempt =
  | { phase: 'running'; step: Step }
  /** `preview` is of the files that were sent. */
  | { phase: 'published'; publication: Outcome; preview: Preview; release: Release }
  | { phase: 'failed'; failure: Failure; release: Release };

export const usePublish = create<{ attempt?: Attempt }>(() => ({}));

export function showStep(step: Step): void {
  if (usePublish.getState().attempt?.phase === 'running')
    usePublish.setState({ attempt: { phase: 'running', step } });
}

export function dismissAttempt(): void {
  usePublish.setState({ attempt: undefined });
}

export async function publish(release: Release = {}): Promise<void> {
  if (usePublish.getState().attempt?.phase === 'running') return;
  dismissAttempt();
  const destination = destinationOf(currentSession());
  if (!(await mayPublish(destination, release)) || !setVersion(release.version)) return;
  usePublish.setState({ attempt: { phase: 'running', step: 'save' } });
  const next = { ...release, isReviewed: true };
  try {
    await whenOpen();
    if (usePreferences.getState().blocksIllegible)
      await (await import('../../document/legibility/measure')).requireLegible();
    if (!(await save())) {
      dismissAttempt();
      return;
    }
    // Read after saving, which may have moved on to a copy.
    const preview = currentSession().design.preview(currentFiles());
    const publication = await send(destination, release);
    rememberDestination(destination, publication.id);
    usePublish.setState({ attempt: { phase: 'published', preview, publication, release } });
  } catch (error) {
    const failure = toFailure(error);
    if (!failure.code.endsWith('/signed-out') || destination === LOCAL_CATALOG) {
      usePublish.setState({ attempt: { phase: 'failed', failure, release: next } });
      return;
    }
    dismissAttempt();
    if (
      await (destination === OWN_DESTINATION ? signInToSite() : signInToCatalog(destination, failure.message))
    )
      await publish(next);
  }
}

export async function publishToNewCatalog(): Promise<void> {
  const catalog = await signInToCatalog();
  if (catalog === undefined) return;
  rememberDestination(catalog);
  await publish();
}

/** Asks for the app's folder or the site, which then is the theme's destination. */
export async function publishToApp(): Promise<void> {
  const { id, installation, site } = currentSession().format;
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
  else if (!(await signInToSite())) return;
  rememberDestination(OWN_DESTINATION);
  await publish();
}

async function mayPublish(destination: string, { isReviewed }: Release): Promise<boolean> {
  if (destination === OWN_DESTINATION) return true;
  const session = currentSession();
  const [before, now] = [publishedId(session, destination), session.format.identify(currentFiles()).id];
  if (!isReviewed && before !== undefined && now !== undefined && before !== now) {
    const answers = { publish: 'Publish as a new theme' };
    if (!(await ask({ title: 'The id has changed', message: idChangeWarning(before, now), answers })))
      return false;
  }
  return confirmPublic(destination);
}

function setVersion(version: string | undefined): boolean {
  if (version === undefined) return true;
  const source = versionSource(currentSession().format, currentFiles());
  if (!source)
    throw new StudioError(
      'usage/version',
      `Set the theme’s version to ${version} in its text, then publish.`,
    );
  return editFile(source.file, [{ kind: 'set', pointer: source.pointer, value: version }]);
}

function send(destination: string, { track, notes }: Release): Promise<Outcome> {
  const session = currentSession();
  const { handle: theme, format } = session;
  if (destination !== OWN_DESTINATION) return call('publish', { theme, catalog: destination, track, notes });
  const address = ownAddress(session);
  if (address === undefined)
    throw new StudioError('usage/destination', 'Choose where to publish, in the menu beside the button.');
  return format.site
    ? call('publishToSite', { theme, url: address })
    : call('install', { theme, folder: address });
}
