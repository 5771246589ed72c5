import { resolve } from 'node:path';
import { isWebAddress } from '../../shared/document/url';
import { isBrand } from '../brand/is-brand';
import { openWithDesktop } from '../browser/launch';
import { findHome } from '../workspace/locations';
import { loadTheme } from '../workspace/theme';
import { runDesktop } from './desktop';
import type { CommonOptions, Outcome } from './output';
import { stopOnSignal } from './signals';

export async function open(path: string | undefined, options: CommonOptions): Promise<Outcome> {
  const theme = await openable(path, options);
  const run = await runDesktop(theme);
  if ('exitCode' in run) return { json: {}, lines: [], exitCode: run.exitCode };
  if (run.remedy) process.stderr.write(`\n${run.remedy}\n\n`);
  process.stderr.write(`${run.obstacle}, so the studio runs in your browser instead. Open this address:\n`);
  const url = await startServer(theme, 0);
  openWithDesktop(url);
  return { json: { url }, lines: [url] };
}

export async function serve(
  path: string | undefined,
  options: CommonOptions & { port: number },
): Promise<Outcome> {
  const url = await startServer(await openable(path, options), options.port);
  return { json: { url }, lines: [url] };
}

/** A mistyped path is reported here in the terminal, where it was typed. */
async function openable(path: string | undefined, { format }: CommonOptions): Promise<string | undefined> {
  if (path === undefined) return undefined;
  if (isBrand(path)) await (await import('../brand/load')).readBrand(path);
  else await loadTheme(path, format);
  return isWebAddress(path) ? path : resolve(path);
}

async function startServer(path: string | undefined, port: number): Promise<string> {
  const { serveStudio } = await import('../browser/server');
  const server = await serveStudio({ home: findHome(), port, path });
  stopOnSignal(() => server.close());
  return server.url;
}
