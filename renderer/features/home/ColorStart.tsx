import { Sparkles } from 'lucide';
import { useId, useRef, useState, type ReactElement, type SubmitEvent } from 'react';
import { hexFault } from '../../../shared/color/hex';
import { inBackground } from '../../platform/notices/notices';
import { faultProps, FaultTip } from '../../platform/ui/FaultTip';
import { Icon } from '../../platform/ui/Icon';

const EXAMPLE = '#0A84FF';

export function ColorStart({ onStart }: { onStart: (color: string) => Promise<void> }): ReactElement {
  const [typed, setTyped] = useState('');
  const field = useRef<HTMLInputElement>(null);
  const tip = useId();
  const [hasFocus, setHasFocus] = useState(false);
  // A colour's name is judged by the sheet that opens, whose code is not loaded for Home.
  const fault = hexFault(typed, 'last');
  const start = (event: SubmitEvent): void => {
    event.preventDefault();
    if (fault === undefined) inBackground(onStart(typed.trim() || EXAMPLE));
    else field.current?.focus();
  };
  const hex = /^#?([\da-f]{6})$/i.exec(typed.trim())?.[1];
  return (
    <form className="brand-start seed-field" onSubmit={start}>
      <input
        type="color"
        aria-label="Pick your brand colour"
        value={hex ? `#${hex}` : EXAMPLE}
        onChange={(event) => {
          setTyped(event.target.value);
        }}
      />
      <input
        className="input mono"
        aria-label="Your brand colour"
        placeholder={EXAMPLE}
        value={typed}
        ref={field}
        spellCheck={false}
        {...faultProps(tip, fault)}
        onChange={(event) => {
          setTyped(event.target.value);
        }}
        onKeyDown={({ key }) => {
          if (key === 'Escape') setTyped('');
        }}
        onFocus={() => {
          setHasFocus(true);
        }}
        // The text stays, or the button would start from the example in its place.
        onBlur={() => {
          setHasFocus(false);
        }}
      />
      <FaultTip id={tip} field={field} fault={hasFocus ? fault : undefined} />
      <button type="submit" className="button primary">
        <Icon of={Sparkles} /> Start from a colour
      </button>
    </form>
  );
}
