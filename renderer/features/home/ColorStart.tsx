import { Sparkles } from 'lucide';
import { useState, type ReactElement, type SubmitEvent } from 'react';
import { inBackground } from '../../platform/notices/notices';
import { Icon } from '../../platform/ui/Icon';

const EXAMPLE = '#0A84FF';

export function ColorStart({ onStart }: { onStart: (color: string) => Promise<void> }): ReactElement {
  const [typed, setTyped] = useState('');
  const start = (event: SubmitEvent): void => {
    event.preventDefault();
    inBackground(onStart(typed.trim() || EXAMPLE));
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
        onChange={(event) => {
          setTyped(event.target.value);
        }}
      />
      <button type="submit" className="button primary">
        <Icon of={Sparkles} /> Start from a colour
      </button>
    </form>
  );
}
