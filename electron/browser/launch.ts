import { spawn } from 'node:child_process';

/** On Linux a session may have no screen at all; the other systems always do. */
export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY) || Boolean(process.env.WAYLAND_DISPLAY);
}

/** Hands a URL or a folder to the desktop. Callers also show it, so a desktop that cannot is no failure. */
export function openWithDesktop(target: string): void {
  if (!hasDisplay()) return;
  const opener =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer.exe' : 'xdg-open';
  spawn(opener, [target], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
