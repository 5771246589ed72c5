// Checks a theme away from the thread that handles typing.
import { toFailure, type Failure } from '../../shared/errors';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { formatById } from '../../shared/formats/registry';
import type { Diagnostic } from '../../shared/theme/diagnostic';
import type { ThemeFile } from '../../shared/theme/files';

/** Only what differs from the request before is sent, so the rest stays parsed. */
export interface CheckRequest {
  format: string;
  viewing: Viewing;
  changed: ThemeFile[];
  removed: string[];
}

/** Without diagnostics when they are those of the reply before. There may be thousands, and most edits change none. */
export type CheckReply = { diagnostics?: Diagnostic[] } | { failure: Failure };

const files = new Map<string, ThemeFile>();
let lastSent = '';

async function answer({ format, viewing, changed, removed }: CheckRequest): Promise<CheckReply> {
  for (const path of removed) files.delete(path);
  for (const file of changed) files.set(file.path, file);
  const diagnostics = (await formatById(format).load()).check(new Map(files), viewing);
  const before = lastSent;
  lastSent = JSON.stringify(diagnostics);
  return lastSent === before ? {} : { diagnostics };
}

self.addEventListener('message', ({ data }: MessageEvent<CheckRequest>) => {
  void answer(data)
    .catch((error: unknown) => ({ failure: toFailure(error) }))
    .then((reply) => {
      self.postMessage(reply);
    });
});
