import { Ellipsis, FileWarning, FolderSearch } from 'lucide';
import { useRef, type ReactElement } from 'react';
import type { Brand } from '../../../shared/brand/brand';
import type { Failure } from '../../../shared/errors';
import { ThemePicture } from '../../canvas/ThemePicture';
import type { BrandDocument } from '../../document/brand/brand-document';
import { nameOf, type BrandMember, type MemberTheme } from '../../document/brand/members';
import { call } from '../../platform/bridge';
import { choosePath } from '../../platform/dialogs/choose-path';
import { inBackground } from '../../platform/notices/notices';
import { useStoreState } from '../../platform/store';
import { Button } from '../../platform/ui/Button';
import { Choices, type Choice } from '../../platform/ui/Choices';
import { useSize } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import { Name } from '../../platform/ui/Name';
import { addMember, applyBrand, openAt, removeMember } from '../../workspace/brands';
import { useWorkspace } from '../../workspace/context';
import { causeOf } from './cause';
import { OverridesFlyout, ProblemsFlyout } from './MemberFlyouts';
import { Standing } from './Standing';
import { useMemberLook } from './use-member-look';

interface TileProps {
  doc: BrandDocument;
  member: BrandMember;
}

export function MemberTile({ draft, ...props }: TileProps & { draft: Brand | undefined }): ReactElement {
  const { theme, failure } = props.member;
  return (
    <li className="member" aria-label={nameOf(props.member)}>
      {theme && !failure && <LiveTile {...props} theme={theme} draft={draft} />}
      {failure && <TroubledTile {...props} failure={failure} />}
    </li>
  );
}

function LiveTile({
  doc,
  member,
  theme,
  draft,
}: TileProps & { theme: MemberTheme; draft: Brand | undefined }): ReactElement {
  const workspace = useWorkspace();
  const brand = useStoreState(doc, (state) => state.brand);
  const standing = useStoreState(doc.standings, ({ known }) => known.get(member));
  const { files, handle, look, overrides, caveats, isEdited, isBehind } = useMemberLook(
    member,
    theme,
    brand,
    draft,
  );
  const frame = useRef<HTMLButtonElement>(null);
  const width = useSize(frame)?.width;
  const name = nameOf(member);
  return (
    <>
      <button
        ref={frame}
        type="button"
        className="member-picture"
        aria-label={`Open ${name}, ${theme.format.label}`}
        onClick={() => {
          inBackground(openAt(workspace, member));
        }}
      >
        {width && <ThemePicture {...{ handle, files, look, width }} format={theme.format.id} label={name} />}
      </button>
      <Caption doc={doc} member={member} />
      <div className="member-facts">
        {isEdited ? <span className="standing warning">Unsaved edits</span> : <Standing of={standing} />}
        <span className="grow" />
        {isBehind && !draft && (
          <button
            type="button"
            className="quiet-button warning"
            title="It does not have all of the brand’s values yet."
            onClick={() => {
              inBackground(applyBrand(workspace, doc));
            }}
          >
            Bring in step
          </button>
        )}
        <OverridesFlyout doc={doc} member={member} overrides={overrides} />
        <ProblemsFlyout doc={doc} member={member} theme={theme} caveats={caveats} />
      </div>
    </>
  );
}

/** A member that is moved, missing or broken. The brand leaves it alone. */
function TroubledTile({ doc, member, failure }: TileProps & { failure: Failure }): ReactElement {
  const workspace = useWorkspace();
  const isMissing = failure.code === 'brand/member-missing';
  const find = async (): Promise<void> => {
    const path = await choosePath(
      { kind: 'folder', title: `Where is ${nameOf(member)} now?` },
      undefined,
      (chosen) => addMember(workspace, doc, chosen, member.brightness),
    );
    if (path === undefined) return;
    if (doc.state.members.some((each) => each.path === member.path && !each.theme))
      await removeMember(workspace, doc, member.path);
  };
  return (
    <>
      <div className="member-trouble">
        <h3>
          <Icon of={isMissing ? FolderSearch : FileWarning} className="error" />
          {isMissing ? 'Moved or deleted' : 'Cannot be read'}
        </h3>
        <p className="dialog-text" title={causeOf(failure)}>
          {isMissing ? `There is no folder at ${member.folder}.` : causeOf(failure)}
        </p>
        <div>
          {member.theme ? (
            <Button className="small" onPress={() => openAt(workspace, member, failure.diagnostics?.[0])}>
              Open and mend
            </Button>
          ) : (
            <Button className="small" onPress={find}>
              Find it…
            </Button>
          )}
          <Button className="small" onPress={() => removeMember(workspace, doc, member.path)}>
            Take it out
          </Button>
        </div>
      </div>
      <Caption doc={doc} member={member} />
      <div className="member-facts">
        <span className="standing error">Left as it is, and not published</span>
      </div>
    </>
  );
}

function Caption({ doc, member }: TileProps): ReactElement {
  const workspace = useWorkspace();
  const { theme, path, folder } = member;
  const name = nameOf(member);
  const choice = (label: string, run: () => Promise<unknown>): Choice => ({
    id: label,
    label,
    choose: () => {
      inBackground(run());
    },
  });
  return (
    <div className="member-caption">
      <h2 title={`${name}: ${folder}`} aria-label={name}>
        <Name text={name} />
      </h2>
      <span className="muted">{theme?.format.label}</span>
      <Choices
        label={`More for ${name}`}
        className="icon-button small"
        button={<Icon of={Ellipsis} />}
        choices={() => [
          ...(theme
            ? [
                choice('Open in a tab', () => workspace.openPath(folder)),
                choice('Show its folder', () => call('revealTheme', { theme: theme.handle })),
              ]
            : []),
          choice('Take it out of the brand', () => removeMember(workspace, doc, path)),
        ]}
      />
    </div>
  );
}
