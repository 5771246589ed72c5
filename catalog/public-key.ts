import { createHash, createPublicKey, verify } from 'node:crypto';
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
  return { text: `ssh-ed25519 ${blob}`, comment, fingerprint: fingerprintOf(Buffer.from(blob, 'base64')) };
}

/** @param blob A public key as SSH sends it. */
export function fingerprintOf(blob: Uint8Array): string {
  return `SHA256:${createHash('sha256').update(blob).digest('base64').replace(/=+$/, '')}`;
}

/** The protocol signs the nonce's text as it is, with no SSH wrapping. */
export function isSignedBy(keyText: string, nonce: string, signature: string): boolean {
  const raw = Buffer.from(keyText.split(' ')[1] ?? '', 'base64').subarray(-32);
  const key = createPublicKey({
    format: 'jwk',
    key: { kty: 'OKP', crv: 'Ed25519', x: raw.toString('base64url') },
  });
  return verify(null, Buffer.from(nonce), key, Buffer.from(signature, 'base64'));
}
