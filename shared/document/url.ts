/** By the WHATWG algorithm, as browsers do. Undefined where that fails. */
export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** A stray `%` stays as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function encodePath(path: string): string {
  return path.replace(/[%#?\\:]/g, encodeURIComponent);
}

export function isWebAddress(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}
