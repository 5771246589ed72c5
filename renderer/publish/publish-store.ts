import { create } from 'zustand';
import type { Publication, PublishStep } from '../../shared/api';
import { toFailure, type Failure } from '../../shared/errors';
import type { Preview } from '../../shared/formats/design';
import { call } from '../bridge';
import { editFile } from '../theme/edit';
import { save } from '../theme/save';
import { currentFiles, currentSession } from '../theme/theme-store';

export type Step = 'save' | PublishStep;

export type Attempt =
  | { phase: 'running'; step: Step }
  /** `preview` is of the files that were sent. */
  | { phase: 'published'; publication: Publication; preview: Preview }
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
  usePublish.setState({ attempt: { phase: 'running', step: 'save' } });
  try {
    if (!(await save())) {
      dismissAttempt();
      return;
    }
    // Read after saving, which may have moved on to a copy.
    const { handle, design } = currentSession();
    const preview = design.preview(currentFiles());
    usePublish.setState({
      attempt: { phase: 'published', preview, publication: await call('publish', { theme: handle, url }) },
    });
  } catch (error) {
    usePublish.setState({ attempt: { phase: 'failed', failure: toFailure(error) } });
  }
}

export async function publishAs(version: string): Promise<void> {
  const { file, pointer } = currentSession().format.versionSource;
  if (editFile(file, [{ kind: 'set', pointer, value: version }])) await publish();
}
