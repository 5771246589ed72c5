import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import * as v from 'valibot';
import { requireText } from '../document/encoding';
import { StudioError } from '../errors';
import { attempt, ifMissing } from './file-errors';
import { renameWithRetries } from './rename';
import { writeAtomically } from './write';

/** A kind of file that the studio stores for itself. Each holds its format's version under `version`. */
export interface StoredFormat<Value> {
  version: number;
  schema: v.GenericSchema<unknown, Value>;
  /** By version: reads a file of that version as one of this. */
  migrations?: Readonly<Record<number, v.GenericSchema<unknown, Value>>>;
}

export interface Stored<Value> {
  /** Absent when there is no file, or it was damaged. */
  value?: Value;
  /** Says where a damaged file has gone. */
  notice?: string;
}

const VersionedSchema = v.object({ version: v.number() });

export function storedFormat<Entries extends v.ObjectEntries>(
  version: number,
  entries: Entries,
): StoredFormat<v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  return { version, schema: v.object(entries) };
}

/** Sets a damaged file aside, and refuses one from a newer release, so that neither is ever overwritten. */
export function readStored<Value>(
  path: string,
  { version, schema, migrations }: StoredFormat<Value>,
): Promise<Stored<Value>> {
  return attempt('read', path, async () => {
    const bytes = await readFile(path).catch(ifMissing);
    if (!bytes) return {};
    const content = await parsed(path, bytes).catch(() => undefined);
    const found = v.is(VersionedSchema, content) ? content.version : 0;
    if (found > version)
      throw new StudioError(
        'stored/newer',
        `${path} is from a newer Theme Studio, and is left alone. Update to use it.`,
      );
    const reader = found === version ? schema : migrations?.[found];
    const result = reader && v.safeParse(reader, content);
    return result?.success ? { value: result.output } : { notice: await setAside(path) };
  });
}

/** A name that ends in `.gz` is compressed. */
export async function writeStored<Value extends object>(
  path: string,
  { version }: StoredFormat<Value>,
  value: Value,
): Promise<void> {
  const text = JSON.stringify({ version, ...value });
  await writeAtomically(path, path.endsWith('.gz') ? await promisify(gzip)(text) : text);
}

/** @returns A notice that says where the damaged file has gone. */
export async function setAside(path: string): Promise<string> {
  const aside = `${path}.damaged-${Date.now()}`;
  await renameWithRetries(path, aside);
  return `${path} was damaged, and has been set aside as ${aside}.`;
}

async function parsed(path: string, bytes: Uint8Array): Promise<unknown> {
  return JSON.parse(requireText(path.endsWith('.gz') ? await promisify(gunzip)(bytes) : bytes, path));
}
