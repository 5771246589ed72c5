import { execFile, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { messageOf } from '../../shared/errors';
import { hasDisplay } from '../browser/launch';
import { APP_ROOT } from '../workspace/locations';
import { sandboxRemedy } from './sandbox-remedy';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;
const QUIET_WAIT_MS = 1500;
/** An exit this soon after the start means that the window never came up. */
const STARTUP_MS = 8000;

export type DesktopRun = { exitCode: number } | { obstacle: string; remedy?: string };

/** Runs the desktop window until it closes, or says what keeps it from opening. */
export async function runDesktop(path: string | undefined): Promise<DesktopRun> {
  if (!hasDisplay()) return { obstacle: 'There is no display' };
  const binary = await findElectron();
  if (binary === undefined)
    return { obstacle: 'Electron’s binary is not installed and could not be downloaded' };

  // Chromium refuses to start as root with its sandbox on.
  const isRoot = process.getuid?.() === 0;
  const flags = isRoot ? ['--no-sandbox'] : [];
  // Editors built on Electron leave this set in their terminals, and it would turn ours into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [...flags, APP_ROOT, ...(path === undefined ? [] : [path])], {
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const started = Date.now();
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);

  return new Promise<DesktopRun>((resolve) => {
    child.on('error', (error) => {
      resolve({ obstacle: `Electron could not be run (${messageOf(error)})` });
    });
    child.on('exit', (code, signal) => {
      const neverOpened = code !== 0 && !child.killed && Date.now() - started < STARTUP_MS;
      const remedy = neverOpened && !isRoot ? sandboxRemedy(binary) : undefined;
      if (remedy) resolve({ obstacle: 'This system keeps Electron from making its sandbox', remedy });
      else if (neverOpened)
        resolve({ obstacle: `Electron stopped as it started (${signal ?? `exit ${code ?? ''}`})` });
      else resolve({ exitCode: code ?? 0 });
    });
  }).finally(() => process.off('SIGINT', forward).off('SIGTERM', forward));
}

/** The `electron` package downloads its binary on first use, and prints a stack trace when it cannot. So a child asks. */
async function findElectron(): Promise<string | undefined> {
  const notice = setTimeout(() => process.stderr.write('Downloading Electron, once…\n'), QUIET_WAIT_MS);
  try {
    const options = { cwd: APP_ROOT, timeout: DOWNLOAD_TIMEOUT_MS };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--print', 'require("electron")'],
      options,
    );
    const binary = stdout.trim().split('\n').at(-1) ?? '';
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  } finally {
    clearTimeout(notice);
  }
}
