import type { OpenedTheme } from '../../shared/bridge/api';
import { manifestPath } from '../../shared/formats/contract/format';
import { formatById } from '../../shared/formats/registry';
import { picturesIn } from '../../shared/scene/scene';
import { indexFiles } from '../../shared/theme/files';
import { call } from '../platform/bridge';
import { useTabs } from '../features/code/tabs-store';
import { inBackground } from '../platform/notices/notices';
import { stopComparing } from '../features/preview/compare';
import { layOut, showingsOf } from '../canvas/lay-out';
import { layoutOptions } from '../features/preview/layout-options';
import { PictureCache } from './picture-cache';
import { chosenScreens, forgetViewing, setViewing } from './viewing';
import { ThemeFonts } from './theme-fonts';
import { dropDraft, noteRecovered, readDraft } from './drafts';
import { readDisk } from './references';
import { select } from './selection';
import { NO_THEME, useTheme, type Session } from './theme-store';

/** Leaves the processor to the first picture. The watch reports what changed before it began. */
const WATCH_DELAY_MS = 1000;
/** A picture that has not reached its decoder before the panes are built waits for all of them. */
const HEAD_START_MS = 120;

export function loadEditor(): Promise<Session['editor']> {
  return import('../features/code/code-editor');
}

/** Makes the theme the open one, in place of any other. */
export async function startSession({ handle, folder, entry, ...opened }: OpenedTheme): Promise<void> {
  // A theme that is opened over itself has just had its edits saved or given up.
  const reading = folder === useTheme.getState().session?.folder ? [] : readDraft(handle);
  const format = await formatById(opened.format).load();
  const [designing, loading] = [format.loadDesign(), loadEditor()];
  const design = await designing;
  const files = format.reference ? await readDisk({ handle, folder }) : indexFiles(opened.files);
  const [pictures, fonts] = [new PictureCache(handle), new ThemeFonts(handle)];
  const preview = design.preview(files);
  const [view] = preview.views;
  // Fonts and pictures are read while Monaco loads, so that the first paint has them.
  fonts.offer(preview.fonts);
  const showings = preview.page ? [] : showingsOf(preview.views, view, chosenScreens({ design, format }));
  const shown = showings.flatMap((showing) => layOut(preview, showing, layoutOptions()).scene?.nodes ?? []);
  const decoding = Promise.race([
    Promise.all(picturesIn(shown).map(({ path }) => pictures.preload(files.get(path)))),
    new Promise((resolve) => setTimeout(resolve, HEAD_START_MS)),
  ]);
  const [editor, draft] = await Promise.all([loading, reading, fonts.loaded(), decoding]);
  if (preview.page) await editor.loadWebLanguages();
  endSession();

  const manifest = entry ?? manifestPath(format, files);
  setViewing({ folder: folder.replaceAll('\\', '/'), entry });
  const first =
    (view && preview.blocks?.outline(view.id).at(-1)?.source.file) ??
    entry ??
    preview.entries?.find(({ id }) => files.get(id)?.kind === 'text')?.id ??
    manifest;
  const buffers = new editor.Buffers(design, files, (state) => {
    if (useTheme.getState().session?.buffers === buffers) useTheme.setState(state);
  });
  buffers.recover(draft);
  const edited = buffers.edited()[0]?.path;
  const active = edited ?? (buffers.state().files.has(first) ? first : manifest);
  buffers.open(active);
  useTabs.setState({ open: [active], active, passing: active === (edited ?? manifest) ? undefined : active });
  const session = { handle, folder, manifest, entry, format, design, buffers, pictures, fonts, editor };
  useTheme.setState({ session, ...buffers.state() });
  if (draft.length > 0) noteRecovered(session);
  setTimeout(() => {
    if (useTheme.getState().session === session) inBackground(call('watchTheme', { theme: handle }));
  }, WATCH_DELAY_MS);
}

export function endSession(): void {
  const { session } = useTheme.getState();
  if (!session) return;
  const dropped = dropDraft();
  select(undefined);
  useTheme.setState(NO_THEME);
  forgetViewing();
  stopComparing();
  for (const part of [session.buffers, session.pictures, session.fonts]) part.dispose();
  inBackground(dropped.then(() => call('closeTheme', { theme: session.handle })));
}
