import { useState, type ComponentProps, type ReactElement } from 'react';
import { useBuffers, useDocument } from '../../document/context';
import type { Gesture } from '../../document/undo-history';
import { useGesture } from './use-gesture';

interface DraftInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'ref'> {
  /** The document's value. */
  value: string;
  /** Called on each key. It may leave the document alone while the text is not yet a value. */
  onType: (text: string, gesture: Gesture) => void;
  isMultiline?: boolean;
}

/**
 * A field that edits the document as it is typed in, as one undo step for each visit. It shows what was typed
 * until it loses focus or the document changes by another way, such as Undo.
 */
export function DraftInput({
  value,
  onType,
  isMultiline,
  className = '',
  ...props
}: DraftInputProps): ReactElement {
  const doc = useDocument();
  const gesture = useGesture();
  const [draft, setDraft] = useState<{ text: string; files: unknown }>();
  const isDraftCurrent = useBuffers((state) => state.files === draft?.files);

  const shared = {
    className: `input ${className}`,
    value: draft && isDraftCurrent ? draft.text : value,
    spellCheck: false,
    onChange({ target }: { target: { value: string } }) {
      const text = target.value;
      onType(text, gesture.current());
      setDraft({ text, files: doc.files });
    },
    onBlur() {
      gesture.end();
      setDraft(undefined);
    },
  };
  const { id, dir, lang, placeholder, 'aria-label': label } = props;
  return isMultiline ? (
    <textarea rows={3} {...{ id, dir, lang, placeholder }} aria-label={label} {...shared} />
  ) : (
    <input {...props} {...shared} />
  );
}
