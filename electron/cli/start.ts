// Loads the command line's chunks through V8's code cache, since compiling them is a third of what `check` costs.
// Node 22 has this built in. A cache from another version of Node is refused by V8, and the source is compiled.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

interface Chunk {
  exports: unknown;
}

type Wrapper = (
  exports: unknown,
  require: (id: string) => unknown,
  module: Chunk,
  filename: string,
  dirname: string,
) => void;

const requirePackage = createRequire(import.meta.filename);
const chunks = new Map<string, Chunk>();
const scriptsByCache = new Map<string, Script>();

function load(id: string): unknown {
  if (!id.startsWith('./')) return requirePackage(id);
  const known = chunks.get(id);
  if (known) return known.exports;
  const filename = join(import.meta.dirname, id);
  const cache = `${filename}.cache`;
  const source = `(function(exports,require,module,__filename,__dirname){${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  scriptsByCache.set(cache, script);
  const chunk: Chunk = { exports: {} };
  chunks.set(id, chunk);
  (script.runInThisContext() as Wrapper)(chunk.exports, load, chunk, filename, import.meta.dirname);
  return chunk.exports;
}

// The build asks for this. On exit, so that each cache holds the functions that have run.
if (process.env.THEME_STUDIO_WRITE_CODE_CACHE) {
  process.once('exit', () => {
    for (const [cache, script] of scriptsByCache) writeFileSync(cache, script.createCachedData());
  });
}
load('./cli.cjs');
