import { resolve } from 'node:path';
import { formatById, FORMATS } from '../../shared/formats/registry';
import { commandRules, writeOutput } from '../packaging/overwrite';
import type { Outcome } from './output';
import type { ExportOptions } from './theme-commands';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

/** One release's schema has nearly all the lines of the next, and a hand-written one few of them. */
function sharesMostLines(existing: Buffer, schema: Buffer): boolean {
  const linesOf = (bytes: Buffer): string[] => String(bytes).split(/\s*\n\s*/);
  const [theirs, ours] = [new Set(linesOf(existing)), new Set(linesOf(schema))];
  return [...ours].filter((line) => theirs.has(line)).length >= 0.8 * Math.max(ours.size, theirs.size);
}

export async function writeSchemas(options: ExportOptions): Promise<Outcome> {
  const { out, format } = options;
  const files: string[] = [];
  for (const entry of format === undefined ? FORMATS : [formatById(format)]) {
    const { schemas } = await (await entry.load()).loadDesign();
    for (const [name, schema] of Object.entries(schemas)) {
      const file = resolve(out, entry.id, `${name}.schema.json`);
      const content = Buffer.from(`${JSON.stringify({ $schema: DRAFT_7, ...schema }, null, 2)}\n`);
      const resembles = (existing: Buffer): boolean => sharesMostLines(existing, content);
      await writeOutput({ file, content, resembles }, commandRules(options));
      files.push(file);
    }
  }
  return { json: { files }, lines: files };
}
