import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { isBinding, plainText } from '../../../../shared/formats/contract/data';
import type { SizeMode } from '../../../../shared/formats/contract/sheet';
import { clamp } from '../../../../shared/scene/box';
import type { Gesture } from '../../../document/undo-history';
import { Name } from '../../../platform/ui/Name';
import { DraftInput } from '../DraftInput';
import { useDrag } from '../use-drag';
import { useGesture } from '../use-gesture';
import { ChipButton } from './Chip';
import { FieldBox } from './FieldBox';
import { useEdit, type PropertyProps } from './use-edit';

const MODES: Record<SizeMode, string> = { fixed: 'Fixed', hug: 'Hug', fill: 'Fill' };
const NUMBER = /^-?\d+(\.\d+)?$/;
/** Pixels that a press may slip before it scrubs. */
const SLACK = 3;

/** Typed, stepped by the arrow keys, or scrubbed by dragging its name. Shift makes a step ten. */
export function NumberField({ property }: PropertyProps): ReactElement {
  const edit = useEdit();
  const { label, short = label, value, result, min = -Infinity, max = Infinity, sizing, isMixed } = property;
  const write = (number: number, gesture: Gesture): void => {
    edit(property.set([String(Number(clamp(number, min, max).toFixed(3)))]), gesture);
  };
  const drag = useDrag(write);
  const steps = useGesture();
  const press = useRef<{ x: number; from: number; isScrubbing: boolean }>(undefined);
  const isEmptied = useRef(false);
  const current = Number(result) || 0;
  const written = plainText(value);

  const scrub = (event: PointerEvent): void => {
    const start = press.current;
    if (!start || (!start.isScrubbing && Math.abs(event.clientX - start.x) < SLACK)) return;
    start.isScrubbing = true;
    drag.move(clamp(start.from + Math.round(event.clientX - start.x) * (event.shiftKey ? 10 : 1), min, max));
  };
  const step = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (direction === undefined) return;
    event.preventDefault();
    write(current + direction * (event.shiftKey ? 10 : 1), steps.current());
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
        // An emptied field is reset only once it is left, so that retyping a number keeps its key where it stands.
        <span
          className="grow"
          onBlur={() => {
            if (isEmptied.current) edit(property.reset?.() ?? []);
            isEmptied.current = false;
            steps.end();
          }}
        >
          <DraftInput
            aria-label={label}
            inputMode="decimal"
            placeholder={result || (isMixed ? 'Mixed' : '–')}
            value={drag.value === undefined ? written : String(drag.value)}
            onKeyDown={step}
            onType={(text, gesture) => {
              isEmptied.current = text.trim() === '';
              if (NUMBER.test(text.trim())) write(Number(text), gesture);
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
