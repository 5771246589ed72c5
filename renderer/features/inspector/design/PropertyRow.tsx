import { Scan } from 'lucide';
import { useState, type ReactElement } from 'react';
import { isBinding, plainText } from '../../../../shared/formats/contract/data';
import type { Property } from '../../../../shared/formats/contract/sheet';
import { useAnalysis, useDocument } from '../../../document/context';
import { IconButton } from '../../../platform/ui/IconButton';
import { problemWithin } from '../problem-within';
import { BoundField } from './BoundField';
import { CheckField, MenuField, ToggleField } from './ChoiceFields';
import { ColorValueField } from './ColorValueField';
import { NumberField } from './NumberField';
import { TextValueField } from './TextValueField';
import { showInCode, type PropertyProps } from './use-edit';

export function PropertyView({ property }: PropertyProps): ReactElement {
  const isBound = property.value.some(isBinding);
  switch (property.type) {
    case 'number':
      return <NumberField property={property} />;
    case 'color':
      return <ColorValueField property={property} />;
    case 'text':
    case 'date':
      return <TextValueField property={property} />;
    case 'boolean':
      return isBound ? <BoundField property={property} /> : <CheckField property={property} />;
    case 'choice':
      if (!property.options?.[0]?.icon) return <MenuField property={property} />;
      return isBound ? <BoundField property={property} /> : <ToggleField property={property} />;
    case 'picture':
    case 'list':
    case 'field':
      return <BoundField property={property} />;
  }
}

/** Properties side by side, over what there is to say about them. */
export function PropertyRow({ properties }: { properties: readonly Property[] }): ReactElement {
  const withSides = properties.filter(({ sides }) => sides);
  const [showsSides, setShowsSides] = useState(() => withSides.some(({ isMixed }) => isMixed));
  return (
    <>
      <div className="design-row">
        {properties.map((property) => (
          <PropertyView key={property.label} property={property} />
        ))}
        {withSides.length > 0 && (
          <IconButton
            icon={Scan}
            className="small"
            label={`Each ${withSides[0]?.sideNoun ?? 'side'} by itself`}
            aria-pressed={showsSides}
            onClick={() => {
              setShowsSides(!showsSides);
            }}
          />
        )}
      </div>
      {showsSides &&
        withSides.map(({ label, sides = [] }) => (
          <div key={label} className="design-row sides">
            <span>{label}</span>
            {sides.map((side) => (
              <NumberField key={side.label} property={side} />
            ))}
          </div>
        ))}
      {properties.map((property) => (
        <Remarks key={property.label} property={property} isNamed={properties.length > 1} />
      ))}
    </>
  );
}

function Remarks({ property, isNamed }: PropertyProps & { isNamed: boolean }): ReactElement | null {
  const doc = useDocument();
  const { label, type, value, result, from, note, source } = property;
  const problem = useAnalysis(({ diagnostics }) => problemWithin(diagnostics, source));
  const showsResult = plainText(value) === undefined && /text|date|list/.test(type);
  if (!showsResult && !from && !note && !problem) return null;
  return (
    <div className="design-remarks">
      {showsResult && <output title={result}>{result === '' ? 'Empty with this data' : result}</output>}
      {from && (
        <button
          type="button"
          title={`Show it in ${from.source.file}`}
          onClick={() => {
            showInCode(doc, from.source);
          }}
        >
          {isNamed ? `${label} from` : 'From'} <span>{from.label}</span>
        </button>
      )}
      {note && <p>{note}</p>}
      {problem && <p className={problem.severity}>{problem.message}</p>}
    </div>
  );
}
