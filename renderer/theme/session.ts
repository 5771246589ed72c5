import type { OpenedTheme } from '../../shared/api';
import { allControls } from '../../shared/formats/controls';
import { manifestPath } from '../../shared/formats/format';
import { formatById } from '../../shared/formats/registry';
import { indexFiles } from '../../shared/theme/files';
import { call } from '../bridge';
import { useTabs } from '../editor/tabs-store';
import { inBackground } from '../notices/notices';
import { PictureCache } from '../preview/picture-cache';
import { forgetViewing } from '../preview/preview-store';
import { ThemeFonts } from '../preview/theme-fonts';
import { select } from './selection';
import { NO_THEME, useTheme, type Session } from './theme-store';

export function loadEditor(): Promise<Session['editor']> {
  return import('../editor/code-editor');
}

/** Makes the theme the open one, in place of any other. */
export async function startSession({ handle, folder, ...opened }: OpenedTheme): Promise<void> {
  const format = await formatById(opened.format).load();
  const design = await format.loadDesign();
  const files = indexFiles(opened.files);
  const [pictures, fonts] = [new PictureCache(handle), new ThemeFonts(handle)];
  const preview = design.preview(files);
  // Pictures and fonts are read while Monaco loads, so that the first paint has them.
  for (const control of allControls(design.controls(files))) {
    if (control.kind === 'picture') pictures.preload(files.get(control.value?.path ?? ''));
  }
  const [editor] = await Promise.all([loadEditor(), fonts.use(preview.fonts)]);
  endSession();

  const manifest = manifestPath(format, files);
  const [view] = preview.views;
  const first = (view && preview.blocks?.outline(view.id).at(-1)?.source.file) ?? manifest;
  const buffers = new editor.Buffers(design, files, useTheme.setState);
  buffers.open(first);
  useTabs.setState({ open: [first], active: first, passing: first === manifest ? undefined : first });
  useTheme.setState({
    session: { handle, folder, manifest, format, design, buffers, pictures, fonts, editor },
    ...buffers.state(),
  });
}

export function endSession(): void {
  const { session } = useTheme.getState();
  if (!session) return;
  select(undefined);
  useTheme.setState(NO_THEME);
  forgetViewing();
  for (const part of [session.buffers, session.pictures, session.fonts]) part.dispose();
  inBackground(call('closeTheme', { theme: session.handle }));
}
