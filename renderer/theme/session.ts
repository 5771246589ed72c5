import type { OpenedTheme } from '../../shared/api';
import { allControls } from '../../shared/formats/controls';
import { ENTRY_SWITCH, FOLDER_SWITCH, manifestPath } from '../../shared/formats/format';
import { formatById } from '../../shared/formats/registry';
import { picturesIn } from '../../shared/scene/scene';
import { indexFiles } from '../../shared/theme/files';
import { call } from '../bridge';
import { useTabs } from '../editor/tabs-store';
import { inBackground } from '../notices/notices';
import { stopComparing } from '../preview/compare';
import { layOut } from '../preview/lay-out';
import { layoutOptions } from '../preview/layout-options';
import { PictureCache } from '../preview/picture-cache';
import { forgetViewing, setSwitch } from '../preview/preview-store';
import { ThemeFonts } from '../preview/theme-fonts';
import { readDisk } from './references';
import { select } from './selection';
import { NO_THEME, useTheme, type Session } from './theme-store';

export function loadEditor(): Promise<Session['editor']> {
  return import('../editor/code-editor');
}

/** Makes the theme the open one, in place of any other. */
export async function startSession({ handle, folder, entry, ...opened }: OpenedTheme): Promise<void> {
  const format = await formatById(opened.format).load();
  const design = await format.loadDesign();
  const files = format.reference ? await readDisk({ handle, folder }) : indexFiles(opened.files);
  const [pictures, fonts] = [new PictureCache(handle), new ThemeFonts(handle)];
  const preview = design.preview(files);
  const [[view], [screen]] = [preview.views, design.screens];
  // Fonts and pictures are read while Monaco loads, so that the first paint has them.
  const loading = loadEditor();
  fonts.offer(preview.fonts);
  const shown =
    design.ownViews && view && screen ? layOut(preview, { view, screen }, layoutOptions()).scene : undefined;
  const slots = allControls(design.controls(files)).flatMap((control) =>
    control.kind === 'picture' ? (control.value ?? []) : [],
  );
  for (const { path = '' } of [...slots, ...picturesIn(shown?.nodes ?? [])])
    void pictures.preload(files.get(path));
  const [editor] = await Promise.all([loading, fonts.loaded()]);
  if (preview.page) await editor.loadWebLanguages();
  endSession();

  const manifest = entry ?? manifestPath(format, files);
  setSwitch(FOLDER_SWITCH, folder.replaceAll('\\', '/'));
  if (entry !== undefined) setSwitch(ENTRY_SWITCH, entry);
  const first =
    (view && preview.blocks?.outline(view.id).at(-1)?.source.file) ??
    entry ??
    preview.entries?.find(({ id }) => files.get(id)?.kind === 'text')?.id ??
    manifest;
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
  stopComparing();
  for (const part of [session.buffers, session.pictures, session.fonts]) part.dispose();
  inBackground(call('closeTheme', { theme: session.handle }));
}
