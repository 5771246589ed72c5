import { StudioError } from '../../shared/errors';
import type { Viewing } from '../../shared/formats/contract/viewing';
import type { Diagnostic } from '../../shared/theme/diagnostic';
import type { ThemeFiles } from '../../shared/theme/files';
import { notifyFailure } from '../platform/notices/notices';
import type { CheckReply, CheckRequest } from './check.worker';
import CheckWorker from './check.worker?worker';

/** One check at a time. Of those asked for meanwhile, only the last is made. */
export class BackgroundChecker {
  private worker: Worker | undefined;
  private sent: ThemeFiles = new Map();
  private sentViewing = '';
  private waiting: [ThemeFiles, Viewing] | undefined;
  private isBusy = false;

  constructor(
    private readonly format: string,
    private readonly onChecked: (files: ThemeFiles, diagnostics: readonly Diagnostic[]) => void,
  ) {}

  check(files: ThemeFiles, viewing: Viewing): void {
    this.waiting = this.isBusy ? [files, viewing] : undefined;
    if (this.isBusy || (files === this.sent && JSON.stringify(viewing) === this.sentViewing)) return;
    const request: CheckRequest = {
      format: this.format,
      viewing,
      changed: [...files.values()].filter((file) => this.sent.get(file.path) !== file),
      removed: [...this.sent.keys()].filter((path) => !files.has(path)),
    };
    [this.sent, this.sentViewing, this.isBusy] = [files, JSON.stringify(viewing), true];
    (this.worker ??= this.start()).postMessage(request);
  }

  dispose(): void {
    this.worker?.terminate();
  }

  private start(): Worker {
    const worker = new CheckWorker();
    worker.addEventListener('message', ({ data }: MessageEvent<CheckReply>) => {
      this.isBusy = false;
      if ('failure' in data) notifyFailure(StudioError.from(data.failure));
      else this.onChecked(this.sent, data.diagnostics);
      if (this.waiting) this.check(...this.waiting);
    });
    worker.addEventListener('error', ({ message }) => {
      worker.terminate();
      [this.worker, this.sent, this.isBusy] = [undefined, new Map(), false];
      notifyFailure(new Error(`The checker stopped: ${message}`));
    });
    return worker;
  }
}
