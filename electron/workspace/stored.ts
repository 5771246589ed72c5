import { readFile, rename } from 'node:fs/promises';
import * as v from 'valibot';
import { decodeText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { attempt, ifMissing } from './file-errors';

/** A kind of file that the studio stores for itself. Each holds its format's version under `version`. */
export interface StoredFormat<Value> {
  version: number;
  schema: v.GenericSchema<unknown, Value>;
}

export interface Stored<Value> {
  /** Absent when there is no file, or it was damaged. */
  value?: Value;
  /** Says where a damaged file has gone. */
  notice?: string;
}

const VersionedSchema = v.object({ version: v.number() });

/** Sets a damaged file aside, and refuses one from a newer release, so that neither is ever overwritten. */
export function readStored<Value>(
  path: string,
  { version, schema }: StoredFormat<Value>,
): Promise<Stored<Value>> {
  return attempt('read', path, async () => {
    const bytes = await readFile(path).catch(ifMissing);
    if (!bytes) return {};
    const content = parsed(decodeText(bytes).text);
    if (v.is(VersionedSchema, content) && content.version > version)
      throw new StudioError(
        'stored/newer',
        `${path} is from a newer Theme Studio, and is left alone. Update to use it.`,
      );
    const result = v.safeParse(schema, content);
    if (result.success) return { value: result.output };
    const aside = `${path}.damaged-${Date.now()}`;
    await rename(path, aside);
    return { notice: `${path} was damaged, and has been set aside as ${aside}.` };
  });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
