import { useId, useRef, useState, type ComponentProps, type KeyboardEvent, type ReactElement } from 'react';
import { readNumber, type NumberRules, type Reading } from '../../../shared/typed-number';
import { clamp } from '../../../shared/scene/box';
import { useBuffers, useDocument } from '../../document/context';
import type { Gesture } from '../../document/undo-history';
import { faultProps, FaultTip } from '../../platform/ui/FaultTip';

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'onKeyDown' | 'onBlur' | 'ref'>;

export interface ValueInputProps<Value> extends InputProps {
  /** The document's value. */
  value: string;
  read: (text: string) => Reading<Value>;
  onValue: (value: Value, gesture: Gesture) => void;
  /** Called once the field is left empty, so that retyping a value keeps its key where it stands. */
  onClear?: () => void;
  /** The text that an arrow key makes of the present one. `steps` is 1 or -1, and ten times that with Shift. */
  stepped?: (text: string, steps: number) => string | undefined;
}

/** What is typed from entering a field until Enter, Escape or leaving it. It is one undo step. */
interface Visit {
  gesture: Gesture;
  before: string;
  hasWritten: boolean;
}

/**
 * A field for a colour or a number. Each text that is a value is previewed at once. While the text is none, the
 * document has the value from before the typing, and not the 30 that led to 300.
 */
export function ValueInput<Value>({
  value,
  read,
  onValue,
  onClear,
  stepped,
  className = '',
  ...props
}: ValueInputProps<Value>): ReactElement {
  const doc = useDocument();
  const field = useRef<HTMLInputElement>(null);
  const tip = useId();
  const visit = useRef<Visit>(undefined);
  const [typed, setTyped] = useState<{ text: string; fault?: string; moves: number }>();
  // What is typed shows until the document changes by another way, such as Undo.
  const draft = useBuffers(() => doc.buffers.moves === typed?.moves) ? typed : undefined;
  const isEmpty = (text: string): boolean => onClear !== undefined && text.trim() === '';

  const restore = (): void => {
    const { current } = visit;
    if (!current?.hasWritten) return;
    current.hasWritten = false;
    if (doc.buffers.withdraw(current.gesture)) {
      doc.analysis.refreshControls();
      return;
    }
    // A value of the viewing is in no undo step, and a save has ended the step.
    const reading = read(current.before);
    if ('value' in reading) onValue(reading.value, current.gesture);
    else if (isEmpty(current.before)) onClear?.();
  };
  const type = (text: string): void => {
    if (!draft || !visit.current)
      visit.current = { gesture: Symbol('typing'), before: value, hasWritten: false };
    const reading = isEmpty(text) ? { fault: undefined } : read(text);
    if ('value' in reading) {
      visit.current.hasWritten = true;
      onValue(reading.value, visit.current.gesture);
    } else restore();
    setTyped({ text, fault: 'fault' in reading ? reading.fault : undefined, moves: doc.buffers.moves });
  };
  const finish = (): void => {
    if (draft && isEmpty(draft.text)) onClear?.();
    setTyped(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const next =
      direction &&
      stepped?.(draft && !draft.fault ? draft.text : value, direction * (event.shiftKey ? 10 : 1));
    if (typeof next === 'string') {
      event.preventDefault();
      type(next);
    } else if (event.key === 'Enter' && !draft?.fault) finish();
    else if (event.key === 'Escape' && draft) {
      // The next Escape closes the picker.
      event.stopPropagation();
      restore();
      setTyped(undefined);
    }
  };

  return (
    <>
      <input
        ref={field}
        className={`input ${className}`}
        spellCheck={false}
        autoComplete="off"
        {...props}
        {...faultProps(tip, draft?.fault)}
        value={draft?.text ?? value}
        onChange={({ target }) => {
          type(target.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={finish}
      />
      <FaultTip id={tip} field={field} fault={draft?.fault} />
    </>
  );
}

interface NumberInputProps extends Omit<ValueInputProps<number>, 'read' | 'stepped' | 'step'> {
  rules: NumberRules;
  step?: number;
  /** What the arrow keys start from while the field is empty. */
  fallback?: number;
}

/** A text field, since the browser's own for numbers hides what it cannot read. */
export function NumberInput({ rules, step = 1, fallback = 0, ...props }: NumberInputProps): ReactElement {
  const { min = -Infinity, max = Infinity, unit } = rules;
  return (
    <ValueInput
      inputMode="decimal"
      {...props}
      read={(text) => readNumber(text, rules)}
      stepped={(text, steps) => {
        const reading = readNumber(text, { unit });
        const from = 'value' in reading ? reading.value : fallback;
        return String(Number(clamp(from + steps * step, min, max).toFixed(6)));
      }}
    />
  );
}
