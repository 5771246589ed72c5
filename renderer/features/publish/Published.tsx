import { useMemo, type ReactElement } from 'react';
import type { Installation, Publication, SitePublication } from '../../../shared/bridge/api';
import type { Scene } from '../../../shared/scene/scene';
import { bundleReport } from '../../../shared/theme/packing';
import { formatBytes } from '../../../shared/wording';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import type { Rendition } from '../../document/analysis';
import { useDocument, useLayoutOptions } from '../../document/context';
import { ThemeDocument } from '../../document/theme-document';
import { PackingSummary } from '../../platform/ui/PackingSummary';
import type { Outcome, Release } from './attempt';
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
      return preview.page ? undefined : preview.tile(options);
    } catch {
      // A theme without views is published all the same.
      return undefined;
    }
  }, [preview, options]);
  const report = useMemo(() => bundleReport(doc.format, files, doc.entry), [doc, files]);
  const { id, version, bytes } = publication;
  const facts: Fact[] = [
    ['Theme', `${`${id} ${version}`.trim()}, ${formatBytes(bytes)}`],
    ...('status' in publication
      ? catalogFacts(publication, destination, release, doc)
      : 'site' in publication
        ? siteFacts(publication)
        : folderFacts(publication, doc)),
  ];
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
      <PackingSummary report={report} />
      {'folder' in publication && doc.format.hosting && <ReadBack />}
      <div className="dialog-actions">
        {'status' in publication && publication.links?.pageUrl && (
          <PageLink url={publication.links.pageUrl} />
        )}
        {'site' in publication && <GoBack onClose={onClose} {...publication} />}
        <button type="button" className="button primary" autoFocus onClick={onClose}>
          Done
        </button>
      </div>
    </>
  );
}

function catalogFacts(
  { status, sha256, bundleUrl, links }: Publication,
  destination: string,
  { track }: Release,
  { format }: ThemeDocument,
): Fact[] {
  const live = track === 'beta' ? 'On the beta track.' : 'Live.';
  return [
    ['Where', destination],
    [
      'Status',
      status === 'pending' ? 'Waiting for a reviewer' : `${live} The catalog lists the same SHA-256.`,
    ],
    ['SHA-256', sha256, 'mono'],
    ['Bundle', bundleUrl, 'mono'],
    ['Page', links?.pageUrl, 'mono'],
    format.hosting ? ['Repo', links?.importUrl, 'mono'] : ['Latest', links?.latestUrl, 'mono'],
  ];
}

function siteFacts({ site, active, warnings }: SitePublication): Fact[] {
  return [
    ['Where', site, 'mono'],
    ['Active theme', active],
    ['Check', warnings.join(' '), 'warning'],
  ];
}

function folderFacts({ folder, replaced, doubt }: Installation, { format }: ThemeDocument): Fact[] {
  return [
    ['Where', folder, 'mono'],
    ['Old copy', replaced.join(', '), 'mono'],
    ['Check', doubt, 'warning'],
    ['Next', format.installation?.nextStep],
  ];
}
