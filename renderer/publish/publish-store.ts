import { create } from 'zustand';
import type { Installation, Publication, PublishStep } from '../../shared/api';
import { toFailure, type Failure } from '../../shared/errors';
import type { Preview } from '../../shared/formats/design';
import { call } from '../bridge';
import { editFile } from '../theme/edit';
import { save } from '../theme/save';
import { currentFiles, currentSession } from '../theme/theme-store';
import { appFolder } from './install';

export type Step = 'save' | PublishStep;

export type Attempt =
  | { phase: 'running'; step: Step }
  /** `preview` is of the files that were sent. */
  | { phase: 'published'; publication: Publication | Installation; preview: Preview }
  | { phase: 'failed'; failure: Failure };

interface PublishState {
  attempt?: Attempt;
  /** Absent for the local catalog. */
  url?: string;
  /** The catalogs that have been given a token since the studio started. */
  knownUrls: readonly string[];
}

export const usePublish = create<PublishState>(() => ({ knownUrls: [] }));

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

export async function publish(): Promise<void> {
  const { attempt, url } = usePublish.getState();
  if (attempt?.phase === 'running') return;
  const { installation } = currentSession().format;
  const folder = installation && (await appFolder(installation));
  if (installation && folder === undefined) return;
  usePublish.setState({ attempt: { phase: 'running', step: 'save' } });
  try {
    if (!(await save())) {
      dismissAttempt();
      return;
    }
    // Read after saving, which may have moved on to a copy.
    const { handle, design } = currentSession();
    const preview = design.preview(currentFiles());
    const publication = await (folder === undefined
      ? call('publish', { theme: handle, url })
      : call('install', { theme: handle, folder }));
    usePublish.setState({ attempt: { phase: 'published', preview, publication } });
  } catch (error) {
    usePublish.setState({ attempt: { phase: 'failed', failure: toFailure(error) } });
  }
}

export async function publishAs(version: string): Promise<void> {
  const source = currentSession().format.listing?.versionSource;
  if (source && editFile(source.file, [{ kind: 'set', pointer: source.pointer, value: version }]))
    await publish();
}
