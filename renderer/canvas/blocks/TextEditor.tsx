import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { EditableText, Frame } from '../../../shared/formats/contract/arranging';
import { cssFont } from '../../../shared/scene/fonts';
import type { Board } from './board';
import { focusPicture } from './focus';

/** In CSS pixels, so that a small text can be read while it is typed. */
const LEAST_FONT_SIZE = 12;

/** Edits the selected text where it stands. */
export function TextEditor({ board, unit }: { board: Board; unit: number }): ReactElement | null {
  const frame = board.only?.frame;
  const text = useMemo(() => board.only && board.arranging.textOf(board.only.choice), [board]);
  const isPossible = frame !== undefined && text !== undefined;
  useEffect(() => {
    if (!isPossible) board.doc.selection.set({ isRetyping: false });
  }, [board, isPossible]);
  return isPossible ? <Field key={text.value} {...{ board, frame, text, unit }} /> : null;
}

interface FieldProps {
  board: Board;
  frame: Frame;
  text: EditableText;
  unit: number;
}

/** Enter or leaving it writes the text, as one undo step, and Escape leaves it as it was. */
function Field({ board, frame: { content }, text, unit }: FieldProps): ReactElement {
  const [value, setValue] = useState(text.value);
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.select();
  }, []);
  const finish = (typed: string): void => {
    const { selection } = board.doc;
    if (!selection.state.isRetyping) return;
    selection.set({ isRetyping: false });
    if (typed !== text.value) board.apply(() => text.retype(typed));
  };
  const font = cssFont({ ...text.font, size: Math.max(LEAST_FONT_SIZE, text.font.size * unit) });

  return (
    <div className="text-editor" style={{ left: content.x * unit, top: content.y * unit }}>
      <div style={{ font, minWidth: content.width * unit, minHeight: content.height * unit }}>
        {/* The field takes its size from this copy of its text. */}
        <span aria-hidden="true">{value} </span>
        <textarea
          ref={field}
          aria-label="Text in the picture"
          data-own-undo
          spellCheck={false}
          wrap="off"
          value={value}
          onChange={(event) => {
            setValue(event.target.value);
          }}
          onBlur={() => {
            finish(value);
          }}
          onKeyDown={(event) => {
            event.stopPropagation();
            const isEnter = event.key === 'Enter' && !event.shiftKey;
            if (event.nativeEvent.isComposing || !(isEnter || event.key === 'Escape')) return;
            event.preventDefault();
            finish(isEnter ? value : text.value);
            focusPicture();
          }}
        />
      </div>
      {text.origin !== undefined && <p role="status">Changes {text.origin}</p>}
    </div>
  );
}
