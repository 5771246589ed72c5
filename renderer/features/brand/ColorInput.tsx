import { useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { parseBrandColor } from '../../../shared/brand/brand';
import { formatHex } from '../../../shared/color/hex';
import { BLACK } from '../../../shared/color/rgba';
import { readColor } from '../../../shared/color/typed';
import { faultProps, FaultTip } from '../../platform/ui/FaultTip';
import { afterFrame } from '../../platform/ui/frames';
import './fields.css';

interface ColorInputProps {
  label: string;
  value: string;
  className?: string;
  /** Called with each text that is a colour, once the frame with the typed character is out. */
  onColor: (typed: string) => void;
  /** Called as typing starts. What it returns takes back all that was typed since. */
  remember: () => () => void;
  /** Between the swatch and the text. */
  children?: ReactNode;
}

interface Typing {
  text: string;
  /** The value that the text stands in for, and the one from before the typing. */
  over: string;
  before: string;
  restore: () => void;
}

/** The text to keep for a colour. Bare hex digits get their `#`. */
function colorText(text: string): string | undefined {
  const reading = readColor(text, 'last');
  if ('fault' in reading) return undefined;
  const typed = text.trim().replace(/^(?=[\da-f]+$)/i, '#');
  return parseBrandColor(typed) ? typed : formatHex(reading.value, 'last');
}

/** A swatch that opens the system's picker, and the colour as text. */
export function ColorInput({
  label,
  value,
  className = '',
  onColor,
  remember,
  children,
}: ColorInputProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const tip = useId();
  // What is typed shows until the value changes by another way, such as Undo.
  const [typing, setTyping] = useState<Typing>();
  if (typing && typing.over !== value)
    setTyping(
      [colorText(typing.text), typing.before].includes(value) ? { ...typing, over: value } : undefined,
    );
  const cancelWaiting = useRef<() => void>(undefined);
  const hasSent = useRef(false);
  // Coming back from another window leaves the cursor where it was.
  const isInOtherWindow = useRef(false);
  useEffect(() => () => cancelWaiting.current?.(), []);

  /** Without a colour, it goes back to how things were before the typing. */
  const send = (color: string | undefined, { restore }: Typing): void => {
    cancelWaiting.current?.();
    if (color !== undefined) onColor(color);
    else if (hasSent.current) restore();
    hasSent.current = color !== undefined;
  };
  const type = (text: string): void => {
    const next = { ...(typing ?? { before: value, restore: remember() }), text, over: value };
    if (!typing) hasSent.current = false;
    setTyping(next);
    cancelWaiting.current?.();
    cancelWaiting.current = afterFrame(() => {
      // Three digits are a longer colour on its way, until the field is left.
      send(/^#?[\da-f]{3}$/i.test(text.trim()) ? undefined : colorText(text), next);
    });
  };
  const finish = (color: string | undefined): void => {
    if (typing && color !== value) send(color, typing);
    cancelWaiting.current?.();
    setTyping(undefined);
  };
  const text = typing?.text ?? value;
  const reading = typing && readColor(text, 'last');
  const fault = reading && 'fault' in reading ? reading.fault : undefined;

  return (
    <div className={`seed-field color-input ${className}`}>
      <input
        type="color"
        aria-label={`Pick: ${label}`}
        value={formatHex(parseBrandColor(colorText(text) ?? value) ?? BLACK, 'none').toLowerCase()}
        onChange={({ target }) => {
          type(target.value.toUpperCase());
        }}
        onBlur={() => {
          finish(colorText(text));
        }}
      />
      {children}
      <input
        className="input mono"
        aria-label={label}
        ref={field}
        {...faultProps(tip, fault)}
        placeholder="#RRGGBB"
        spellCheck={false}
        value={text}
        onFocus={({ target }) => {
          if (!isInOtherWindow.current) target.select();
        }}
        onChange={({ target }) => {
          type(target.value);
        }}
        onKeyDown={(event) => {
          // With a fault, Enter must not send the form that the field is in.
          if (event.key === 'Enter' && fault !== undefined) event.preventDefault();
          else if (event.key === 'Enter') finish(colorText(text));
          else if (event.key === 'Escape' && typing) {
            event.stopPropagation();
            finish(undefined);
          }
        }}
        onBlur={({ target }) => {
          isInOtherWindow.current = document.activeElement === target;
          finish(colorText(text));
        }}
      />
      <FaultTip id={tip} field={field} fault={fault} />
    </div>
  );
}
