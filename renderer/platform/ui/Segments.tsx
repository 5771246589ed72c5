import type { ReactElement } from 'react';

interface SegmentsProps<Option extends string> {
  label: string;
  options: readonly Option[];
  value: Option;
  onChange: (option: Option) => void;
}

/** A few choices in a row, one of them in force. */
export function Segments<Option extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentsProps<Option>): ReactElement {
  return (
    <div className="segments" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => {
            onChange(option);
          }}
        >
          {option}
        </button>
      ))}
    </div>
  );
}
