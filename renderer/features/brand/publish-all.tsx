import type { MemberPublish } from '../../../shared/bridge/brand-api';
import { toFailure } from '../../../shared/errors';
import type { BrandDocument } from '../../document/brand/brand-document';
import { call, listen } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { Store } from '../../platform/store';
import { writeAll } from '../../workspace/brand-saving';
import { tabOf } from '../../workspace/brands';
import type { Workspace } from '../../workspace/workspace';
import { PublishAllDialog, type Progress, type Row } from './PublishAllDialog';

export async function publishAll(workspace: Workspace, doc: BrandDocument): Promise<void> {
  if (!(await writeAll(workspace, doc, 'publish'))) return;

  const progress: Progress = new Store({ isRunning: true, rows: new Map() });
  const send = (): Promise<void> => sendAll(workspace, doc, progress);
  await Promise.all([
    showDialog((close) => <PublishAllDialog doc={doc} progress={progress} onRetry={send} onClose={close} />),
    send(),
  ]);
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
  await Promise.all(doc.state.members.flatMap((member) => tabOf(workspace, member)?.disk.reread() ?? []));
}
