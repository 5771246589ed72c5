import { create } from 'zustand';
import { isWithin, sameSource, type Source } from '../../shared/document/pointer';
import type { TextRange } from '../../shared/document/text';
import { allControls, type Control, type ControlPanel } from '../../shared/formats/controls';

export interface Selection {
  source: Source;
  /** The pane that made the choice. The others follow it; that one stays as it is. */
  origin: 'editor' | 'inspector' | 'preview' | 'problems' | 'palette';
  /** For a place that no pointer names exactly, such as a syntax error. */
  range?: TextRange;
}

interface SelectionState {
  selection?: Selection;
  /** The preview outlines a new selection until a control changes it, when outlines would get in the way. */
  isOutlined: boolean;
}

export const useSelection = create<SelectionState>(() => ({ isOutlined: true }));

export function select(selection: Selection | undefined): void {
  const current = useSelection.getState().selection;
  // The cursor and the focus report the same place again and again; a click on it should bring it back into view.
  const isEcho = selection?.origin === 'editor' || selection?.origin === 'inspector';
  if (!isEcho || !sameSource(current?.source, selection.source))
    useSelection.setState({ selection, isOutlined: true });
}

/** The control that edits the place, or the list or map that holds it. */
export function controlAt(panels: readonly ControlPanel[], source: Source | undefined): Control | undefined {
  return source && allControls(panels).find((control) => isWithin(source, control.source));
}
