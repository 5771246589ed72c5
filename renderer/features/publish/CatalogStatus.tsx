import type { ReactElement } from 'react';
import type { Standing } from '../../../shared/bridge/api';
import { isTurnedDown, statusSentence } from '../../../shared/held-version';
import { Button } from '../../platform/ui/Button';

interface StatusProps {
  standing: Standing;
  onSignIn: () => Promise<void>;
}

/** What the public list does not show: a version that waits or was turned down, a beta, and whose the id is. */
export function CatalogStatus({ standing, onSignIn }: StatusProps): ReactElement {
  const { versions, published, liveVersion, otherOwner, signedOut } = standing;
  const notable = versions.filter(({ version, status }, index) =>
    status === 'beta'
      ? published?.isBeta && published.version === version
      : status !== 'approved' && (index === 0 || status === 'pending'),
  );
  return (
    <>
      {otherOwner !== undefined && (
        <p className="callout warning">
          This id belongs to another publisher, {otherOwner}. Publishing will offer a new one.
        </p>
      )}
      {notable.map((held) => (
        <p key={held.version} className={`callout ${isTurnedDown(held) ? 'warning' : ''}`}>
          {statusSentence(held)}
          {held.status === 'beta' && liveVersion !== undefined && ` Others get ${liveVersion}.`}
        </p>
      ))}
      {signedOut && (
        <div className="callout signed-out">
          <p>
            {signedOut.unlisted === undefined
              ? 'You are signed out, so betas and versions that wait or were rejected are not shown.'
              : `You sent version ${signedOut.unlisted}, which is not the live one. Sign in to see whether it waits, was rejected or is a beta.`}
          </p>
          <Button className="small" onPress={onSignIn}>
            Sign in…
          </Button>
        </div>
      )}
    </>
  );
}
