import type { SafeStorage } from 'electron';
import type { Cipher } from '../workspace/secrets';

/** Electron 25, which the tests run on, has only the synchronous calls, and 46 only the others. */
type Keyring = Partial<Pick<SafeStorage, 'encryptStringAsync' | 'decryptStringAsync'>> & {
  encryptString(text: string): Buffer;
  decryptString(bytes: Buffer): string;
};

/**
 * Where Linux has no keyring, or a locked one, Chromium uses a key that is the same on every machine. It still calls
 * encryption available, so only this start of the result tells.
 */
const FIXED_KEY_MARK = 'v10';

export function cipherOf(keyring: Keyring, platform: NodeJS.Platform): Cipher {
  const seal = async (text: string): Promise<Buffer> =>
    (await keyring.encryptStringAsync?.(text)) ?? keyring.encryptString(text);
  return {
    async encrypt(text) {
      const sealed = await seal(text).catch(() => undefined);
      return platform === 'linux' && sealed?.toString('latin1').startsWith(FIXED_KEY_MARK)
        ? undefined
        : sealed;
    },
    decrypt: async (bytes) =>
      (await keyring.decryptStringAsync?.(bytes))?.result ?? keyring.decryptString(bytes),
  };
}
