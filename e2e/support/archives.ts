import { gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';

/** Any archive, well-behaved or not. Each entry is a name with its content, or with a tar header. */
export async function archive(entries) {
  const tar = pack();
  for (const [name, content] of entries) {
    if (typeof content === 'string' || content instanceof Uint8Array)
      tar.entry({ name }, Buffer.from(content));
    else tar.entry({ name, ...content });
  }
  tar.finalize();
  const chunks = [];
  for await (const chunk of tar) chunks.push(chunk);
  return gzipSync(Buffer.concat(chunks));
}
