// Remembers what commands wrote into files that people also edit, so that an edited one is told from an untouched one.
import { join } from 'node:path';
import * as v from 'valibot';
import { sha256 } from '../../shared/node/sha256';
import { readStored, storedFormat, writeStored } from '../../shared/node/stored';
import { folderKey } from '../workspace/folder-key';
import { resolveLinks } from '../workspace/folder-store';

const ENTRY = storedFormat(1, { file: v.string(), hashes: v.array(v.string()) });
/** Version control can bring an older export back. */
const MOST_HASHES = 20;

/** One small file for each export, so that commands that run at once need no lock. */
export class ExportLog {
  constructor(private readonly root: string) {}

  /** The SHA-256 of what was written to the file, newest first. */
  async hashesOf(file: string): Promise<string[]> {
    const stored = await readStored(await this.entryOf(file), ENTRY).catch(() => undefined);
    return stored?.value?.hashes ?? [];
  }

  /** The export itself is written by now, so a log that cannot be stored is no failure. */
  async record(file: string, content: Uint8Array): Promise<void> {
    const hashes = [...new Set([sha256(content), ...(await this.hashesOf(file))])].slice(0, MOST_HASHES);
    await writeStored(await this.entryOf(file), ENTRY, { file, hashes }).catch(() => undefined);
  }

  private async entryOf(file: string): Promise<string> {
    return join(this.root, `${folderKey(await resolveLinks(file))}.json`);
  }
}
