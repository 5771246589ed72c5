import { createHash } from 'node:crypto';
import { StudioError } from '../shared/errors';

export interface PublicKey {
  /** `ssh-ed25519` and the key, without the comment. */
  text: string;
  comment: string;
  /** As `ssh-keygen -l` prints it. */
  fingerprint: string;
}

/** The base64 of every ed25519 key starts with its type's name and its length, and is 51 bytes in all. */
const KEY_LINE = /^ssh-ed25519\s+(AAAAC3NzaC1lZDI1NTE5AAAAI[A-P][A-Za-z0-9+/]{42})(?:[ \t]+(.*))?$/;

/** @param file What to call the text in an error. */
export function parsePublicKey(line: string, file: string): PublicKey {
  const [, blob, comment = ''] = KEY_LINE.exec(line.trim()) ?? [];
  if (blob === undefined) {
    const found = line.includes('PRIVATE KEY')
      ? 'is a private key. Give its .pub file'
      : 'is not one line that starts with ssh-ed25519';
    throw new StudioError('usage/key', `${file} ${found}: the catalog takes ed25519 public keys only.`);
  }
  const digest = createHash('sha256').update(Buffer.from(blob, 'base64')).digest('base64');
  return { text: `ssh-ed25519 ${blob}`, comment, fingerprint: `SHA256:${digest.replace(/=+$/, '')}` };
}
