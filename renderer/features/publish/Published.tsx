import { useMemo, type ReactElement } from 'react';
import type { Installation, Publication, SitePublication } from '../../../shared/bridge/api';
import type { Preview } from '../../../shared/formats/contract/design';
import type { Scene } from '../../../shared/scene/scene';
import { formatBytes } from '../../../shared/wording';
import { useLayoutOptions } from '../preview/layout-options';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { currentFiles, type Session } from '../../document/theme-store';
import { GoBack, PageLink, ReadBack } from './FollowUps';
import { dismissAttempt, type Outcome, type Release } from './publish-store';

interface PublishedProps {
  session: Session;
  destination: string;
  publication: Outcome;
  preview: Preview;
  release: Release;
}

type Fact = readonly [term: string, text: string | undefined, style?: string];

export function Published({
  session,
  destination,
  publication,
  preview,
  release,
}: PublishedProps): ReactElement {
  const options = useLayoutOptions();
  const scene = useMemo((): Scene | undefined => {
    try {
      return preview.page ? undefined : preview.tile(options);
    } catch {
      // A theme without views is published all the same.
      return undefined;
    }
  }, [preview, options]);
  const { id, version, bytes } = publication;
  const facts: Fact[] = [
    ['Theme', `${`${id} ${version}`.trim()}, ${formatBytes(bytes)}`],
    ...('status' in publication
      ? catalogFacts(publication, destination, release, session)
      : 'site' in publication
        ? siteFacts(publication)
        : folderFacts(publication, session)),
  ];
  return (
    <>
      {scene && (
        <SceneCanvas
          className="published-tile"
          scene={scene}
          resolution={1}
          pictures={session.pictures}
          files={currentFiles}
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
      {'folder' in publication && session.format.hosting && <ReadBack theme={session.handle} />}
      <div className="dialog-actions">
        {'status' in publication && publication.links?.pageUrl && (
          <PageLink url={publication.links.pageUrl} />
        )}
        {'site' in publication && <GoBack {...publication} />}
        <button type="button" className="button primary" autoFocus onClick={dismissAttempt}>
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
  { format }: Session,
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
    format.hosting
      ? ['Repo', links?.importUrl, 'mono']
      : ['Latest', format.listing ? undefined : links?.latestUrl, 'mono'],
  ];
}

function siteFacts({ site, active, warnings }: SitePublication): Fact[] {
  return [
    ['Where', site, 'mono'],
    ['Active theme', active],
    ['Check', warnings.join(' '), 'warning'],
  ];
}

function folderFacts({ folder, replaced, doubt }: Installation, { format }: Session): Fact[] {
  return [
    ['Where', folder, 'mono'],
    ['Old copy', replaced.join(', '), 'mono'],
    ['Check', doubt, 'warning'],
    ['Next', format.installation?.nextStep],
  ];
}
