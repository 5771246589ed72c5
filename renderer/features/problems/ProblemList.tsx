import { ChevronRight } from 'lucide';
import { useMemo, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { count, formatNumber } from '../../../shared/wording';
import { useDocument, usePanes } from '../../document/context';
import { goToProblem, type Problem } from '../../document/navigation';
import { Icon } from '../../platform/ui/Icon';
import { ProblemLink } from '../../platform/ui/ProblemLink';
import { groupsOf, type ProblemGroup } from './groups';

/** With more problems than these, the groups start folded as an overview, but for those of errors. */
const MOST_UNFOLDED = 20;
/** How many of a group are drawn at first, and how many more each time. Thousands thus cost no more than dozens. */
const [FIRST_ROWS, MORE_ROWS] = [20, 100];
const ROWS = '.problem-group > button, .problem-link, .problem-more';

interface ListProps {
  problems: readonly Problem[];
  fixesFor: (problem: Problem) => ReactNode;
}

export function ProblemList({ problems, fixesFor }: ListProps): ReactElement {
  const active = usePanes((state) => state.activeFile);
  const groups = useMemo(() => groupsOf(problems, active), [problems, active]);
  const isShort = groups.length === 1 || problems.length <= MOST_UNFOLDED;
  return (
    <ul onKeyDown={moveFocus}>
      {groups.map((group) => (
        <Group
          key={group.id}
          group={group}
          startsOpen={isShort || group.severity === 'error'}
          fixesFor={fixesFor}
        />
      ))}
    </ul>
  );
}

/** The keys of a tree: Up, Down, Home and End go from row to row, Left folds or goes to the heading, and Right unfolds. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget, target, altKey, ctrlKey, metaKey } = event;
  const rows = [...currentTarget.querySelectorAll<HTMLElement>(ROWS)];
  const at = rows.findIndex((row) => row.parentElement?.contains(target as Node));
  const row = rows[at];
  if (!row || altKey || ctrlKey || metaKey) return;
  const heading = rows
    .slice(0, at + 1)
    .reverse()
    .find((each) => each.hasAttribute('aria-expanded'));
  const toggler = { true: 'ArrowLeft', false: 'ArrowRight' }[row.getAttribute('aria-expanded') ?? ''];
  const next = {
    ArrowDown: rows[at + 1] ?? row,
    ArrowUp: rows[at - 1] ?? row,
    Home: rows[0],
    End: rows.at(-1),
    ArrowLeft: heading,
    ArrowRight: row === heading ? rows[at + 1] : row,
  }[key];
  if (key === toggler) row.click();
  else if (next) next.focus();
  else return;
  event.preventDefault();
}

function Group({
  group: { title, severity, problems },
  startsOpen,
  fixesFor,
}: Pick<ListProps, 'fixesFor'> & { group: ProblemGroup<Problem>; startsOpen: boolean }): ReactElement {
  const doc = useDocument();
  const [choice, setChoice] = useState<boolean>();
  const [most, setMost] = useState(FIRST_ROWS);
  const isOpen = choice ?? startsOpen;
  const shown = isOpen ? problems.slice(0, most) : [];
  const rest = problems.length - shown.length;
  return (
    <>
      <li className="problem-group">
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => {
            setChoice(!isOpen);
            setMost(FIRST_ROWS);
          }}
        >
          <Icon of={ChevronRight} size={13} />
          <span className="grow">{title}</span>{' '}
          <span className={severity}>{count(problems.length, severity)}</span>
        </button>
      </li>
      {shown.map((problem, index) => (
        <li key={index}>
          <ProblemLink
            problem={problem}
            onFollow={() => {
              setChoice(true);
              goToProblem(doc, problem);
            }}
          />
          {fixesFor(problem)}
        </li>
      ))}
      {isOpen && rest > 0 && (
        <li>
          <button
            type="button"
            className="problem-more link"
            onClick={({ currentTarget }) => {
              // The reading goes on from the last row, above the new ones.
              currentTarget.parentElement?.previousElementSibling?.querySelector('button')?.focus();
              setMost(most + MORE_ROWS);
            }}
          >
            {rest > MORE_ROWS
              ? `Show ${MORE_ROWS} more of the other ${formatNumber(rest)}`
              : `Show ${rest} more`}
          </button>
        </li>
      )}
    </>
  );
}
