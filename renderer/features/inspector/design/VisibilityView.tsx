import type { ReactElement } from 'react';
import type { Visibility } from '../../../../shared/formats/contract/sheet';
import { AsWritten, Clause, matchesInWords, TestView } from './clauses';
import { useActions } from './FieldBox';
import { FieldPicker } from './FieldPicker';
import { useEdit } from './use-edit';

export function VisibilityView({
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
