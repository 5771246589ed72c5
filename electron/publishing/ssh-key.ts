import { createPrivateKey, createPublicKey, sign, type KeyObject } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { parsePrivateKey } from 'sshpk';
import { fingerprintOf } from '../../catalog/public-key';
import { peekText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { KB } from '../../shared/limits';
import { attempt } from '../../shared/node/file-errors';

export interface SigningKey {
  fingerprint: string;
  /** The raw signature, in base64. */
  sign(text: string): string;
}

/** What stands before the 32 bytes of an ed25519 key in SSH's public form. */
const SSH_PREFIX = Buffer.from('\0\0\0\x0bssh-ed25519\0\0\0\x20', 'latin1');
const MOST_BYTES = 64 * KB;

/** Reads an OpenSSH or PKCS#8 file, plain or encrypted. */
export async function loadKey(file: string, passphrase = ''): Promise<SigningKey> {
  const path = file.trim().replace(/^~(?=[\\/])/, homedir());
  const unusable = (cause: string): StudioError => new StudioError('usage/key', `${path} ${cause}.`);
  const text = await attempt('read', path, async () => {
    const stats = await stat(path);
    return stats.isFile() && stats.size <= MOST_BYTES ? peekText(await readFile(path)) : '';
  });
  if (!text.includes('PRIVATE KEY-----'))
    throw unusable(
      /^(ssh|ecdsa)-/.test(text) ? 'is a public key. Name the file without .pub' : 'is not a private key',
    );

  let key: KeyObject | undefined;
  try {
    key = text.includes('OPENSSH')
      ? readOpenSsh(text, passphrase)
      : createPrivateKey({ key: text, passphrase });
  } catch (error) {
    const isLocked =
      text.includes('ENCRYPTED') || (error instanceof Error && error.name === 'KeyEncryptedError');
    throw unusable(
      passphrase ? 'does not open with that passphrase' : isLocked ? 'needs its passphrase' : 'is damaged',
    );
  }
  if (key?.asymmetricKeyType !== 'ed25519')
    throw unusable('is not an ed25519 key, the one kind that catalogs take');
  const raw = createPublicKey(key).export({ format: 'der', type: 'spki' }).subarray(-32);
  return {
    fingerprint: fingerprintOf(Buffer.concat([SSH_PREFIX, raw])),
    sign: (nonce) => sign(null, Buffer.from(nonce), key).toString('base64'),
  };
}

/** Node does not read this form. Undefined for any key but ed25519. */
function readOpenSsh(text: string, passphrase: string): KeyObject | undefined {
  const { type, parts } = parsePrivateKey(text.replaceAll('\r', ''), 'auto', {
    passphrase: passphrase || undefined,
  });
  const part = (wanted: string): string | undefined =>
    parts.find(({ name }) => name === wanted)?.data.toString('base64url');
  if (type !== 'ed25519') return undefined;
  return createPrivateKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', d: part('k'), x: part('A') } });
}
