import type { MemberPublish } from '../../../shared/bridge/brand-api';
import { toFailure } from '../../../shared/errors';
import type { BrandDocument } from '../../document/brand/brand-document';
import type { BrandMember } from '../../document/brand/members';
import type { ThemeDocument } from '../../document/theme-document';
import { call, listen } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { Store } from '../../platform/store';
import { writeAll } from '../../workspace/brand-saving';
import { tabOf } from '../../workspace/brands';
import type { Workspace } from '../../workspace/workspace';
import { PublishAllDialog, type Progress, type Remedy, type Row } from './PublishAllDialog';

/** What a single theme's Publish can do, and Publish all leaves to it. */
export interface SinglePublishing {
  /** Resolves to undefined on Cancel. */
  signIn(catalog: string): Promise<unknown>;
  publish(doc: ThemeDocument): Promise<void>;
}

/** Failures that need an answer from the designer: another id, or a site's password. */
const ASKED_ALONE = ['publish/others-id', 'publish/id-taken', 'site/signed-out'];

export async function publishAll(
  workspace: Workspace,
  doc: BrandDocument,
  single: SinglePublishing,
): Promise<void> {
  if (!(await writeAll(workspace, doc, 'publish'))) return;

  const progress: Progress = new Store({ isRunning: true, rows: new Map() });
  const send = (): Promise<void> => sendAll(workspace, doc, progress);
  const remedyFor = (
    { folder }: BrandMember,
    { failure, destination }: MemberPublish,
    close: (alone: string) => void,
  ): Remedy | undefined => {
    if (failure?.code === 'catalog/signed-out')
      return {
        label: 'Sign in…',
        async run() {
          if (await single.signIn(destination)) await send();
        },
      };
    return failure && ASKED_ALONE.includes(failure.code)
      ? {
          label: 'Publish it alone…',
          run() {
            close(folder);
          },
        }
      : undefined;
  };
  const [alone] = await Promise.all([
    showDialog<string>((close) => (
      <PublishAllDialog
        doc={doc}
        progress={progress}
        onRetry={send}
        remedyFor={(member, result) => remedyFor(member, result, close)}
        onClose={close}
      />
    )),
    send(),
  ]);
  if (alone !== undefined)
    await single.publish(await workspace.open(() => call('openTheme', { path: alone })));
}

async function sendAll(workspace: Workspace, doc: BrandDocument, progress: Progress): Promise<void> {
  // A second try finds these unchanged, which is not what happened to them.
  const isSent = ({ status }: MemberPublish): boolean => status === 'published' || status === 'pending';
  const sent = new Map([...progress.state.rows].filter(([, { member, step }]) => !step && isSent(member)));
  const show = (row: Row): void => {
    const earlier = row.member.status === 'unchanged' ? sent.get(row.member.path) : undefined;
    progress.set({ rows: new Map(progress.state.rows).set(row.member.path, earlier ?? row) });
  };
  const sending = new AbortController();
  progress.set({ isRunning: true, rows: sent, failure: undefined });
  listen((event) => {
    if (event.type === 'brandPublish' && event.brand === doc.handle) show(event);
  }, sending.signal);
  try {
    let results: MemberPublish[] = [];
    await doc.write('Publishing…', async () => {
      results = await call('publishBrand', { brand: doc.handle });
      for (const member of results) show({ member });
      return call('rereadBrand', { brand: doc.handle });
    });
    doc.standings.take(results.filter(({ status }) => status !== 'failed'));
  } catch (error) {
    progress.set({ failure: toFailure(error) });
  } finally {
    sending.abort();
    progress.set({ isRunning: false });
  }
  // Publishing raised their versions.
  const tabs = doc.state.members.flatMap((member) => tabOf(workspace, member) ?? []);
  await Promise.all(tabs.flatMap(({ disk, comparison }) => [disk.reread(), comparison.refresh()]));
}
