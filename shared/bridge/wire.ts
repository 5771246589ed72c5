// JSON that can carry bytes, for the browser host. Electron's IPC carries them by itself.
import { isJsonObject } from '../document/json-value';

/** Few enough to pass as a call's arguments. */
const CHUNK = 0x8000;

export function toWire(message: unknown): string {
  return JSON.stringify(message, function (this: Record<string, unknown>, key: string, value: unknown) {
    // `value` has been through toJSON, which turns a Node Buffer into a list of numbers.
    const original = this[key];
    return original instanceof Uint8Array ? { $bytes: toBase64(original) } : value;
  });
}

export function fromWire(text: string): unknown {
  return JSON.parse(text, (_key, value: unknown) =>
    isJsonObject(value) && typeof value.$bytes === 'string' ? fromBase64(value.$bytes) : value,
  );
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
