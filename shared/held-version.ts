// A version that a catalog holds, and the words for where it stands.

export interface HeldVersion {
  version: string;
  /** `approved`, `beta`, `pending`, `rejected` or `withdrawn`. Another's catalog may have words of its own. */
  status: string;
  /** The reviewer's. */
  reason?: string;
  sha256?: string;
}

const PHRASES = new Map([
  ['approved', 'is already published'],
  ['beta', 'is your beta, listed for you only'],
  ['pending', 'is waiting for review'],
  ['rejected', 'was rejected'],
  ['withdrawn', 'was withdrawn'],
  ['unknown', 'is in the catalog already'],
]);

/** Such as `Version 2 of quay was rejected: Too pink.` */
export function statusSentence({ version, status, reason }: HeldVersion, id?: string): string {
  const why = reason?.trim() ? `: ${reason.trim()}` : '';
  const phrase = PHRASES.get(status) ?? `has the status “${status}”`;
  const sentence = `Version ${version}${id === undefined ? '' : ` of ${id}`} ${phrase}${why}`;
  return /[.!?؟]$/.test(sentence) ? sentence : `${sentence}.`;
}

export function isTurnedDown({ status }: Pick<HeldVersion, 'status'>): boolean {
  return status === 'rejected' || status === 'withdrawn';
}
