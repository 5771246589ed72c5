import { safeStorage } from 'electron';
import type { Cipher } from '../workspace/secrets';

/** With no keyring, Linux falls back to a key that is the same on every machine. Electron 25 cannot be asked about that. */
function isPlainText(): boolean {
  const storage: Partial<Pick<typeof safeStorage, 'getSelectedStorageBackend'>> = safeStorage;
  return storage.getSelectedStorageBackend?.() === 'basic_text';
}

/* eslint-disable @typescript-eslint/no-deprecated -- Electron 25 has no asynchronous forms of these */
export const cipher: Cipher = {
  isAvailable: () => safeStorage.isEncryptionAvailable() && !isPlainText(),
  encrypt: (text) => safeStorage.encryptString(text),
  decrypt: (bytes) => safeStorage.decryptString(bytes),
};
