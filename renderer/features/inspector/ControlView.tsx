import { memo, useEffect, useRef, type ReactElement } from 'react';
import { isWithin } from '../../../shared/document/pointer';
import type { Control } from '../../../shared/formats/contract/controls';
import { useAnalysis } from '../../document/analysis';
import { select, useSelection } from '../../document/selection';
import { ActionField, WinnerLine } from './Actions';
import { ColorField } from './ColorField';
import type { FieldProps } from './Field';
import { ListField, OutputField } from './ListField';
import { GalleryField, PictureField } from './PictureFields';
import { problemWithin } from './problem-within';
import { PropertyField } from './PropertyField';
import { ChecklistField, ChoiceField, SliderField, TextField, ToggleField } from './SimpleFields';
import { TagsField } from './TagsField';
import { TranslationsField } from './TranslationsField';

function fieldFor({ control, session }: FieldProps<Control>): ReactElement {
  switch (control.kind) {
    case 'property':
      return <PropertyField control={control} session={session} />;
    case 'action':
      return <ActionField control={control} session={session} />;
    case 'color':
      return <ColorField control={control} session={session} />;
    case 'slider':
      return <SliderField control={control} session={session} />;
    case 'text':
      return <TextField control={control} session={session} />;
    case 'choice':
      return <ChoiceField control={control} session={session} />;
    case 'toggle':
      return <ToggleField control={control} session={session} />;
    case 'checklist':
      return <ChecklistField control={control} session={session} />;
    case 'list':
      return <ListField control={control} session={session} />;
    case 'output':
      return <OutputField control={control} session={session} />;
    case 'tags':
      return <TagsField control={control} session={session} />;
    case 'translations':
      return <TranslationsField control={control} session={session} />;
    case 'picture':
      return <PictureField control={control} session={session} />;
    case 'gallery':
      return <GalleryField control={control} session={session} />;
  }
}

function Framed({ control, session }: FieldProps<Control>): ReactElement {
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
          select({ origin: 'inspector', source: control.source });
      }}
    >
      {fieldFor({ control, session })}
      <WinnerLine control={control} />
      {problem && <p className={`control-note ${problem.severity}`}>{problem.message}</p>}
      {!problem && control.note && <p className="control-note">{control.note}</p>}
    </div>
  );
}

/** Each edit describes every control anew, so they are compared by content. */
export const ControlView = memo(
  Framed,
  (a, b) => a.session === b.session && JSON.stringify(a.control) === JSON.stringify(b.control),
);
