import { useCallback, useMemo, useState, type ReactElement, type SubmitEvent } from 'react';
import type { Standing } from '../../../shared/bridge/api';
import { MOST_NOTE_CHARACTERS } from '../../../shared/catalog';
import { messageOf } from '../../../shared/errors';
import { changesBetween, packedTexts, textsOf, type FileChange } from '../../../shared/theme/changes';
import { indexFiles } from '../../../shared/theme/files';
import { isLowerVersion, laterVersion, nextVersion, versionSource } from '../../../shared/theme/version';
import { BeforeAndAfter } from '../../canvas/BeforeAndAfter';
import { showDocumentDialog, useDocument } from '../../document/context';
import { currentId } from '../../document/id';
import { ThemeDocument } from '../../document/theme-document';
import { usePreferences } from '../../platform/preferences';
import { Button } from '../../platform/ui/Button';
import { ChangeList } from '../../platform/ui/ChangeList';
import { Dialog } from '../../platform/ui/Dialog';
import { useLoaded } from '../../platform/ui/use-loaded';
import { Waiting } from '../../platform/ui/Waiting';
import { Workspace } from '../../workspace/workspace';
import type { Release } from './attempt';
import { CatalogStatus } from './CatalogStatus';
import { catalogName, catalogOf, idChangeWarning, knownCatalogs, rememberDestination } from './destinations';
import { publish } from './publish';
import { signInToCatalog } from './sign-in';
import { readStanding, releaseStanding } from './standing';
import { keepNotes, unsentNotes } from './unsent-notes';

interface SheetProps {
  onClose: (release?: Release) => void;
}

export async function reviewAndPublish(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const release = await showDocumentDialog<Release>(doc, (close) => <ReviewSheet onClose={close} />);
  if (release) await publish(workspace, doc, release);
}

function ReviewSheet({ onClose }: SheetProps): ReactElement {
  const doc = useDocument();
  // A new object, even of the same catalog, asks again.
  const [source, setSource] = useState(() => ({ catalog: catalogOf(doc) }));
  const { catalog } = source;
  const [notes, setNotes] = useState(() => unsentNotes(doc)?.notes ?? '');
  const [isBeta, setBeta] = useState(false);
  const {
    value: standing,
    fault,
    isLoading,
  } = useLoaded(
    useCallback(() => readStanding(doc, source.catalog), [doc, source]),
    releaseStanding,
  );
  const { value: id } = useLoaded(useCallback(() => currentId(doc), [doc]));
  const { version = '' } = doc.format.identify(doc.files, doc.entry);
  const formerId = standing?.formerId ?? id;
  const { suggested = version, remark } =
    standing && standing.id === id && standing.otherOwner === undefined
      ? adviceFor(standing, version, { isEdited: doc.isEdited, isBeta })
      : {};
  const signIn = async (): Promise<void> => {
    if (await signInToCatalog(catalog, { action: 'Sign in' })) setSource({ catalog });
  };
  const cancel = (): void => {
    onClose();
  };
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const text = (name: string): string | undefined =>
      [form.get(name)]
        .filter((value) => typeof value === 'string')
        .map((value) => value.trim())
        .find(Boolean);
    rememberDestination(doc, catalog);
    if (form.has('notes')) keepNotes(doc, catalog, text('notes'));
    onClose({
      version: text('version'),
      notes: text('notes'),
      track: form.has('beta') ? 'beta' : undefined,
      isReviewed: standing !== undefined,
    });
  };

  return (
    <Dialog title="Review and publish" className="sheet" onDismiss={cancel}>
      <form className="sheet-columns" onSubmit={submit}>
        <div className="sheet-main">
          {isLoading && <Waiting>Reading the catalog…</Waiting>}
          {fault && (
            <p className="empty error" role="alert">
              {fault}
            </p>
          )}
          {standing && <Changes standing={standing} />}
        </div>
        <div>
          <label className="form-field">
            Catalog
            <select
              className="input"
              value={catalog}
              onChange={(event) => {
                setSource({ catalog: event.target.value });
              }}
            >
              {knownCatalogs(usePreferences.getState(), doc.format).map((each) => (
                <option key={each} value={each}>
                  {catalogName(each)}
                </option>
              ))}
            </select>
          </label>
          {standing && <CatalogStatus standing={standing} onSignIn={signIn} />}
          <p className="form-field">
            Id <span className="mono">{id}</span>
          </p>
          {id && formerId && formerId !== id && (
            <p className="callout warning">{idChangeWarning(formerId, id)}</p>
          )}
          {versionSource(doc.format, doc.files) ? (
            <label className="form-field">
              Version
              <input key={suggested} className="input" name="version" required defaultValue={suggested} />
            </label>
          ) : (
            <p className="form-field muted">
              {version ? `Version ${version}` : 'It has no version of its own, so it gets the next number.'}
            </p>
          )}
          {remark !== undefined && <p className="callout">{remark}</p>}
          {standing?.features.isExtended && (
            <label className="form-field">
              Release notes
              <textarea
                className="input"
                name="notes"
                rows={5}
                maxLength={MOST_NOTE_CHARACTERS}
                data-own-undo
                value={notes}
                onChange={(event) => {
                  setNotes(event.target.value);
                }}
              />
            </label>
          )}
          {standing?.features.tracks.includes('beta') && (
            <label className="check">
              <input
                type="checkbox"
                name="beta"
                checked={isBeta}
                onChange={(event) => {
                  setBeta(event.target.checked);
                }}
              />{' '}
              Beta: list it for me only
            </label>
          )}
          <div className="dialog-actions">
            <Button onPress={cancel}>Cancel</Button>
            <button type="submit" className="button primary" disabled={isLoading}>
              Publish
            </button>
          </div>
        </div>
      </form>
    </Dialog>
  );
}

/** The version to offer, and a word where the theme is one that the catalog has already. */
function adviceFor(
  { versions, liveVersion = '', unchangedSince }: Standing,
  version: string,
  { isEdited, isBeta }: { isEdited: boolean; isBeta: boolean },
): { suggested: string; remark?: string } {
  const same = isEdited ? undefined : versions.find((each) => each.version === unchangedSince);
  if (same?.status === 'beta' && !isBeta)
    return {
      suggested: version,
      remark: `This is your beta ${same.version}. Publishing lists it for everyone.`,
    };
  const taken = versions.map((each) => each.version);
  const isRefused = taken.includes(version) || isLowerVersion(version, liveVersion);
  return {
    suggested: isRefused ? nextVersion(taken.reduce(laterVersion)) : version,
    remark: same && `Nothing has changed since version ${same.version}, so another would be the same theme.`,
  };
}

function Changes({ standing: { published } }: { standing: Standing }): ReactElement {
  const { format, handle, files: now } = useDocument();
  const [files] = useState(now);
  const before = useMemo(() => published && indexFiles(published.theme.files), [published]);
  const { changes, none } = useMemo((): { changes: FileChange[]; none: string } => {
    if (!before) return { changes: [], none: 'This catalog lists no version of the theme yet.' };
    try {
      return {
        changes: changesBetween(textsOf(before), packedTexts(format, files), published?.changedAssets),
        none: 'Nothing has changed.',
      };
    } catch (error) {
      return { changes: [], none: messageOf(error) };
    }
  }, [format, files, before, published]);
  const live =
    published && before
      ? [
          {
            label: `${published.isBeta ? 'Your beta' : 'Published'}, ${published.version}`,
            handle: published.theme.handle,
            files: before,
          },
        ]
      : [];
  return (
    <>
      <BeforeAndAfter format={format.id} sides={[...live, { label: 'Now', handle, files }]} />
      <ChangeList changes={changes} none={none} />
    </>
  );
}
