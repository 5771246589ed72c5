import { ChevronDown, ChevronRight } from 'lucide';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { isWithin } from '../../../shared/document/pointer';
import type { ControlGroup } from '../../../shared/formats/contract/controls';
import { useAnalysis, useDocument, useSelection } from '../../document/context';
import { goToProblem } from '../../document/navigation';
import { Icon } from '../../platform/ui/Icon';
import { ControlView } from './ControlView';
import { rowsIn, slicesOf, type GroupPart } from './slices';

/** In pixels: the room kept for a control that has not been drawn yet. */
const ROW_HEIGHT = 32;

export function ControlGroups({ groups }: { groups: readonly ControlGroup[] }): ReactElement {
  return (
    <WhileReadable>
      <Slices groups={groups} />
    </WhileReadable>
  );
}

/** Controls describe the last text that parsed, so they cannot edit until it parses again. */
export function WhileReadable({ children }: { children: ReactNode }): ReactElement {
  const doc = useDocument();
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
              goToProblem(doc, syntaxError);
            }}
          >
            Go to line {syntaxError.line}
          </button>
        </p>
      )}
      <div inert={syntaxError !== undefined}>{children}</div>
    </>
  );
}

function Slices({ groups }: { groups: readonly GroupPart[] }): ReactElement[] {
  return slicesOf(groups).map((parts, index) => <Slice key={index} parts={parts} isEager={index === 0} />);
}

/** A theme may have thousands of controls, so a slice is drawn only while it is near the view or holds the selection. */
function Slice({ parts, isEager }: { parts: readonly GroupPart[]; isEager: boolean }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const [place, setPlace] = useState({ isNear: false, height: rowsIn(parts) * ROW_HEIGHT });
  const holdsSelection = useSelection(
    ({ selection }) =>
      !isEager &&
      selection !== undefined &&
      parts.some(({ controls }) => controls.some(({ source }) => isWithin(selection.source, source))),
  );
  useEffect(() => {
    const target = element.current;
    if (isEager || !target) return undefined;
    const observer = new IntersectionObserver(
      (entries) => {
        setPlace({ isNear: entries.at(-1)?.isIntersecting ?? false, height: target.offsetHeight });
      },
      { root: target.closest('.inspector'), rootMargin: '100% 0px' },
    );
    observer.observe(target);
    return () => {
      observer.disconnect();
    };
  }, [isEager]);

  if (!isEager && !place.isNear && !holdsSelection)
    return <div ref={element} style={{ height: place.height }} />;
  return (
    <div ref={element}>
      {parts.map((group) =>
        group.isFolded ? (
          <FoldedGroup key={group.label} group={group} />
        ) : (
          <section
            key={group.label}
            className={group.isContinued ? 'control-group continued' : 'control-group'}
            aria-label={group.isContinued ? undefined : group.label}
          >
            {!group.isContinued && <h3>{group.label}</h3>}
            <Controls group={group} />
          </section>
        ),
      )}
    </div>
  );
}

interface GroupProps {
  group: ControlGroup;
}

function Controls({ group }: GroupProps): ReactElement[] {
  return group.controls.map((control) => (
    // A property's place moves when it is first overridden, and its field must keep the focus.
    <ControlView
      key={control.kind === 'property' ? control.help : control.source.file + control.source.pointer}
      control={control}
    />
  ));
}

function FoldedGroup({ group }: GroupProps): ReactElement {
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
      {state.isOpen && <Slices groups={[{ ...group, isFolded: false, isContinued: true }]} />}
    </section>
  );
}
