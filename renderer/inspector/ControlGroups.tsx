import type { ReactElement } from 'react';
import type { ControlGroup } from '../../shared/formats/controls';
import { goToProblem } from '../problems/navigation';
import { useAnalysis } from '../theme/analysis';
import type { Session } from '../theme/theme-store';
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
        {groups.map(({ label, controls }) => (
          <section key={label} className="control-group" aria-label={label}>
            <h3>{label}</h3>
            {controls.map((control) => (
              // A property's place moves when it is first overridden, and its field must keep the focus.
              <ControlView
                key={
                  control.kind === 'property' ? control.help : control.source.file + control.source.pointer
                }
                control={control}
                session={session}
              />
            ))}
          </section>
        ))}
      </div>
    </>
  );
}
