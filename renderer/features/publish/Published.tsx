import { useMemo, type ReactElement } from 'react';
import type { Installation, Publication, SitePublication } from '../../../shared/bridge/api';
import { LOCAL_CATALOG } from '../../../shared/catalog';
import { withoutOwnData } from '../../../shared/review/own-data';
import type { Scene } from '../../../shared/scene/scene';
import { bundleReport } from '../../../shared/theme/packing';
import { formatBytes } from '../../../shared/wording';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import type { Rendition } from '../../document/analysis';
import { useDocument, useLayoutOptions } from '../../document/context';
import { ThemeDocument } from '../../document/theme-document';
import { PackingSummary } from '../../platform/ui/PackingSummary';
import type { Outcome, Release } from './attempt';
import { catalogName } from './destinations';
import { GoBack, PageLink, ReadBack } from './FollowUps';

interface PublishedProps {
  destination: string;
  publication: Outcome;
  sent: Rendition;
  onClose: () => void;
  release: Release;
}

type Fact = readonly [term: string, text: string | undefined, style?: string];

export function Published({
  destination,
  publication,
  sent: { preview, files },
  onClose,
  release,
}: PublishedProps): ReactElement {
  const doc = useDocument();
  const options = useLayoutOptions();
  const scene = useMemo((): Scene | undefined => {
    try {
      // The designer's own data was not sent, so the picture must not suggest that it was.
      const shown = doc.design.sampleData ? doc.design.preview(withoutOwnData(doc.design, files)) : preview;
      return shown.page ? undefined : shown.tile({ ...options, data: undefined });
    } catch {
      // A theme without views is published all the same.
      return undefined;
    }
  }, [doc, files, preview, options]);
  const report = useMemo(() => bundleReport(doc.format, files, doc.entry), [doc, files]);
  const { id, version, bytes } = publication;
  const facts: Fact[] = [
    ['Theme', `${`${id} ${version}`.trim()}, ${formatBytes(bytes)}`],
    ...('status' in publication
      ? catalogFacts(publication, catalogName(destination), release, doc)
      : 'site' in publication
        ? siteFacts(publication)
        : folderFacts(publication, doc)),
  ];
  const listed = 'status' in publication ? publication : undefined;
  const details: Fact[] = [
    ['SHA-256', publication.sha256, 'mono'],
    ['Bundle', listed?.bundleUrl, 'mono'],
  ];
  // The page of a version that waits shows an earlier one, or nothing.
  const pageUrl = listed?.status === 'pending' ? undefined : listed?.links?.pageUrl;
  return (
    <>
      {scene && (
        <SceneCanvas
          className="published-tile"
          scene={scene}
          resolution={1}
          pictures={doc.pictures}
          files={files}
          label="The published tile"
        />
      )}
      <Facts facts={facts} />
      {destination === LOCAL_CATALOG && (
        <p className="muted publish-aside">
          The local catalog’s links work on this machine only, while the studio is open. To send the theme to
          someone, use Share, or publish to another catalog.
        </p>
      )}
      <details className="packing-summary">
        <summary>Checksum{listed?.bundleUrl && ' and bundle'}</summary>
        <Facts facts={details} />
      </details>
      <PackingSummary report={report} />
      {'folder' in publication && doc.format.hosting && <ReadBack />}
      <div className="dialog-actions">
        {pageUrl && <PageLink url={pageUrl} />}
        {'site' in publication && <GoBack onClose={onClose} {...publication} />}
        <button type="button" className="button primary" autoFocus onClick={onClose}>
          Done
        </button>
      </div>
    </>
  );
}

function Facts({ facts }: { facts: readonly Fact[] }): ReactElement {
  return (
    <dl className="facts">
      {facts
        .filter(([, text]) => text)
        .map(([term, text, style]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd className={style}>{text}</dd>
          </div>
        ))}
    </dl>
  );
}

function catalogFacts(
  { status, links }: Publication,
  destination: string,
  { track, notes }: Release,
  { format }: ThemeDocument,
): Fact[] {
  const isPending = status === 'pending';
  const listed = track === 'beta' ? 'A beta, listed for you only.' : 'Live.';
  const addresses: Fact[] = [
    ['Page', links?.pageUrl, 'mono'],
    format.hosting ? ['Repo', links?.importUrl, 'mono'] : ['Latest', links?.latestUrl, 'mono'],
  ];
  return [
    ['Where', destination],
    [
      'Status',
      isPending
        ? 'Waiting for a reviewer, and not listed until then. “Review changes and publish” shows the answer.'
        : `${listed} The catalog serves the very files that were sent.`,
    ],
    ['Notes', notes, 'release-notes'],
    ...(isPending ? [] : addresses),
  ];
}

function siteFacts({ site, active, warnings }: SitePublication): Fact[] {
  return [
    ['Where', site, 'mono'],
    ['Active', active],
    ['Check', warnings.join(' '), 'warning'],
  ];
}

function folderFacts({ folder, replaced, doubt, kept }: Installation, { format }: ThemeDocument): Fact[] {
  return [
    ['Where', folder, 'mono'],
    ['Old copy', replaced.join(', '), 'mono'],
    ['List', kept, 'warning'],
    ['Check', doubt, 'warning'],
    ['Next', format.installation?.nextStep],
  ];
}
