import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

export const ROOT = resolve(import.meta.dirname, '../..');
export const BIN = resolve(ROOT, 'bin/theme-studio.cjs');

/** What would send a test to a developer's own servers. */
const UNSET = { THEME_STUDIO_TOKEN: '', DATABASE_URL: '', S3_ENDPOINT: '', S3_BUCKET: '' };

/** @param mostBytes The size past which the process can write no file, as on a full disk. A multiple of 512. */
function start(args, env, { program = BIN, mostBytes = undefined } = {}) {
  const limit =
    mostBytes === undefined ? [] : ['sh', '-c', `ulimit -f ${mostBytes / 512} && exec "$@"`, 'sh'];
  const [command, ...operands] = [...limit, process.execPath, program, ...args];
  const child = spawn(command, operands, {
    env: { ...process.env, ...UNSET, ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return { child, output, closed: once(child, 'close') };
}

/** Runs the built command to its end. */
export async function runCli(args, env = {}, options = {}) {
  const { output, closed } = start(args, env, options);
  const [code, signal] = await closed;
  return {
    code,
    signal,
    ...output,
    json: () => JSON.parse(output.stdout),
  };
}

/** Starts a command that prints its URL and stays up. */
export async function serveCli(args, env = {}, options = {}) {
  const { child, output, closed } = start(args, env, options);
  const [url] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    closed.then(() => Promise.reject(new Error(`It ended without a URL: ${output.stderr}`))),
  ]);
  const end = async (signal) => {
    child.kill(signal);
    return (await closed)[0];
  };
  return {
    url,
    output,
    stop: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
  };
}
