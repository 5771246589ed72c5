import { StudioError } from '../../shared/errors';
import type { Viewing } from '../../shared/formats/contract/viewing';
import type { Diagnostic } from '../../shared/theme/diagnostic';
import type { ThemeFiles } from '../../shared/theme/files';
import type { CheckReply, CheckRequest } from './check.worker';
import CheckWorker from './check.worker?worker';

/** Checks a theme in a worker, which starts with the first check. Ask for one check at a time. */
export class Checker {
  private worker: Worker | undefined;
  private sent: ThemeFiles = new Map();
  private found: Diagnostic[] = [];
  private abandon: (() => void) | undefined;

  /** Resolves to the same list for as long as nothing in it changes, and to undefined when it is stopped meanwhile. */
  check(format: string, files: ThemeFiles, viewing: Viewing): Promise<Diagnostic[] | undefined> {
    const request: CheckRequest = {
      format,
      viewing,
      changed: [...files.values()].filter((file) => this.sent.get(file.path) !== file),
      removed: [...this.sent.keys()].filter((path) => !files.has(path)),
    };
    this.sent = files;
    const worker = (this.worker ??= new CheckWorker());
    return new Promise((resolve, reject) => {
      this.abandon = (): void => {
        resolve(undefined);
      };
      worker.onmessage = ({ data }: MessageEvent<CheckReply>): void => {
        if ('failure' in data) reject(StudioError.from(data.failure));
        else resolve((this.found = data.diagnostics ?? this.found));
      };
      worker.onerror = ({ message }): void => {
        reject(new Error(`The checker stopped: ${message}`));
        this.stop();
      };
      worker.postMessage(request);
    });
  }

  stop(): void {
    this.worker?.terminate();
    this.abandon?.();
    [this.worker, this.sent] = [undefined, new Map()];
  }
}
