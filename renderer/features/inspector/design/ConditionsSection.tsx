import { Plus, Trash2, X, type IconNode } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import type { Source } from '../../../../shared/document/pointer';
import type {
  BlockSheet,
  Condition,
  Conditions,
  Matches,
  Sentence,
  Test,
  Visibility,
} from '../../../../shared/formats/contract/sheet';
import type { FileEdit } from '../../../../shared/theme/edit';
import { useDocument } from '../../../document/context';
import { Icon } from '../../../platform/ui/Icon';
import { IconButton } from '../../../platform/ui/IconButton';
import { useActions } from './FieldBox';
import { FieldPicker } from './FieldPicker';
import { PropertyView } from './PropertyRow';
import { showInCode, useEdit } from './use-edit';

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

function matchesInWords({ count, total }: Matches): string {
  if (total > 1) return `${count} of ${total} rows`;
  return count > 0 ? 'True now' : 'Not true now';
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

function Clause({ word, children }: { word: string; children: ReactNode }): ReactElement {
  return (
    <div className="clause">
      <span>{word}</span>
      <div className="design-row">{children}</div>
    </div>
  );
}

function TestView({
  word,
  test,
  children,
}: {
  word: string;
  test: Test;
  children?: ReactNode;
}): ReactElement {
  return (
    <>
      <Clause word={word}>
        <PropertyView property={test.subject} />
        {children}
      </Clause>
      <Clause word="">
        <PropertyView property={test.comparison} />
        {test.operand && <PropertyView property={{ ...test.operand, short: '' }} />}
      </Clause>
    </>
  );
}

function AsWritten({ text, source }: { text: string; source: Source }): ReactElement {
  const doc = useDocument();
  return (
    <>
      <p className="as-written">{text}</p>
      <button
        type="button"
        className="link"
        onClick={() => {
          showInCode(doc, source);
        }}
      >
        Edit in JSON
      </button>
    </>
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

function VisibilityView({
  visibility: { property, test, written, matches },
}: {
  visibility: Visibility;
}): ReactElement {
  const [edit, actions] = [useEdit(), useActions(property)];
  const { result, source, fields = () => [], set } = property;
  const fixed = (words: string, value: string): ReactElement => (
    <button
      type="button"
      aria-pressed={result === value}
      onClick={() => {
        edit(set([value]));
      }}
    >
      {words}
    </button>
  );
  const isConditional = test !== undefined || written !== undefined;
  return (
    <div className="effect" role="group" aria-label="Show">
      <Clause word="Show">
        <div className="design-field toggles words">
          {fixed('Always', 'true')}
          {fixed('Never', 'false')}
          <FieldPicker
            label="Show when…"
            className={isConditional ? 'chosen' : ''}
            fields={fields}
            actions={actions}
            onPick={(piece) => {
              edit(set([piece]));
            }}
          >
            When…
          </FieldPicker>
        </div>
      </Clause>
      {isConditional && (
        <div className="condition">
          {test ? <TestView word="When" test={test} /> : <AsWritten text={written ?? ''} source={source} />}
          <div className="condition-foot">
            <output>{matchesInWords(matches)}</output>
          </div>
        </div>
      )}
    </div>
  );
}
