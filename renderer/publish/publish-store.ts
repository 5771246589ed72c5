import { create } from 'zustand';
import type { Installation, Publication, PublishStep, SitePublication } from '../../shared/api';
import { toFailure, type Failure } from '../../shared/errors';
import type { Preview } from '../../shared/formats/design';
import { call } from '../bridge';
import { editFile } from '../theme/edit';
import { save } from '../theme/save';
import { currentFiles, currentSession } from '../theme/theme-store';
import { askForCatalog, lastAddress, signInToSite } from './destinations';
import { appFolder, chooseAppFolder } from './install';

export type Step = 'save' | PublishStep;

export type Outcome = Publication | Installation | SitePublication;

export type Attempt =
  | { phase: 'running'; step: Step }
  /** `preview` is of the files that were sent. */
  | { phase: 'published'; publication: Outcome; preview: Preview }
  | { phase: 'failed'; failure: Failure };

interface PublishState {
  attempt?: Attempt;
  /** Absent for the local catalog. */
  url?: string;
  /** The catalogs that have been given a token since the studio started. */
  knownUrls: readonly string[];
  /** The sites that have been signed in to. */
  signedIn: readonly string[];
}

export const usePublish = create<PublishState>(() => ({ knownUrls: [], signedIn: [] }));

export function destinationName(url: string | undefined): string {
  return url === undefined ? 'Local catalog' : url.replace(/^https?:\/\//, '');
}

export function showStep(step: Step): void {
  if (usePublish.getState().attempt?.phase === 'running')
    usePublish.setState({ attempt: { phase: 'running', step } });
}

export function dismissAttempt(): void {
  usePublish.setState({ attempt: undefined });
}

type Sender = (theme: string) => Promise<Outcome>;

/** Asks where to only the first time, or when told to. Undefined on Cancel. */
async function chooseSender(asksAnew: boolean): Promise<Sender | undefined> {
  const { installation, site } = currentSession().format;
  const state = usePublish.getState();
  if (installation) {
    const folder = await (asksAnew ? chooseAppFolder : appFolder)(installation);
    return folder === undefined ? undefined : (theme) => call('install', { theme, folder });
  }
  if (site) {
    const url =
      (asksAnew ? undefined : state.signedIn.find((each) => each === lastAddress()?.url)) ??
      (await signInToSite());
    if (url === undefined) return undefined;
    usePublish.setState({ signedIn: [...new Set([...state.signedIn, url])] });
    return (theme) => call('publishToSite', { theme, url });
  }
  const url = asksAnew ? await askForCatalog(state.url) : state.url;
  if (url !== undefined) usePublish.setState({ url, knownUrls: [...new Set([...state.knownUrls, url])] });
  return asksAnew && url === undefined ? undefined : (theme) => call('publish', { theme, url });
}

export async function publish(asksAnew = false): Promise<void> {
  if (usePublish.getState().attempt?.phase === 'running') return;
  const send = await chooseSender(asksAnew);
  if (!send) return;
  usePublish.setState({ attempt: { phase: 'running', step: 'save' } });
  try {
    if (!(await save())) {
      dismissAttempt();
      return;
    }
    // Read after saving, which may have moved on to a copy.
    const { handle, design } = currentSession();
    const preview = design.preview(currentFiles());
    const publication = await send(handle);
    usePublish.setState({ attempt: { phase: 'published', preview, publication } });
  } catch (error) {
    const failure = toFailure(error);
    usePublish.setState({
      attempt: { phase: 'failed', failure },
      ...(failure.code === 'site/signed-out' && { signedIn: [] }),
    });
  }
}

export async function publishAs(version: string): Promise<void> {
  const source = currentSession().format.listing?.versionSource;
  if (source && editFile(source.file, [{ kind: 'set', pointer: source.pointer, value: version }]))
    await publish();
}
