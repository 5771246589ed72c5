import {
  memo,
  useEffect,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { sameSource } from '../../../shared/document/pointer';
import { contains } from '../../../shared/scene/box';
import { isPictureOrFont } from '../../../shared/theme/file-kinds';
import { useDisplay, useDocument, useSelection } from '../../document/context';
import { inBackground } from '../../platform/notices/notices';
import { placeFiles } from '../actions/assets';
import { EDIT_TEXT } from '../actions/selecting';
import { hoverMarks, pressed, type Grip } from '../tools/idle';
import { landingFor } from '../tools/landing';
import { Machine } from '../tools/machine';
import type { Pointer } from '../tools/state';
import { Board } from './board';
import { GestureMarks } from './GestureMarks';
import { Grips } from './Grips';
import { SelectionMarks } from './SelectionMarks';
import { TextEditor } from './TextEditor';
import { useBoard } from './use-board';
import './blocks.css';

interface BlockSurfaceProps {
  /** CSS pixels to one of the scene's units. */
  unit: number;
  showsSelection: boolean;
}

function modifiersOf(event: MouseEvent | KeyboardEvent): Pick<Pointer, 'shift' | 'alt' | 'mod'> {
  return { shift: event.shiftKey, alt: event.altKey, mod: event.ctrlKey || event.metaKey };
}

/** While a gesture runs, it has the keyboard: Escape cancels it, and no shortcut changes the blocks under it. */
function useGestureKeys(machine: Machine): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onKey = (event: KeyboardEvent): void => {
      if (!machine.state.isActive) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Escape') machine.cancel();
      else machine.modify(modifiersOf(event));
    };
    window.addEventListener('keydown', onKey, options);
    window.addEventListener('keyup', onKey, options);
    return () => {
      listening.abort();
    };
  }, [machine]);
}

/** Edits a text. On any other block, further clicks step through all that lies behind it. */
function clickAgain(board: Board, pointer: Pointer, clicks: number): void {
  if (clicks === 2 && EDIT_TEXT.applies(board)) {
    EDIT_TEXT.run(board);
    return;
  }
  const choices = board.pick(pointer);
  const behind = choices.filter(({ source }, index) => !sameSource(source, choices[index - 1]?.source));
  const next = behind[(clicks - 1) % behind.length];
  if (next) board.select([next]);
}

/** Lies over a picture, takes its pointer and its drops, and shows the selection and the gesture under way. */
export const BlockSurface = memo(function BlockSurface({
  unit,
  showsSelection,
}: BlockSurfaceProps): ReactElement | null {
  const doc = useDocument();
  const board = useBoard();
  const hasTool = useDisplay((state) => state.tool !== undefined);
  const isRetyping = useSelection((state) => state.isRetyping);
  const [machine] = useState(() => new Machine());
  const surface = useRef<HTMLDivElement>(null);
  useGestureKeys(machine);
  useEffect(() => {
    machine.hover({});
  }, [machine, board, hasTool]);
  if (!board) return null;

  const pointerOf = (event: MouseEvent): Pointer => {
    const { x = 0, y = 0 } = surface.current?.getBoundingClientRect() ?? {};
    return {
      x: (event.clientX - x) / unit,
      y: (event.clientY - y) / unit,
      pixel: 1 / unit,
      ...modifiersOf(event),
    };
  };
  const press = (event: PointerEvent, grip?: Grip): void => {
    if (event.button !== 0 || isRetyping) return;
    event.stopPropagation();
    surface.current?.setPointerCapture(event.pointerId);
    machine.start(pressed(Board.of(doc) ?? board, pointerOf(event), grip), pointerOf(event));
  };

  return (
    <div
      ref={surface}
      className="block-surface"
      data-drags
      data-inserts={hasTool || undefined}
      onPointerDown={press}
      onPointerMove={(event) => {
        if (machine.state.isActive) machine.move(pointerOf(event));
        else if (!isRetyping)
          machine.hover(event.target === surface.current ? hoverMarks(board, pointerOf(event)) : {});
      }}
      onPointerUp={(event) => {
        if (event.button === 0) machine.release(pointerOf(event));
      }}
      onLostPointerCapture={() => {
        machine.cancel();
      }}
      onPointerLeave={() => {
        machine.hover({});
      }}
      onClick={(event) => {
        if (event.detail > 1 && !event.shiftKey && !isRetyping)
          clickAgain(board, pointerOf(event), event.detail);
      }}
      onContextMenu={(event) => {
        const pointer = pointerOf(event);
        if (!board.shown.some(({ frame }) => frame.parent && contains(frame.border, pointer)))
          board.select(board.pick(pointer).slice(0, 1));
      }}
      onDragOver={(event) => {
        if (event.dataTransfer.types.includes('Files'))
          machine.hover(landingFor(board, pointerOf(event))?.marks ?? {});
      }}
      onDragLeave={() => {
        machine.hover({});
      }}
      onDrop={(event) => {
        machine.hover({});
        const files = Array.from(event.dataTransfer.files);
        // Anything else may be a theme, which the window opens.
        if (!files.some(({ name, type }) => isPictureOrFont(name) || /^(image|font)\//.test(type))) return;
        event.preventDefault();
        inBackground(placeFiles(doc, files, pointerOf(event)));
      }}
    >
      {showsSelection && <SelectionMarks board={board} unit={unit} />}
      {showsSelection && !hasTool && !isRetyping && board.only?.frame && (
        <Grips frame={board.only.frame} unit={unit} onPress={press} />
      )}
      <GestureMarks machine={machine} unit={unit} />
      {isRetyping && <TextEditor board={board} unit={unit} />}
    </div>
  );
});
