import { writeFileSync } from 'node:fs';
import sshpk from 'sshpk';

/** Writes a new key in OpenSSH's form, and its `.pub` beside it. */
export function writeKey(file, passphrase) {
  const key = sshpk.generatePrivateKey('ed25519');
  const line = key.toPublic().toString('ssh');
  writeFileSync(file, key.toBuffer('openssh', { passphrase, cipher: 'aes256-ctr' }));
  writeFileSync(`${file}.pub`, line);
  return { file, line, fingerprint: key.fingerprint('sha256').toString() };
}
