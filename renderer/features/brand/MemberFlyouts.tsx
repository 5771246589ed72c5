// A member's overrides and problems, each behind its count.
import { ArrowRight, CircleCheck, Pin, TriangleAlert } from 'lucide';
import { useCallback, useEffect, useSyncExternalStore, type ReactElement } from 'react';
import type { Override } from '../../../shared/brand/member';
import { toCss } from '../../../shared/color/rgba';
import { count } from '../../../shared/wording';
import type { BrandDocument } from '../../document/brand/brand-document';
import { nameOf, type BrandMember, type MemberTheme } from '../../document/brand/members';
import { useDialogs } from '../../platform/dialogs/dialogs';
import { inBackground } from '../../platform/notices/notices';
import { useStoreState } from '../../platform/store';
import { Button } from '../../platform/ui/Button';
import { Flyout } from '../../platform/ui/Flyout';
import { Icon } from '../../platform/ui/Icon';
import { ProblemCount, SEVERITIES } from '../../platform/ui/ProblemCount';
import { ProblemLink, SEVERITY_ICONS } from '../../platform/ui/ProblemLink';
import { openAt, resetOverrides, tabOf } from '../../workspace/brands';
import { useWorkspace } from '../../workspace/context';

const MOST_PROBLEMS = 20;

interface FlyoutProps {
  doc: BrandDocument;
  member: BrandMember;
}

export function OverridesFlyout({
  doc,
  member,
  overrides,
}: FlyoutProps & { overrides: readonly Override[] }): ReactElement | null {
  const workspace = useWorkspace();
  if (overrides.length === 0) return null;
  const reset = (some: readonly Override[]): Promise<void> =>
    resetOverrides(
      workspace,
      doc,
      member,
      some.map(({ key }) => key),
    );
  return (
    <Flyout
      label={`Overrides in ${nameOf(member)}`}
      button={
        <>
          <Icon of={Pin} size={14} className="override-sign" /> {count(overrides.length, 'override')}
        </>
      }
    >
      <div className="flyout-heading">
        <h3>Kept when the brand changes</h3>
        {overrides.length > 1 && (
          <Button className="small" onPress={() => reset(overrides)}>
            Reset all
          </Button>
        )}
      </div>
      <ul className="member-overrides">
        {overrides.map((override) => (
          <li key={override.key}>
            <span>
              {override.name} {override.half && <span className="muted">{override.half}</span>}
              <span className="override-values muted">
                <Value of={override.own} /> <Icon of={ArrowRight} size={12} />
                <span className="visually-hidden">The brand has</span> <Value of={override.brand} />
              </span>
            </span>
            <Button className="small" aria-label={`Reset ${override.name}`} onPress={() => reset([override])}>
              Reset
            </Button>
          </li>
        ))}
      </ul>
    </Flyout>
  );
}

function Value({ of: { text, color } }: { of: Override['own'] }): ReactElement {
  return (
    <>
      {color && <span className="color-chip" style={{ background: toCss(color) }} />}
      <span className="mono">{text}</span>
    </>
  );
}

export function ProblemsFlyout({
  doc,
  member,
  theme,
  caveats,
}: FlyoutProps & { theme: MemberTheme; caveats: readonly string[] }): ReactElement {
  const workspace = useWorkspace();
  const tab = useStoreState(workspace, () => tabOf(workspace, member));
  const files = useSyncExternalStore(
    useCallback((onChange) => tab?.buffers.subscribe(onChange) ?? (() => undefined), [tab]),
    () => tab?.files,
  );
  const isPreviewing = useStoreState(doc, () => doc.isEdited);
  const isPaused = useDialogs(({ stack }) => stack.length > 0) || isPreviewing;
  useEffect(() => {
    // The audit would hold up a publish, or the keys of a change that is being tried.
    if (isPaused) return undefined;
    const wanted = new AbortController();
    doc.problems.examine({ member, theme, tab }, wanted.signal);
    return () => {
      wanted.abort();
    };
  }, [doc, member, theme, tab, files, isPaused]);
  const found = useStoreState(doc.problems, ({ examined }) => examined.get(member.path));
  // What was found is about the applied brand, and not about the change that the picture shows.
  const { problems = [], isWhole } = (isPreviewing ? undefined : found) ?? {};
  if (!isWhole && problems.length + caveats.length === 0)
    return <span className="member-fine muted">{isPaused ? 'Not checked yet' : 'Checking…'}</span>;
  if (problems.length + caveats.length === 0)
    return (
      <span className="member-fine muted">
        <Icon of={CircleCheck} size={14} /> No problems
      </span>
    );
  const listed = SEVERITIES.flatMap((wanted) => problems.filter(({ severity }) => severity === wanted));
  const gravest = listed[0]?.severity ?? 'warning';
  return (
    <Flyout
      label={`Problems in ${nameOf(member)}`}
      button={
        <>
          <Icon of={SEVERITY_ICONS[gravest]} size={14} className={gravest} />
          {listed.length > 0 ? <ProblemCount problems={problems} /> : count(caveats.length, 'note')}
          {!isWhole && ' so far'}
        </>
      }
    >
      <ul className="member-problems">
        {caveats.map((caveat) => (
          <li key={caveat} className="member-caveat">
            <Icon of={TriangleAlert} className="warning" /> {caveat}
          </li>
        ))}
        {listed.slice(0, MOST_PROBLEMS).map((problem, index) => (
          <li key={index}>
            <ProblemLink
              problem={problem}
              onFollow={() => {
                inBackground(openAt(workspace, member, problem));
              }}
            />
          </li>
        ))}
      </ul>
      {listed.length > MOST_PROBLEMS && (
        <p className="muted">Open the theme for the other {listed.length - MOST_PROBLEMS}.</p>
      )}
    </Flyout>
  );
}
