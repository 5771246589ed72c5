import { toFailure } from '../../shared/errors';
import type { Unsaved, UnsavedFile } from '../../shared/theme/unsaved';
import { call } from '../platform/bridge';
import { PAGE_ID } from '../platform/bridge/page-id';
import { notifyIn, raise, UNREACHABLE, withdraw } from '../platform/notices/notices';
import { keepAssets } from './assets';
import type { ThemeDocument } from './theme-document';

/** Counted from the first key that is not backed up, so that steady typing cannot put it off. */
const BACKUP_DELAY_MS = 300;

/** Keeps a copy of a document's unsaved edits outside the window, so that they outlive it. */
export class Draft {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private exists = false;
  private hasFailed = false;

  constructor(private readonly doc: ThemeDocument) {
    doc.buffers.subscribe(({ files, edited }, before) => {
      if (files === before.files && edited.length === before.edited.length) return;
      if (edited.length > 0) this.timer ??= setTimeout(() => void this.backUp(), BACKUP_DELAY_MS);
      else void this.backUp();
    }, doc.closed);
  }

  /** Brings back the edits of a page that has gone, if there are any. */
  async recover(): Promise<void> {
    const { doc } = this;
    const claimed = await call('claimDraft', { theme: doc.handle, page: PAGE_ID }).catch((error: unknown) => {
      raise(doc, 'recovery', toFailure(error).message);
    });
    for (const notice of claimed?.notices ?? []) raise(doc, notice, notice);
    if (!claimed?.files.length) return;
    this.exists = true;
    await this.apply(claimed.files);
    if (doc.isEdited) notifyIn(doc, 'Your unsaved edits are back. Undo shows the saved version.');
    else await this.discard();
    if (claimed.others[0] !== undefined)
      raise(
        doc,
        'other drafts',
        `${doc.name} has other unsaved edits too, from ${new Date(claimed.others[0]).toLocaleString()}. They come back when you next open it.`,
      );
  }

  /** Takes on edits that were made to the same theme elsewhere, as one undo step. */
  async apply(files: readonly UnsavedFile[]): Promise<void> {
    // The edits matter more than being able to undo them after a save.
    await keepAssets(
      this.doc,
      files.map(({ path }) => path),
    ).catch(() => undefined);
    this.doc.buffers.recover(files);
  }

  backUp(): Promise<void> {
    return this.keep(this.doc.buffers.unsaved());
  }

  /** For edits that are given up on purpose. */
  discard(): Promise<void> {
    return this.keep([]);
  }

  private async keep(unsaved: Unsaved[]): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (unsaved.length === 0 && !this.exists) return;
    this.exists = unsaved.length > 0;
    try {
      await call('keepDraft', { theme: this.doc.handle, page: PAGE_ID, unsaved });
      this.hasFailed = false;
      withdraw(this.doc, 'backup');
    } catch (error) {
      const { code, message } = toFailure(error);
      // Said once, and not on every key. A server that has gone has a banner of its own.
      if (!this.hasFailed && code !== UNREACHABLE)
        raise(this.doc, 'backup', `Unsaved edits are not being backed up. ${message}`);
      [this.exists, this.hasFailed] = [true, true];
    }
  }
}
