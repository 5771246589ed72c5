import type { ReactElement } from 'react';
import type { MemberPublish } from '../../../shared/bridge/brand-api';

function wordsFor({ status, version = '', lastVersion = '' }: MemberPublish): [tone: string, text: string] {
  switch (status) {
    case 'new':
      return ['muted', 'Not published'];
    case 'changed':
      return ['warning', lastVersion ? `Changed since v${lastVersion}` : 'Changed'];
    case 'unchanged':
    case 'published':
      return ['good', version ? `Published v${version}` : 'Published'];
    case 'pending':
      return ['warning', `v${version} waits for review`];
    case 'failed':
      return ['error', 'Cannot be published'];
  }
}

/** A member's publish state. Nothing while it is not known. */
export function Standing({ of }: { of: MemberPublish | undefined }): ReactElement | null {
  if (!of) return null;
  const [tone, text] = wordsFor(of);
  return (
    <span className={`standing ${tone}`} title={of.failure?.message ?? `Publishes to: ${of.destination}`}>
      {text}
    </span>
  );
}
