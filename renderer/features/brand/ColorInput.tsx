import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { parseBrandColor } from '../../../shared/brand/brand';
import { formatHex } from '../../../shared/color/hex';
import { BLACK } from '../../../shared/color/rgba';
import { afterFrame } from '../../platform/ui/frames';
import './fields.css';

interface ColorInputProps {
  label: string;
  value: string;
  className?: string;
  /** Called with each text that is a colour, once the frame with the typed character is out. */
  onColor: (typed: string) => void;
  /** Between the swatch and the text. */
  children?: ReactNode;
}

/** Bare hex digits get their `#`. Fewer than six are a longer colour on its way, until the field is left. */
function colorText(text: string, isFinal: boolean): string | undefined {
  const typed = text.trim().replace(/^(?=[\da-f]+$)/i, '#');
  return (isFinal || !/^#\w{0,5}$/.test(typed)) && parseBrandColor(typed) ? typed : undefined;
}

/** A swatch that opens the system's picker, and the colour as text. */
export function ColorInput({
  label,
  value,
  className = '',
  onColor,
  children,
}: ColorInputProps): ReactElement {
  // What is typed shows until the value changes by another way, such as Undo.
  const [typing, setTyping] = useState<{ text: string; over: string }>();
  if (typing && typing.over !== value)
    setTyping(colorText(typing.text, true) === value ? { ...typing, over: value } : undefined);
  const waiting = useRef<{ typed: string; cancel: () => void }>(undefined);
  // Coming back from another window leaves the cursor where it was.
  const isInOtherWindow = useRef(false);
  useEffect(() => () => waiting.current?.cancel(), []);

  const send = (typed: string | undefined): void => {
    waiting.current?.cancel();
    waiting.current = undefined;
    if (typed !== undefined) onColor(typed);
  };
  const type = (text: string): void => {
    setTyping({ text, over: value });
    waiting.current?.cancel();
    const typed = colorText(text, false);
    waiting.current =
      typed === undefined
        ? undefined
        : {
            typed,
            cancel: afterFrame(() => {
              send(typed);
            }),
          };
  };
  const finish = (): void => {
    const typed = typing && colorText(typing.text, true);
    send(typed === value ? undefined : typed);
    setTyping(undefined);
  };
  const text = typing?.text ?? value;
  const isFaulty = !/^#?[\da-f]{0,8}$/i.test(text.trim()) && !parseBrandColor(text);

  return (
    <div className={`seed-field color-input ${className}`}>
      <input
        type="color"
        aria-label={`Pick: ${label}`}
        value={formatHex(parseBrandColor(text) ?? parseBrandColor(value) ?? BLACK, 'none').toLowerCase()}
        onChange={({ target }) => {
          type(target.value.toUpperCase());
        }}
      />
      {children}
      <input
        className="input mono"
        aria-label={label}
        aria-invalid={isFaulty}
        title={isFaulty ? 'This is not a colour. Write it as #RRGGBB.' : undefined}
        placeholder="#RRGGBB"
        spellCheck={false}
        value={text}
        onFocus={({ target }) => {
          if (!isInOtherWindow.current) target.select();
        }}
        onChange={({ target }) => {
          type(target.value);
        }}
        onKeyDown={({ key }) => {
          if (key === 'Enter') finish();
        }}
        onBlur={({ target }) => {
          isInOtherWindow.current = document.activeElement === target;
          finish();
        }}
      />
    </div>
  );
}
