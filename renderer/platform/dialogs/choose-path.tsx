import type { Params } from '../../../shared/bridge/api';
import { call, isDesktop } from '../bridge';
import { showDialog } from './dialogs';

/** The system's dialog on the desktop. A browser's would hide the path, so there the studio shows its own. */
export async function choosePath(request: Params<'choosePath'>, start?: string): Promise<string | undefined> {
  if (isDesktop) return (await call('choosePath', { ...request, start })) ?? undefined;
  const { PathPicker } = await import('./PathPicker');
  return showDialog<string>((close) => <PathPicker {...request} start={start} onClose={close} />);
}
