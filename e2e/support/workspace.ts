// The window's workspace over the real main process, in one process. A test file first sets `window.studio` to `{}`.
import { onTestFinished } from 'vitest';
import { createStudio } from '../../electron/services/studio';
import { findHome } from '../../electron/workspace/locations';
import { SettingsFile } from '../../electron/workspace/settings-file';
import { bridge, call } from '../../renderer/platform/bridge';
import { Workspace } from '../../renderer/workspace/workspace';
import { scratchFolder } from './fixtures.ts';

/** Starts the studio as a new page would, with no word to an earlier one. */
export async function startWorkspace(home = findHome(scratchFolder()), prompts = {}) {
  const host = { takeStartup: () => ({}), isPageOpen: () => false, emit: () => undefined };
  const studio = createStudio(host, home, await SettingsFile.open(home.settings));
  onTestFinished(() => studio.stop());
  bridge.request = async (method, params) => structuredClone(await studio.request(method, params));
  const workspace = new Workspace(prompts);
  await workspace.restore((await call('start', { page: 'page' })).tabs);
  return { workspace, home, stop: () => studio.stop() };
}
