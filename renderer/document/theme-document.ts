import type { OpenedTheme } from '../../shared/bridge/api';
import type { Inspection } from '../../shared/formats/contract/blocks';
import type { FormatDesign, LayoutOptions } from '../../shared/formats/contract/design';
import { manifestPath, type Format } from '../../shared/formats/contract/format';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { formatById } from '../../shared/formats/registry';
import { Queue } from '../../shared/queue';
import type { TextMeasurer } from '../../shared/scene/scene';
import { isBlankName } from '../../shared/theme/blank-name';
import { indexFiles, textFileAt, type ThemeFiles } from '../../shared/theme/files';
import { call } from '../platform/bridge';
import { memoizeLast } from '../platform/memoize';
import { dropNoticesOf, noteEdit, raise } from '../platform/notices/notices';
import { Analysis } from './analysis';
import { Buffers } from './buffers';
import { Comparison } from './comparison';
import { Disk, readFolder } from './disk';
import { openingDisplay, type Display } from './display';
import { Draft } from './draft';
import { ThemeFonts } from './fonts';
import { inspectBlock } from './inspection';
import { Legibility } from './legibility';
import { Overrides } from './overrides';
import { Panes } from './panes';
import { PictureCache } from './picture-cache';
import { SelectionStore } from './selection';

/** One open theme, and all the state that goes with it. Its parts are stores, which components follow through context. */
export class ThemeDocument {
  /** The main process's name for it. */
  readonly handle: string;
  readonly folder: string;
  /** Of several manifests, the one that it was opened by. */
  readonly entry: string | undefined;
  /** Its path inside the theme. */
  readonly manifest: string;

  readonly buffers: Buffers;
  readonly display: Display;
  readonly analysis: Analysis;
  readonly panes: Panes;
  readonly selection: SelectionStore;
  readonly legibility: Legibility;
  readonly comparison = new Comparison();
  readonly overrides = new Overrides(this);
  readonly disk: Disk;
  readonly draft: Draft;
  readonly pictures: PictureCache;
  readonly fonts: ThemeFonts;
  /** Edits that take a while, such as importing a picture. A save waits for them. */
  readonly slowEdits = new Queue();

  private readonly lifetime = new AbortController();
  /** Aborted by `dispose`. */
  readonly closed = this.lifetime.signal;
  private showing: AbortController | undefined;

  private readonly optionsFor = memoizeLast((viewing: Viewing, measure: TextMeasurer): LayoutOptions => ({
    fontScale: 1,
    ...viewing,
    measure,
  }));
  private readonly inspect = memoizeLast(inspectBlock);

  /** Loads the theme's format, and brings back any unsaved edits. */
  static async load(opened: OpenedTheme): Promise<ThemeDocument> {
    const format = await formatById(opened.format).load();
    const lostApps = new Map<string, string>();
    const [design, files] = await Promise.all([
      format.loadDesign(),
      format.reference
        ? readFolder(opened.handle, opened.folder, (path, message) => lostApps.set(path, message))
        : indexFiles(opened.files),
    ]);
    const doc = new ThemeDocument(opened, format, design, files);
    for (const [path, message] of lostApps) raise(doc, path, message);
    await Promise.all([doc.draft.recover(), call('watchTheme', { theme: doc.handle })]);
    const edited = doc.buffers.state.edited.find((path) => textFileAt(doc.files, path));
    if (edited !== undefined) doc.panes.showFile(edited, 'passing');
    return doc;
  }

  private constructor(
    { handle, folder, entry }: OpenedTheme,
    readonly format: Format,
    readonly design: FormatDesign,
    files: ThemeFiles,
  ) {
    [this.handle, this.folder, this.entry] = [handle, folder, entry];
    this.manifest = entry ?? manifestPath(format, files);
    this.buffers = new Buffers(files);
    this.display = openingDisplay(design, files, folder, entry);
    this.analysis = new Analysis(this);
    const first = this.firstFile();
    this.panes = new Panes(first, first === this.manifest ? 'kept' : 'passing');
    this.selection = new SelectionStore(this);
    this.legibility = new Legibility(this);
    this.disk = new Disk(this);
    this.draft = new Draft(this);
    this.pictures = new PictureCache(handle);
    this.fonts = new ThemeFonts(handle, this);
    this.buffers.subscribe((now, before) => {
      if (now.files !== before.files) noteEdit(this);
    });
  }

  get files(): ThemeFiles {
    return this.buffers.state.files;
  }

  get isEdited(): boolean {
    return this.buffers.state.edited.length > 0;
  }

  get name(): string {
    const { name = '' } = this.analysis.state.identity;
    return isBlankName(name) ? 'Untitled' : name;
  }

  /** What opens it again. */
  get path(): string {
    return this.entry === undefined ? this.folder : `${this.folder}/${this.entry}`;
  }

  /** The same object for as long as nothing in it changes, so that all who lay a view out share the result. */
  layoutOptions(): LayoutOptions {
    return this.optionsFor(this.display.state.viewing, this.fonts.state.measure);
  }

  /** The selected block. The picture, the outline and the properties share one result. */
  inspection(): Inspection | undefined {
    const { preview } = this.analysis.state.settled;
    return this.inspect(preview, this.display.state.view, this.layoutOptions(), this.selection.state.block);
  }

  /** Starts what only the document on show needs: repainting, checks, the audit and its fonts. */
  show(): void {
    const { signal } = (this.showing = new AbortController());
    const offerFonts = (): void => {
      const { preview, files } = this.analysis.state.settled;
      this.fonts.offer(preview.fonts, files);
    };
    this.fonts.show(signal);
    this.analysis.follow(signal);
    offerFonts();
    this.analysis.subscribe(({ settled }, before) => {
      if (settled !== before.settled) offerFonts();
    }, signal);
    this.legibility.follow(signal);
    this.overrides.follow(signal);
  }

  hide(): void {
    this.showing?.abort();
    this.pictures.releaseOriginals();
  }

  /** Gives up any unsaved edits, and frees all that it holds here and in the main process. */
  async dispose(): Promise<void> {
    this.hide();
    this.lifetime.abort();
    dropNoticesOf(this);
    this.comparison.compareWith(undefined);
    this.pictures.dispose();
    await this.draft.discard();
    await call('closeTheme', { theme: this.handle });
  }

  /** The file that draws the first view, where that is not the manifest. */
  private firstFile(): string {
    const { preview, files } = this.analysis.state.live;
    const [view] = preview.views;
    const first =
      (view && preview.blocks?.outline(view.id).at(-1)?.source.file) ??
      this.display.state.viewing.entry ??
      preview.entries?.find(({ id }) => textFileAt(files, id))?.id;
    return first !== undefined && files.has(first) ? first : this.manifest;
  }
}
