import { useCallback, useMemo, type ReactElement } from 'react';
import type { Standing } from '../../../shared/bridge/api';
import { indexFiles } from '../../../shared/theme/files';
import { BeforeAndAfter, type Side } from '../../canvas/BeforeAndAfter';
import { showDocumentDialog, useDocument } from '../../document/context';
import type { ThemeDocument } from '../../document/theme-document';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { useLoaded } from '../../platform/ui/use-loaded';
import { Waiting } from '../../platform/ui/Waiting';
import { catalogName } from './destinations';
import { readStanding, releaseStanding } from './standing';

type Answer = 'replace' | 'separate';

interface SheetProps {
  catalog: string;
  id: string;
  /** The other publisher whose id it is. Their theme cannot be replaced. */
  owner?: string;
  onClose: (answer?: Answer) => void;
}

/** Shows the theme that has this id beside the designer's. Resolves to undefined on Cancel. */
export function askToReplace(
  doc: ThemeDocument,
  catalog: string,
  id: string,
  owner?: string,
): Promise<Answer | undefined> {
  return showDocumentDialog<Answer>(doc, (close) => (
    <ReplaceSheet catalog={catalog} id={id} owner={owner} onClose={close} />
  ));
}

function ReplaceSheet({ catalog, id, owner, onClose }: SheetProps): ReactElement {
  const doc = useDocument();
  const {
    value: standing,
    fault,
    isLoading,
  } = useLoaded(
    useCallback(() => readStanding(doc, catalog, id), [doc, catalog, id]),
    releaseStanding,
  );
  const sides = useMemo(() => standing && sidesOf(doc, standing), [doc, standing]);
  const answer = (given?: Answer) => (): void => {
    onClose(given);
  };
  return (
    <Dialog
      title={owner === undefined ? 'This id is in use' : 'This id belongs to another publisher'}
      className="sheet medium"
      onDismiss={answer()}
    >
      <p className="dialog-text">
        {catalogName(catalog)} has a theme with the id “{id}”{' '}
        {owner === undefined
          ? 'that was not published from this folder. If you replace it, those who use it get this theme instead.'
          : `that belongs to ${owner}. No one else can publish under it, so yours needs an id of its own.`}
      </p>
      <div className="replace-sides">
        {isLoading && <Waiting>Reading the catalog…</Waiting>}
        {fault && (
          <p className="empty error" role="alert">
            {fault}
          </p>
        )}
        {standing && !standing.published && (
          <p className="callout">
            The other theme is not public, so it cannot be shown. It may be a beta, or waiting for review.
          </p>
        )}
        {sides && <BeforeAndAfter format={doc.format.id} sides={sides} />}
      </div>
      <div className="dialog-actions">
        <Button onPress={answer()}>Cancel</Button>
        {owner === undefined && (
          <button type="button" className="button" disabled={isLoading} onClick={answer('replace')}>
            Replace it
          </button>
        )}
        <button type="button" className="button primary" autoFocus onClick={answer('separate')}>
          Publish under a new id
        </button>
      </div>
    </Dialog>
  );
}

function sidesOf({ format, handle, files, name }: ThemeDocument, { published }: Standing): Side[] {
  const own = { label: `This theme: ${name}`, handle, files };
  if (!published) return [own];
  const listed = indexFiles(published.theme.files);
  const label = `In the catalog: ${format.identify(listed).name ?? 'Untitled'}, ${published.version}`;
  return [{ label, handle: published.theme.handle, files: listed }, own];
}
