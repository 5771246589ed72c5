import type { ReactElement } from 'react';
import type { MemberPublish } from '../../../shared/bridge/brand-api';

const STATUS_WORDS = new Map([
  ['pending', 'waits for review'],
  ['rejected', 'was rejected'],
  ['withdrawn', 'was withdrawn'],
  ['beta', 'is your beta'],
]);

/** Such as `v2 waits for review`. */
export function statusWords(version: string, status: string): string {
  return `v${version} ${STATUS_WORDS.get(status) ?? `is “${status}”`}`;
}

function wordsFor(member: MemberPublish): [tone: string, text: string] {
  const { status, version = '', lastVersion = '', lastStatus, failure } = member;
  switch (status) {
    case 'new':
      return ['muted', 'Not published'];
    case 'changed':
      if (lastStatus === undefined)
        return ['warning', lastVersion ? `Changed since v${lastVersion}` : 'Changed'];
      return [
        'warning',
        `${version === lastVersion ? '' : 'Changed; '}${statusWords(lastVersion, lastStatus)}`,
      ];
    case 'unchanged':
    case 'published':
    case 'pending':
      if (lastStatus !== undefined) return ['warning', statusWords(version, lastStatus)];
      return ['good', version ? `Published v${version}` : 'Published'];
    case 'failed':
      if (failure?.held) return ['error', statusWords(failure.held.version, failure.held.status)];
      return failure?.code.endsWith('/signed-out')
        ? ['muted', 'Signed out']
        : ['error', 'Cannot be published'];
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
