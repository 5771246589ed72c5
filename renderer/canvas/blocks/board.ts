import { StudioError } from '../../../shared/errors';
import type { Arranged, Arranging, Frame } from '../../../shared/formats/contract/arranging';
import type { BlockChoice, BlockEditing, OutlineItem } from '../../../shared/formats/contract/blocks';
import type { LayoutOptions } from '../../../shared/formats/contract/design';
import type { Point } from '../../../shared/scene/box';
import type { ThemeFiles } from '../../../shared/theme/files';
import { viewIn } from '../../document/display';
import { applyEdits } from '../../document/edit';
import type { ThemeDocument } from '../../document/theme-document';
import type { Contents, Gesture } from '../../document/undo-history';
import { notifyFailure } from '../../platform/notices/notices';
import { allFrames, pathTo, placedFrame, sameBlock } from './frames';

/** A block, with its place in the outline and, if it shows, in the picture. */
export interface Located {
  choice: BlockChoice;
  /** From its layer down to itself. */
  path: readonly OutlineItem[];
  frame: Frame | undefined;
}

export interface Shown {
  choice: BlockChoice;
  frame: Frame;
}

interface ApplyOptions {
  gesture?: Gesture;
  contents?: Contents;
  /** For edits that move no block in the JSON. */
  keepsSelection?: boolean;
}

/** A snapshot of the view's blocks and the selection, from which an action or a gesture works. */
export class Board {
  readonly arranging: Arranging;
  readonly outline: readonly OutlineItem[];
  readonly roots: readonly Frame[];
  readonly frames: readonly Frame[];
  /** The block being edited comes first. */
  readonly selected: readonly Located[];

  /** Undefined where the view has no blocks, or cannot be drawn. */
  static of(doc: ThemeDocument, rendition: 'live' | 'settled' = 'live'): Board | undefined {
    const { preview, files } = doc.analysis.state[rendition];
    const view = viewIn(preview, doc.display.state.view);
    try {
      return view && preview.blocks && new Board(doc, files, preview.blocks, view.id, doc.layoutOptions());
    } catch (error) {
      // The preview says why the view cannot be drawn.
      if (error instanceof StudioError) return undefined;
      throw error;
    }
  }

  private constructor(
    readonly doc: ThemeDocument,
    private readonly files: ThemeFiles,
    private readonly blocks: BlockEditing,
    readonly view: string,
    private readonly options: LayoutOptions,
  ) {
    this.arranging = blocks.arranging(view, options);
    this.outline = blocks.outline(view);
    this.roots = this.arranging.frames();
    this.frames = allFrames(this.roots);
    this.selected = doc.selection.blocks.flatMap((choice) => this.locate(choice) ?? []);
  }

  /** The selected blocks. A layer is none. */
  get choices(): BlockChoice[] {
    return this.selected.filter(({ path }) => path.length !== 1).map(({ choice }) => choice);
  }

  /** The selected block, when it is the only one. */
  get only(): Located | undefined {
    return this.selected.length === 1 && this.choices.length === 1 ? this.selected[0] : undefined;
  }

  /** The selected blocks that show, as their parents place them, without those that lie in another of them. */
  get shown(): Shown[] {
    const ids = new Set(this.selected.map(({ choice }) => choice.id));
    return this.selected.flatMap(({ choice, frame, path }) =>
      frame && !path.slice(0, -1).some(({ id }) => ids.has(id)) ? { choice, frame: placedFrame(frame) } : [],
    );
  }

  /** A choice made in the JSON names a place inside a block, and this finds the block. */
  locate(choice: BlockChoice): Located | undefined {
    const path = pathTo(this.outline, choice);
    const item = path.at(-1);
    const exact = this.frames.filter((frame) => sameBlock(frame.choice, choice));
    if (exact.length > 0) return { choice, path, frame: exact[choice.copy ?? 0] ?? exact[0] };
    if (!item) return undefined;
    const copies = this.copiesOf(item);
    const copy = item.id === choice.id ? (choice.copy ?? 0) : 0;
    return { choice: { id: item.id, source: item.source, copy }, path, frame: copies[copy] ?? copies[0] };
  }

  copiesOf({ id }: OutlineItem): Frame[] {
    return this.frames.filter(({ choice }) => choice.id === id);
  }

  /** The blocks under a point, the likeliest first. */
  pick(point: Point): BlockChoice[] {
    return this.blocks.pick(this.view, this.options, point);
  }

  blockAt(point: Point): Located | undefined {
    const [choice] = this.pick(point);
    return choice && this.locate(choice);
  }

  select(choices: readonly BlockChoice[]): void {
    this.doc.selection.selectBlocks(choices, 'preview');
  }

  /** Does an operation as one undo step. @returns False when it could not be done, and the designer has been told why. */
  apply(operate: (arranging: Arranging) => Arranged, options?: ApplyOptions): boolean {
    try {
      this.change(operate, options);
      return true;
    } catch (error) {
      notifyFailure(error);
      return false;
    }
  }

  /** As `apply`, but throws a refusal. */
  change(
    operate: (arranging: Arranging) => Arranged,
    { keepsSelection, ...options }: ApplyOptions = {},
  ): void {
    const { doc } = this;
    if (doc.analysis.isHalfTyped())
      throw new StudioError('json/syntax', 'Fix the syntax error in the JSON first.');
    const { edits, selection } = operate(this.arranging);
    applyEdits(doc, edits, { ...options, basis: this.files, paintsFirst: keepsSelection });
    if (!keepsSelection) this.select(selection);
  }
}
