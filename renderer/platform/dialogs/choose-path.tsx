import type { Params } from '../../../shared/bridge/api';
import { call, isDesktop } from '../bridge';
import { setPreferences } from '../preferences';
import { showDialog } from './dialogs';

/** @param start By default, the folder of what was last chosen. */
export async function choosePath(request: Params<'choosePath'>, start?: string): Promise<string | undefined> {
  const path = await ask(request, start);
  if (path !== undefined) setPreferences({ lastChosen: path });
  return path;
}

/** The system's dialog on the desktop. A browser's would hide the path, so there the studio shows its own. */
async function ask(request: Params<'choosePath'>, start: string | undefined): Promise<string | undefined> {
  if (isDesktop) return (await call('choosePath', { ...request, start })) ?? undefined;
  const { PathPicker } = await import('./PathPicker');
  return showDialog<string>((close) => <PathPicker {...request} start={start} onClose={close} />);
}
