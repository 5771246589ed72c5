// The main process in this process, asked as the window asks it.
import { onTestFinished } from 'vitest';
import { createStudio } from '../../electron/services/studio';
import { SettingsFile } from '../../electron/workspace/settings-file';
import { StudioError } from '../../shared/errors';

export async function startStudio(home, emit = () => undefined) {
  const studio = createStudio({ emit }, home, await SettingsFile.open(home.settings));
  onTestFinished(() => studio.stop());
  return async (method, params) => {
    const reply = await studio.request(method, params);
    if (!reply.ok) throw StudioError.from(reply.failure);
    return reply.value;
  };
}
