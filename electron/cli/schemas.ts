import { resolve } from 'node:path';
import { formatById, FORMATS } from '../../shared/formats/registry';
import { writeAtomically } from '../../shared/node/write';
import type { CommonOptions, Outcome } from './output';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

export async function writeSchemas({ out, format }: CommonOptions & { out: string }): Promise<Outcome> {
  const files: string[] = [];
  for (const entry of format === undefined ? FORMATS : [formatById(format)]) {
    const { schemas } = await (await entry.load()).loadDesign();
    for (const [name, schema] of Object.entries(schemas)) {
      const file = resolve(out, entry.id, `${name}.schema.json`);
      await writeAtomically(file, `${JSON.stringify({ $schema: DRAFT_7, ...schema }, null, 2)}\n`);
      files.push(file);
    }
  }
  return { json: { files }, lines: files };
}
