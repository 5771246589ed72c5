import { create } from 'zustand';
import type { FormatDesign } from '../../shared/formats/contract/design';
import type { Format } from '../../shared/formats/contract/format';
import type { ThemeFiles } from '../../shared/theme/files';
import type { Buffers, BuffersState } from './buffers';
import type { PictureCache } from './picture-cache';
import type { ThemeFonts } from './theme-fonts';

/** What stays the same while a theme is open. */
export interface Session {
  handle: string;
  folder: string;
  /** Its path inside the theme. */
  manifest: string;
  /** The one of several manifests that the theme was opened by. */
  entry?: string;
  format: Format;
  design: FormatDesign;
  buffers: Buffers;
  pictures: PictureCache;
  fonts: ThemeFonts;
  /** Loaded with the session, so that the welcome page need not wait for Monaco. */
  editor: typeof import('../features/code/code-editor');
}

/** `files` are the disk's, with each text as it stands in the editor. Everything shown derives from them. */
interface ThemeState extends BuffersState {
  session?: Session;
  /** Set while the theme's folder is not where it was. */
  goneFolder?: { renamed?: string };
  isOpening: boolean;
}

export const NO_THEME = {
  session: undefined,
  files: new Map(),
  isEdited: false,
  canUndo: false,
  canRedo: false,
  conflicts: [],
  lost: [],
  goneFolder: undefined,
};

export const useTheme = create<ThemeState>(() => ({ ...NO_THEME, isOpening: false }));

/** For code that runs only while a theme is open. */
export function currentSession(): Session {
  const { session } = useTheme.getState();
  if (!session) throw new Error('No theme is open.');
  return session;
}

export function currentFiles(): ThemeFiles {
  return useTheme.getState().files;
}

/** A new theme shows before its store pictures are made. */
export function whenOpen(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (useTheme.getState().isOpening) return;
      stop();
      resolve();
    };
    const stop = useTheme.subscribe(check);
    check();
  });
}
