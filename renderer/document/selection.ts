import { isWithin, sameSource, type Source } from '../../shared/document/pointer';
import type { TextRange } from '../../shared/document/text';
import type { BlockChoice } from '../../shared/formats/contract/blocks';
import type { Control, ControlPanel } from '../../shared/formats/contract/controls';
import { Store } from '../platform/store';
import type { ThemeDocument } from './theme-document';

export interface Selection {
  source: Source;
  /** The pane that made the choice. The others follow it; that one stays as it is. */
  origin: 'editor' | 'inspector' | 'outline' | 'preview' | 'problems' | 'palette';
  /** For a place that no pointer names exactly, such as a syntax error. */
  range?: TextRange;
}

interface SelectionState {
  selection?: Selection;
  /** The block being edited. It stays while its controls lead to other places, such as a style. */
  block?: BlockChoice;
  /** The blocks that are selected with it. */
  others: readonly BlockChoice[];
  /** Whether its text is being edited in the picture. */
  isRetyping: boolean;
  /** The preview outlines a new selection until a control changes it, when outlines would get in the way. */
  isOutlined: boolean;
  /** Says what was clicked in the preview, where that is a colour that no theme can change. */
  fixed?: string;
}

export class SelectionStore extends Store<SelectionState> {
  constructor(private readonly doc: ThemeDocument) {
    super({ isOutlined: true, others: [], isRetyping: false });
  }

  /** The block being edited comes first. */
  get blocks(): BlockChoice[] {
    const { block, others } = this.state;
    return block ? [block, ...others] : [];
  }

  selectBlocks([first, ...others]: readonly BlockChoice[], origin: 'outline' | 'preview'): void {
    this.select(first && { origin, source: first.source }, first, others);
  }

  /** @param chosen Which use and copy of a block is meant, where the pane knows. */
  select(selection: Selection | undefined, chosen?: BlockChoice, beside: readonly BlockChoice[] = []): void {
    const { selection: current, block: before } = this.state;
    const { panes, files } = this.doc;
    const origin = selection?.origin;
    // The cursor and the focus report the same place again and again; a click on it should bring it back into view.
    if ((origin === 'editor' || origin === 'inspector') && sameSource(current?.source, selection?.source))
      return;
    const keepsBlock = origin === 'inspector' || origin === 'palette';
    const block = keepsBlock ? before : (chosen ?? (selection && { ...before, source: selection.source }));
    if (selection && origin !== 'editor' && files.has(selection.source.file))
      panes.showFile(selection.source.file, 'passing');
    if (origin === 'problems') panes.showCode();
    if (origin === 'palette') panes.set({ side: 'Controls' });
    const others = keepsBlock ? this.state.others : beside;
    this.set({ selection, block, others, isOutlined: true, isRetyping: false, fixed: undefined });
  }
}

/** The control that edits the place, or the list or map that holds it. */
export function controlAt(panels: readonly ControlPanel[], source: Source | undefined): Control | undefined {
  if (!source) return undefined;
  for (const { groups } of panels) {
    for (const { controls } of groups) {
      const found = controls.find((control) => !control.setsViewing && isWithin(source, control.source));
      if (found) return found;
    }
  }
  return undefined;
}
