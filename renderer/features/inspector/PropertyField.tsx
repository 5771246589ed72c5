import { useId, useState, type ReactElement } from 'react';
import { formatColor } from '../../../shared/color/notation';
import { toCss, WHITE } from '../../../shared/color/rgba';
import type { JsonValue } from '../../../shared/document/json-value';
import type { PropertyControl } from '../../../shared/formats/contract/controls';
import { useDocument } from '../../document/context';
import { setControl } from '../../document/edit';
import { Wrapping } from '../../platform/ui/Name';
import { ColorPicker } from './ColorPicker';
import { DraftInput } from './DraftInput';
import type { FieldProps } from './Field';
import { bindingFor } from './ThemeColors';

/** Takes a value or an expression, and shows what that comes to and where it is from. */
export function PropertyField({ control }: FieldProps<PropertyControl>): ReactElement {
  const doc = useDocument();
  const { label, value, type, color, result, origins, suggestions, notation } = control;
  const [field, list] = [useId(), useId()];
  const [isPicking, setPicking] = useState(false);
  const { alphaOrder } = doc.design;

  return (
    <>
      <div className="control-row property" title={control.help}>
        <label className="control-label" htmlFor={field}>
          <Wrapping text={label} />
        </label>
        {type === 'color' && (
          <button
            type="button"
            className="swatch checkered"
            aria-label={`Pick ${label}`}
            aria-expanded={isPicking}
            onClick={() => {
              setPicking(!isPicking);
            }}
          >
            {color && <span style={{ background: toCss(color) }} />}
          </button>
        )}
        <DraftInput
          id={field}
          value={value}
          placeholder="–"
          list={suggestions && list}
          autoComplete="off"
          onType={(text, gesture) => {
            setControl(
              doc,
              control,
              text === '' && control.canUnset ? undefined : typed(text, type),
              gesture,
            );
          }}
          onKeyDown={(event) => {
            const [, number, unit = ''] = /^(-?\d*)([a-z]{2})?$/.exec(value) ?? [];
            const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
            if (type !== 'number' || step === undefined || number === undefined || (unit && !number)) return;
            event.preventDefault();
            setControl(
              doc,
              control,
              typed(`${Number(number) + step * (event.shiftKey ? 10 : 1)}${unit}`, type),
            );
          }}
        />
        {suggestions && (
          <datalist id={list}>
            {[...new Set(suggestions)].map((text) => (
              <option key={text} value={text} />
            ))}
          </datalist>
        )}
      </div>
      {(origins.length > 0 || result !== undefined) && (
        <p className="provenance">
          {result !== undefined && <output title={result}>= {result === '' ? '(empty)' : result}</output>}
          {origins.map(({ label: place, source }, index) => (
            <button
              key={index}
              type="button"
              className="link"
              title={`Show it in ${source.file}`}
              onClick={() => {
                doc.selection.select({ origin: 'palette', source });
              }}
            >
              {place}
            </button>
          ))}
        </p>
      )}
      {isPicking && (
        <ColorPicker
          color={color ?? WHITE}
          alphaOrder={alphaOrder}
          binding={bindingFor(doc, control)}
          onChange={(picked, gesture) => {
            // A variable that stops following another gets a colour's own field, whose picker must be open too.
            doc.panes.set({ openPicker: control.source });
            setControl(doc, control, formatColor(picked, alphaOrder, notation), gesture);
          }}
        />
      )}
    </>
  );
}

/** Anything else stays text, which may be an expression. */
function typed(text: string, type: PropertyControl['type']): JsonValue {
  if (type === 'number' && /^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  return type === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text;
}
