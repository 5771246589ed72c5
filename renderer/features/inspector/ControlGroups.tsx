import { ChevronDown, ChevronRight } from 'lucide';
import { useState, type ReactElement } from 'react';
import { isWithin } from '../../../shared/document/pointer';
import type { ControlGroup } from '../../../shared/formats/contract/controls';
import { goToProblem } from '../problems/navigation';
import { useAnalysis } from '../../document/analysis';
import { useSelection } from '../../document/selection';
import type { Session } from '../../document/theme-store';
import { Icon } from '../../platform/ui/Icon';
import { ControlView } from './ControlView';

export function ControlGroups({
  session,
  groups,
}: {
  session: Session;
  groups: readonly ControlGroup[];
}): ReactElement {
  const syntaxError = useAnalysis((state) => state.syntaxError);
  return (
    <>
      {syntaxError && (
        <p className="paused">
          The controls wait until the JSON can be read.{' '}
          <button
            type="button"
            className="link"
            onClick={() => {
              goToProblem(syntaxError);
            }}
          >
            Go to line {syntaxError.line}
          </button>
        </p>
      )}
      <div inert={syntaxError !== undefined}>
        {groups.map((group) =>
          group.isFolded ? (
            <FoldedGroup key={group.label} {...{ session, group }} />
          ) : (
            <section key={group.label} className="control-group" aria-label={group.label}>
              <h3>{group.label}</h3>
              <Controls {...{ session, group }} />
            </section>
          ),
        )}
      </div>
    </>
  );
}

interface GroupProps {
  session: Session;
  group: ControlGroup;
}

function Controls({ session, group }: GroupProps): ReactElement[] {
  return group.controls.map((control) => (
    // A property's place moves when it is first overridden, and its field must keep the focus.
    <ControlView
      key={control.kind === 'property' ? control.help : control.source.file + control.source.pointer}
      control={control}
      session={session}
    />
  ));
}

function FoldedGroup({ session, group }: GroupProps): ReactElement {
  const selected = useSelection(({ selection }) =>
    selection && group.controls.some(({ source }) => isWithin(selection.source, source))
      ? selection
      : undefined,
  );
  // A selection opens it, and it then stays as the designer leaves it.
  const [state, setState] = useState({ isOpen: selected !== undefined, selected });
  if (selected && selected !== state.selected) setState({ isOpen: true, selected });
  return (
    <section className="folded-group" aria-label={group.label}>
      <h3>
        <button
          type="button"
          aria-expanded={state.isOpen}
          onClick={() => {
            setState({ isOpen: !state.isOpen, selected });
          }}
        >
          <Icon of={state.isOpen ? ChevronDown : ChevronRight} size={14} /> {group.label}
        </button>
      </h3>
      {state.isOpen && <Controls {...{ session, group }} />}
    </section>
  );
}
