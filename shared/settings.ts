import * as v from 'valibot';
import { FILE_TYPE_IDS, FRAME_IDS, SCALE } from './export/picture-options';

/** The stored format's version. Raise it, with a migration, when an old file would be misread. */
export const SETTINGS_VERSION = 1;

const text = v.pipe(v.string(), v.maxLength(4096));
const finite = v.pipe(v.number(), v.finite());

/** The open themes, each by the path that opens it. With none active, the window shows Home. */
const TabsSchema = v.object({ paths: v.array(text), active: v.optional(text) });
export type Tabs = v.InferOutput<typeof TabsSchema>;

export const PictureOptionsSchema = v.object({
  type: v.optional(v.picklist(FILE_TYPE_IDS)),
  scale: v.optional(v.pipe(v.number(), v.minValue(SCALE.least), v.maxValue(SCALE.most))),
  frame: v.optional(v.picklist(FRAME_IDS)),
});

/** What the window may change. */
export const PreferencesSchema = v.object({
  look: v.picklist(['system', 'dark', 'light']),
  /** Each pane's share of the window, in percent. */
  panes: v.record(text, finite),
  codePlace: v.optional(v.picklist(['beside', 'below'])),
  isCodeHidden: v.optional(v.boolean()),
  tabs: v.optional(TabsSchema),
  /** By format: the ids of the screens shown, and the custom sizes on offer as `WxH@density`. */
  screens: v.record(text, v.object({ shown: v.array(text), custom: v.array(text) })),
  /** By format: the app's folder that was last installed into. It is offered, and never written to unasked. */
  appFolders: v.optional(v.record(text, text)),
  /** By a theme's folder: the folder of the app that it is installed into. */
  installFolders: v.optional(v.record(text, text)),
  /** By a theme's folder: the folders of the apps that it is shown on. */
  references: v.optional(v.record(text, v.array(text))),
  /** The folders of the themes whose pages may load from the network. */
  online: v.optional(v.array(text)),
  /** By a theme's folder: the site or the public address that it was last published to. */
  addresses: v.optional(v.record(text, v.object({ url: text, user: v.optional(text) }))),
  /** By a theme's folder: where Publish sends it, and the id that release 0.1 last gave it in each catalog. */
  destinations: v.optional(v.record(text, v.object({ current: text, ids: v.record(text, text) }))),
  /** By a theme's folder: release notes that have not reached their catalog yet. */
  unsentNotes: v.optional(v.record(text, v.object({ catalog: text, notes: text }))),
  /** By a theme's folder: the colours that stay as they are, each as `file#pointer`. */
  locks: v.optional(v.record(text, v.array(text))),
  blocksIllegible: v.optional(v.boolean()),
  /** How pictures were last exported, and where to. The folder is offered, and never written to unasked. */
  exportPicture: v.optional(PictureOptionsSchema),
  exportFolder: v.optional(text),
  /** What a dialog for a path last gave. The next opens there. */
  lastChosen: v.optional(text),
  /** The URLs of the catalogs that have been added. */
  catalogs: v.optional(v.array(text)),
  /** The public destinations that need not be asked about again. */
  confirmed: v.optional(v.array(text)),
});
export type Preferences = v.InferOutput<typeof PreferencesSchema>;

/** A brand has no `format`. */
const RecentThemeSchema = v.object({ path: text, name: v.string(), format: text });
export type RecentTheme = v.InferOutput<typeof RecentThemeSchema>;

const WindowPlaceSchema = v.object({
  x: finite,
  y: finite,
  width: finite,
  height: finite,
  isMaximized: v.boolean(),
});
export type WindowPlace = v.InferOutput<typeof WindowPlaceSchema>;

export const SettingsSchema = v.object({
  version: v.literal(SETTINGS_VERSION),
  preferences: PreferencesSchema,
  recents: v.array(RecentThemeSchema),
  window: v.optional(WindowPlaceSchema),
});
export type Settings = v.InferOutput<typeof SettingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  version: SETTINGS_VERSION,
  preferences: { look: 'dark', panes: {}, screens: {} },
  recents: [],
};
