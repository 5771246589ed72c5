import { useRef, type PointerEvent, type ReactElement } from 'react';
import { isBinding, plainText } from '../../../../shared/formats/contract/data';
import type { SizeMode } from '../../../../shared/formats/contract/sheet';
import { clamp } from '../../../../shared/scene/box';
import type { Gesture } from '../../../document/undo-history';
import { Name } from '../../../platform/ui/Name';
import { useDrag } from '../use-drag';
import { NumberInput } from '../ValueInput';
import { ChipButton } from './Chip';
import { FieldBox } from './FieldBox';
import { useEdit, type PropertyProps } from './use-edit';

const MODES: Record<SizeMode, string> = { fixed: 'Fixed', hug: 'Hug', fill: 'Fill' };
/** Pixels that a press may slip before it scrubs. */
const SLACK = 3;

/** Typed, stepped by the arrow keys, or scrubbed by dragging its name. Shift makes a step ten. */
export function NumberField({ property }: PropertyProps): ReactElement {
  const edit = useEdit();
  const { label, short = label, value, result, min = -Infinity, max = Infinity, sizing, isMixed } = property;
  const write = (number: number, gesture: Gesture): void => {
    edit(property.set([String(Number(number.toFixed(6)))]), gesture);
  };
  const drag = useDrag(write);
  const press = useRef<{ x: number; from: number; isScrubbing: boolean }>(undefined);
  const current = Number(result) || 0;
  const written = plainText(value);

  const scrub = (event: PointerEvent): void => {
    const start = press.current;
    if (!start || (!start.isScrubbing && Math.abs(event.clientX - start.x) < SLACK)) return;
    start.isScrubbing = true;
    drag.move(clamp(start.from + Math.round(event.clientX - start.x) * (event.shiftKey ? 10 : 1), min, max));
  };

  return (
    <FieldBox property={property} className="number">
      {short !== '' && (
        <span
          className="field-name scrubber"
          title={`${label}: drag to change`}
          onPointerDown={(event) => {
            if (event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            press.current = { x: event.clientX, from: current, isScrubbing: false };
          }}
          onPointerMove={scrub}
          onLostPointerCapture={({ currentTarget }) => {
            if (press.current?.isScrubbing) drag.end();
            else currentTarget.parentElement?.querySelector('input')?.select();
            press.current = undefined;
          }}
        >
          <Name text={short} />
        </span>
      )}
      {written === undefined ? (
        <span className="pieces" title={`${label}: ${result}`}>
          {value.filter(isBinding).map((binding, index) => (
            <ChipButton
              key={index}
              property={property}
              binding={binding}
              onChange={(piece, gesture) => {
                const next = value.map((old) => (old === binding ? piece : old));
                edit(property.set(piece === '' ? [String(current)] : next), gesture);
              }}
            />
          ))}
        </span>
      ) : (
        <span className="grow">
          <NumberInput
            aria-label={label}
            placeholder={result || (isMixed ? 'Mixed' : '–')}
            value={drag.value === undefined ? written : String(drag.value)}
            rules={{ min, max }}
            fallback={current}
            onValue={write}
            onClear={() => {
              edit(property.reset?.() ?? []);
            }}
          />
        </span>
      )}
      {sizing && (
        <select
          aria-label={`${label} sizing`}
          value={sizing.mode ?? ''}
          onChange={({ target }) => {
            const mode = sizing.modes.find((each) => each === target.value);
            if (mode) edit(sizing.set(mode));
          }}
        >
          {!sizing.mode && <option value="">–</option>}
          {sizing.modes.map((mode) => (
            <option key={mode} value={mode}>
              {MODES[mode]}
            </option>
          ))}
        </select>
      )}
    </FieldBox>
  );
}
