// Files that the designer hands to the window.
import { StudioError } from '../../shared/errors';
import { MB } from '../../shared/limits';
import { formatBytes } from '../../shared/wording';

/** What a browser can comfortably send to the studio in one request. */
const MOST_SENT_BYTES = 200 * MB;

export async function bytesOf(file: File): Promise<Uint8Array> {
  requireSendable(file.name, file.size);
  return new Uint8Array(await file.arrayBuffer());
}

export function requireSendable(name: string, bytes: number): void {
  if (bytes <= MOST_SENT_BYTES) return;
  throw new StudioError(
    'limit/drop',
    `${name} is over the limit of ${formatBytes(MOST_SENT_BYTES)} for a drop.`,
  );
}
