import { memo, useEffect, useRef, type ReactElement } from 'react';
import { isWithin } from '../../../shared/document/pointer';
import type { Control } from '../../../shared/formats/contract/controls';
import { useAnalysis, useDocument, useSelection } from '../../document/context';
import { ActionField, WinnerLine } from './ActionField';
import { ColorField } from './ColorField';
import type { FieldProps } from './Field';
import { ListField, OutputField } from './ListField';
import { OverrideLine } from './OverrideLine';
import { GalleryField, PictureField } from './PictureFields';
import { problemWithin } from './problem-within';
import { PropertyField } from './PropertyField';
import { ChecklistField, ChoiceField, SliderField, TextField, ToggleField } from './SimpleFields';
import { TagsField } from './TagsField';
import { TranslationsField } from './TranslationsField';

function fieldFor({ control }: FieldProps<Control>): ReactElement {
  switch (control.kind) {
    case 'property':
      return <PropertyField control={control} />;
    case 'action':
      return <ActionField control={control} />;
    case 'color':
      return <ColorField control={control} />;
    case 'slider':
      return <SliderField control={control} />;
    case 'text':
      return <TextField control={control} />;
    case 'choice':
      return <ChoiceField control={control} />;
    case 'toggle':
      return <ToggleField control={control} />;
    case 'checklist':
      return <ChecklistField control={control} />;
    case 'list':
      return <ListField control={control} />;
    case 'output':
      return <OutputField control={control} />;
    case 'tags':
      return <TagsField control={control} />;
    case 'translations':
      return <TranslationsField control={control} />;
    case 'picture':
      return <PictureField control={control} />;
    case 'gallery':
      return <GalleryField control={control} />;
  }
}

function Framed({ control }: FieldProps<Control>): ReactElement {
  const doc = useDocument();
  const element = useRef<HTMLDivElement>(null);
  const selection = useSelection((state) =>
    state.selection && isWithin(state.selection.source, control.source) ? state.selection : undefined,
  );
  const problem = useAnalysis(({ diagnostics }) => problemWithin(diagnostics, control.source));

  useEffect(() => {
    if (selection && selection.origin !== 'inspector') element.current?.scrollIntoView({ block: 'nearest' });
    if (selection?.origin === 'palette')
      element.current?.querySelector<HTMLElement>('input, textarea, select, button')?.focus();
  }, [selection]);

  return (
    <div
      ref={element}
      className="control"
      data-selected={selection ? true : undefined}
      onFocus={() => {
        if (!control.setsViewing && control.kind !== 'action')
          doc.selection.select({ origin: 'inspector', source: control.source });
      }}
    >
      {fieldFor({ control })}
      <WinnerLine control={control} />
      <OverrideLine control={control} />
      {problem && <p className={`control-note ${problem.severity}`}>{problem.message}</p>}
      {!problem && control.note && <p className="control-note">{control.note}</p>}
    </div>
  );
}

/** Each edit describes every control anew, so they are compared by content. */
export const ControlView = memo(Framed, (a, b) => JSON.stringify(a.control) === JSON.stringify(b.control));
