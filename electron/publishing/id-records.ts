// For each theme's folder: the id that it was made with, and what it has published where.
import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { toFailure } from '../../shared/errors';
import { readStored, storedFormat, writeStored } from '../../shared/node/stored';
import { folderKey } from '../workspace/folder-key';
import type { Home } from '../workspace/locations';

const SentSchema = v.object({
  /** A catalog's settled address or `local`, a site, or an app's folder. */
  destination: v.string(),
  id: v.string(),
  /** Of several themes in the folder, the one that was sent. */
  part: v.optional(v.string()),
  /** Release 0.1 kept neither of these. */
  name: v.optional(v.string()),
  sha256: v.optional(v.string()),
  version: v.optional(v.string()),
  /** Where it went, if not straight into the public list. */
  status: v.optional(v.picklist(['pending', 'beta'])),
  /** The list of themes that an install brought to a shared folder. */
  list: v.optional(v.string()),
  /** Of the folder's files at the time. */
  fingerprint: v.optional(v.string()),
});
const RecordSchema = v.object({
  folder: v.string(),
  format: v.string(),
  madeAs: v.optional(v.string()),
  /** The newest first. */
  sent: v.array(SentSchema),
});
const FORMAT = storedFormat(1, RecordSchema.entries);

export type Sent = v.InferOutput<typeof SentSchema>;
export type IdRecord = v.InferOutput<typeof RecordSchema>;

function pathOf({ ids }: Home, folder: string): string {
  return join(ids, `${folderKey(folder)}.json`);
}

export async function readRecord(home: Home, folder: string): Promise<IdRecord | undefined> {
  return readFrom(pathOf(home, folder));
}

/** A home that cannot be read, as on a build server, stops no command. A newer record does, or it would be overwritten. */
async function readFrom(path: string): Promise<IdRecord | undefined> {
  try {
    return (await readStored(path, FORMAT)).value;
  } catch (error) {
    if (toFailure(error).code === 'stored/newer') throw error;
    return undefined;
  }
}

export function writeRecord(home: Home, record: IdRecord): Promise<void> {
  return writeStored(pathOf(home, record.folder), FORMAT, record);
}

export async function readRecords(home: Home, format: string): Promise<IdRecord[]> {
  const records: IdRecord[] = [];
  for (const name of await readdir(home.ids).catch(() => [])) {
    if (!/^\w+\.json$/.test(name)) continue;
    const value = await readFrom(join(home.ids, name)).catch(() => undefined);
    // A theme that was deleted unpublished has no more use for its id.
    if (value?.sent.length === 0 && !existsSync(value.folder))
      await rm(join(home.ids, name), { force: true }).catch(() => undefined);
    else if (value?.format === format) records.push(value);
  }
  return records;
}

export function idsOf({ madeAs, sent }: IdRecord): string[] {
  return [madeAs ?? [], ...sent.map(({ id }) => id)].flat();
}
