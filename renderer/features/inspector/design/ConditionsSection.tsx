import { Plus, Trash2, X, type IconNode } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import type { BlockSheet, Condition, Conditions, Sentence } from '../../../../shared/formats/contract/sheet';
import type { FileEdit } from '../../../../shared/theme/edit';
import { Icon } from '../../../platform/ui/Icon';
import { IconButton } from '../../../platform/ui/IconButton';
import { AsWritten, Clause, matchesInWords, TestView } from './clauses';
import { FieldPicker } from './FieldPicker';
import { PropertyView } from './PropertyRow';
import { useEdit } from './use-edit';
import { VisibilityView } from './VisibilityView';

export function ConditionsSection({
  conditions,
  visibility,
}: Pick<BlockSheet, 'conditions' | 'visibility'>): ReactElement {
  const edit = useEdit();
  return (
    <div className="design-section" role="group" aria-label="Conditions section">
      <div className="design-title">
        <h3>Conditions</h3>
        {conditions && (
          <FieldPicker
            label="Add a condition"
            className="icon-button small"
            fields={conditions.fields}
            onPick={(piece) => {
              edit(conditions.add(piece));
            }}
          >
            <Icon of={Plus} />
          </FieldPicker>
        )}
      </div>
      {conditions?.list.map((condition, index) => (
        <ConditionCard
          key={index}
          name={`Condition ${index + 1}`}
          condition={condition}
          fields={conditions.fields}
        />
      ))}
      <VisibilityView visibility={visibility} />
    </div>
  );
}

function RemoveButton({
  label,
  icon = X,
  remove,
}: {
  label: string;
  icon?: IconNode;
  remove: (() => FileEdit[]) | undefined;
}): ReactNode {
  const edit = useEdit();
  return (
    remove && (
      <IconButton
        icon={icon}
        className="small"
        label={label}
        onClick={({ currentTarget }) => {
          // The button is about to go, and the focus must not go with it.
          currentTarget.closest('.design-section')?.querySelector('button')?.focus();
          edit(remove());
        }}
      />
    )
  );
}

function SentenceView({ sentence: { tests, effects } }: { sentence: Sentence }): ReactElement {
  return (
    <>
      {tests.map((test) => (
        <TestView key={test.joiner} word={test.joiner} test={test}>
          <RemoveButton label={`Remove the “${test.joiner}” test`} remove={test.remove} />
        </TestView>
      ))}
      {effects.map(({ target, value, remove }, index) => (
        <div key={index} className="effect">
          <Clause word="set">
            <PropertyView property={target} />
            <RemoveButton label={`Remove change ${index + 1}`} remove={remove} />
          </Clause>
          <Clause word="to">
            <PropertyView property={value} />
          </Clause>
        </div>
      ))}
    </>
  );
}

interface ConditionCardProps extends Pick<Conditions, 'fields'> {
  name: string;
  condition: Condition;
}

function ConditionCard({ name, condition, fields }: ConditionCardProps): ReactElement {
  const edit = useEdit();
  const { content, source, sharing, matches, remove } = condition;
  const sentence = typeof content === 'string' ? undefined : content;
  return (
    <div className="condition" role="group" aria-label={name}>
      {typeof content === 'string' ? (
        <AsWritten text={content} source={source} />
      ) : (
        <SentenceView sentence={content} />
      )}
      {sharing && <p className="muted">{sharing}</p>}
      <div className="condition-foot">
        <output>{matchesInWords(matches)}</output>
        {sentence?.additions.map(({ joiner, add }) => (
          <FieldPicker
            key={joiner}
            label={`Add an “${joiner}” test`}
            className="quiet-button"
            fields={fields}
            onPick={(piece) => {
              edit(add(piece));
            }}
          >
            +{joiner}
          </FieldPicker>
        ))}
        {sentence && (
          <button
            type="button"
            className="quiet-button"
            aria-label="Also set another property"
            onClick={() => {
              edit(sentence.addEffect());
            }}
          >
            +set
          </button>
        )}
        <RemoveButton label={`Remove ${name.toLowerCase()}`} icon={Trash2} remove={remove} />
      </div>
    </div>
  );
}
