import { useId, type ReactElement } from 'react';
import type {
  ChecklistControl,
  ChoiceControl,
  SliderControl,
  TextControl,
  ToggleControl,
} from '../../../shared/formats/contract/controls';
import { useDocument } from '../../document/context';
import { setControl } from '../../document/edit';
import { Slider } from '../../platform/ui/Slider';
import { Wrapping } from '../../platform/ui/Name';
import { DraftInput } from './DraftInput';
import { Block, Row, type FieldProps } from './Field';
import { useDrag } from './use-drag';
import { NumberInput } from './ValueInput';

export function SliderField({ control }: FieldProps<SliderControl>): ReactElement {
  const doc = useDocument();
  const { label, min, max, step, unit } = control;
  const written = (number: number): number | string => (unit === undefined ? number : `${number}${unit}`);
  const drag = useDrag((number: number, gesture) => {
    setControl(doc, control, written(number), gesture);
  });
  const value = drag.value ?? control.value ?? control.fallback;
  return (
    <div className="control-row" title={control.help}>
      <span className="control-label">
        <Wrapping text={label} />
      </span>
      <Slider
        aria-label={label}
        {...{ min, max, step, value }}
        onChange={(event) => {
          drag.move(event.target.valueAsNumber);
        }}
        onPointerUp={drag.end}
        onKeyUp={drag.end}
        onBlur={drag.end}
      />
      <NumberInput
        className="slider-value"
        aria-label={`${label}, as a number`}
        rules={{ ...(control.limits ?? { min, max }), unit }}
        step={step}
        value={String(value)}
        onValue={(number, typing) => {
          setControl(doc, control, written(number), typing);
        }}
        // Taking out a length would pass its control to another file.
        onClear={
          unit === undefined
            ? () => {
                setControl(doc, control, undefined);
              }
            : undefined
        }
      />
      {unit && <span className="unit">{unit}</span>}
    </div>
  );
}

export function TextField({ control }: FieldProps<TextControl>): ReactElement {
  const doc = useDocument();
  const suggestions = useId();
  if (control.range)
    return (
      <Row control={control}>
        <NumberInput
          value={control.value}
          placeholder={control.placeholder}
          rules={control.range}
          onValue={(number, gesture) => {
            setControl(doc, control, String(number), gesture);
          }}
          onClear={() => {
            setControl(doc, control, undefined);
          }}
        />
      </Row>
    );
  const input = (
    <DraftInput
      value={control.value}
      placeholder={control.placeholder}
      list={control.suggestions && suggestions}
      isMultiline={control.isMultiline}
      aria-label={control.isMultiline ? control.label : undefined}
      onType={(text, gesture) => {
        setControl(doc, control, text === '' && control.canUnset ? undefined : text, gesture);
      }}
    />
  );
  if (control.isMultiline) return <Block control={control}>{input}</Block>;
  return (
    <Row control={control}>
      {input}
      {control.suggestions && (
        <datalist id={suggestions}>
          {control.suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
    </Row>
  );
}

export function ChoiceField({ control }: FieldProps<ChoiceControl>): ReactElement {
  const doc = useDocument();
  const { value = '', options } = control;
  return (
    <Row control={control}>
      <select
        className="input"
        value={value}
        onChange={(event) => {
          setControl(doc, control, event.target.value);
        }}
      >
        {!options.includes(value) && (
          <option value={value} disabled>
            {value || 'Choose…'}
          </option>
        )}
        {options.map((option, index) => (
          <option key={option} value={option}>
            {control.labels?.[index] ?? option}
          </option>
        ))}
      </select>
    </Row>
  );
}

export function ToggleField({ control }: FieldProps<ToggleControl>): ReactElement {
  const doc = useDocument();
  return (
    <label className="check" title={control.help}>
      <input
        type="checkbox"
        checked={control.value}
        onChange={(event) => {
          setControl(doc, control, event.target.checked ? (control.written ?? true) : undefined);
        }}
      />
      {control.label}
    </label>
  );
}

export function ChecklistField({ control }: FieldProps<ChecklistControl>): ReactElement {
  const doc = useDocument();
  const { value, options } = control;
  const toggle = (option: string): void => {
    const next = value.includes(option) ? value.filter((other) => other !== option) : [...value, option];
    setControl(doc, control, next.length > 0 ? next : undefined);
  };
  return (
    <Block control={control} aside={value.length === 0 && <span className="muted">Any</span>}>
      <div className="chips">
        {[...new Set([...options, ...value])].map((option) => (
          <button
            key={option}
            type="button"
            className="chip"
            aria-pressed={value.includes(option)}
            onClick={() => {
              toggle(option);
            }}
          >
            {option}
          </button>
        ))}
      </div>
    </Block>
  );
}
