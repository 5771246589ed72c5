import type { OpenedTheme } from '../../shared/api';
import { allControls } from '../../shared/formats/controls';
import { formatById } from '../../shared/formats/registry';
import { indexFiles } from '../../shared/theme/files';
import { call } from '../bridge';
import { inBackground } from '../notices/notices';
import { PictureCache } from '../preview/picture-cache';
import { select } from './selection';
import { NO_THEME, useTheme, type Session } from './theme-store';

export function loadEditor(): Promise<Session['editor']> {
  return import('../editor/code-editor');
}

/** Makes the theme the open one, in place of any other. */
export async function startSession({ handle, folder, ...opened }: OpenedTheme): Promise<void> {
  const format = formatById(opened.format);
  const files = indexFiles(opened.files);
  const pictures = new PictureCache(handle);
  const design = await format.loadDesign();
  // The pictures are read while Monaco loads, so that the first paint has them.
  for (const control of allControls(design.controls(files))) {
    if (control.kind === 'picture') pictures.preload(files.get(control.value?.path ?? ''));
  }
  const editor = await loadEditor();
  endSession();
  const buffers = new editor.Buffers(handle, files, useTheme.setState);
  useTheme.setState({
    session: { handle, folder, format, design, buffers, pictures, editor },
    ...buffers.state(),
  });
}

export function endSession(): void {
  const { session } = useTheme.getState();
  if (!session) return;
  select(undefined);
  useTheme.setState(NO_THEME);
  session.buffers.dispose();
  session.pictures.dispose();
  inBackground(call('closeTheme', { theme: session.handle }));
}
