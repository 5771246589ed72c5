import type { Params } from '../../../shared/bridge/api';
import { call, isDesktop } from '../bridge';
import { setPreferences } from '../preferences';
import { showDialog } from './dialogs';

/**
 * The system's dialog on the desktop. A browser's would hide the path, so there the studio shows its own.
 * @param start By default, the folder of what was last chosen.
 * @param onChosen Uses the path. The studio's own dialog stays until that succeeds, and shows what it throws.
 */
export async function choosePath(
  request: Params<'choosePath'>,
  start?: string,
  onChosen?: (path: string) => Promise<unknown>,
): Promise<string | undefined> {
  const take = async (path: string): Promise<void> => {
    setPreferences({ lastChosen: path });
    await onChosen?.(path);
  };
  if (isDesktop) {
    const path = (await call('choosePath', { ...request, start })) ?? undefined;
    if (path !== undefined) await take(path);
    return path;
  }
  const { PathPicker } = await import('./PathPicker');
  return showDialog<string>((close) => <PathPicker {...request} start={start} take={take} onClose={close} />);
}
