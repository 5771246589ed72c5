import { useId, useState, type ReactElement } from 'react';
import { formatColor } from '../../../shared/color/notation';
import { toCss, WHITE } from '../../../shared/color/rgba';
import type { PropertyControl } from '../../../shared/formats/contract/controls';
import { useDocument } from '../../document/context';
import { setControl } from '../../document/edit';
import { Wrapping } from '../../platform/ui/Name';
import { ColorPicker } from './ColorPicker';
import type { FieldProps } from './Field';
import { readProperty } from './read-property';
import { bindingFor } from './ThemeColors';
import { ValueInput } from './ValueInput';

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
        <ValueInput
          id={field}
          value={value}
          placeholder="–"
          list={suggestions && list}
          read={(text) => readProperty(text, control, alphaOrder)}
          onValue={(typed, gesture) => {
            setControl(doc, control, typed, gesture);
          }}
          stepped={(text, steps) => {
            const [, number, unit = ''] = /^(-?\d+|)([a-z]{2})?$/.exec(text) ?? [];
            const canStep = type === 'number' && number !== undefined && (number !== '' || unit === '');
            return canStep ? `${Number(number) + steps}${unit}` : undefined;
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
