import { Eye, FolderPlus, LoaderCircle } from 'lucide';
import { useState, type ReactElement } from 'react';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { count } from '../../../shared/wording';
import type { BrandDocument } from '../../document/brand/brand-document';
import { hintFor } from '../../platform/commands';
import { choosePath } from '../../platform/dialogs/choose-path';
import { useStoreState } from '../../platform/store';
import { Button } from '../../platform/ui/Button';
import { Icon } from '../../platform/ui/Icon';
import { ProblemCount } from '../../platform/ui/ProblemCount';
import { Segments } from '../../platform/ui/Segments';
import { addMember, applyBrand } from '../../workspace/brands';
import { useWorkspace } from '../../workspace/context';
import { BrandPane } from './BrandPane';
import { MemberTile } from './MemberTile';
import './board.css';

const SIDES = ['Before', 'After'] as const;
type Side = (typeof SIDES)[number];

/** A brand's tab: its colours, logo and fonts, and every member as they make it look. */
export function Board({ doc }: { doc: BrandDocument }): ReactElement {
  const workspace = useWorkspace();
  const { members, draft, busy, failure } = useStoreState(doc, (state) => state);
  // Looking back holds for one change only, so that the next one shows.
  const [lookedBackFrom, setLookedBackFrom] = useState<unknown>();
  const side: Side = draft && draft === lookedBackFrom ? 'Before' : 'After';
  const add = async (): Promise<void> => {
    await choosePath({ kind: 'folder', title: 'Add the theme in this folder' }, undefined, (path) =>
      addMember(workspace, doc, path),
    );
  };
  const addButton = (
    <Button className="small" disabled={busy !== undefined} onPress={add}>
      <Icon of={FolderPlus} /> Add a theme…
    </Button>
  );

  return (
    <>
      <main className="board" aria-busy={busy !== undefined}>
        <BrandPane doc={doc} />
        <section className="pane" aria-label="Themes">
          <div className="pane-bar board-bar" data-previewing={draft ? true : undefined}>
            <p className="grow" role="status">
              {busy !== undefined && <Icon of={LoaderCircle} className="spinning" />}
              {busy === undefined && draft && <Icon of={Eye} />}
              <span>
                {busy ??
                  (draft
                    ? 'A preview. Nothing is written until you apply it.'
                    : count(members.length, 'theme'))}
              </span>
            </p>
            {draft ? (
              <>
                <Segments
                  label="Compare"
                  options={SIDES}
                  value={side}
                  onChange={(chosen) => {
                    setLookedBackFrom(chosen === 'Before' ? draft : undefined);
                  }}
                />
                <Button
                  className="small"
                  disabled={busy !== undefined}
                  onPress={() => {
                    doc.discard();
                  }}
                >
                  Discard
                </Button>
                <Button
                  isPrimary
                  className="small"
                  title={hintFor('save')}
                  disabled={busy !== undefined}
                  onPress={() => applyBrand(workspace, doc)}
                >
                  Apply
                </Button>
              </>
            ) : (
              addButton
            )}
          </div>
          {failure && (
            <p className="board-failure dialog-text" role="alert">
              The brand can no longer be read, so this is how it last was. {failure.message}
            </p>
          )}
          <div className="board-stage">
            {members.length === 0 && (
              <div className="empty">
                <p>This brand has no themes yet. One that you add takes its colours, logo and fonts.</p>
                {addButton}
              </div>
            )}
            <ul className="board-tiles">
              {members.map((member) => (
                <MemberTile
                  key={member.path}
                  doc={doc}
                  member={member}
                  draft={side === 'After' ? draft : undefined}
                />
              ))}
            </ul>
          </div>
        </section>
      </main>
      <BoardStatus doc={doc} />
    </>
  );
}

function BoardStatus({ doc }: { doc: BrandDocument }): ReactElement {
  const members = useStoreState(doc, (state) => state.members);
  const name = useStoreState(doc, () => doc.name);
  const examined = useStoreState(doc.problems, (state) => state.examined);
  // A member that cannot be read counts as an error.
  const lists = members.map(({ path, failure }): readonly Pick<Diagnostic, 'severity'>[] | undefined =>
    failure
      ? (failure.diagnostics ?? [{ severity: 'error' }])
      : examined.get(path)?.isWhole
        ? examined.get(path)?.problems
        : undefined,
  );
  return (
    <footer className="status-bar board-status">
      <h1 className="visually-hidden">{name}</h1>
      {lists.includes(undefined) ? (
        <span>Checking…</span>
      ) : (
        <ProblemCount problems={lists.flatMap((list) => list ?? [])} always={['error', 'warning']} />
      )}
      <span className="theme-facts" title={doc.folder}>
        Brand · folder {doc.folder.split(/[/\\]/).at(-1)}
      </span>
    </footer>
  );
}
