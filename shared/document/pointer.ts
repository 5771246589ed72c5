/** A JSON pointer (RFC 6901); the empty string is the root. */
export type Pointer = string;

/** A place in a theme: what ties a control, a painted node and a line of JSON together. */
export interface Source {
  file: string;
  pointer: Pointer;
}

export function childPointer(parent: Pointer, key: string | number): Pointer {
  const isPlain = typeof key === 'number' || !/[~/]/.test(key);
  return `${parent}/${isPlain ? key : key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

export function parentPointer(pointer: Pointer): Pointer {
  return pointer.slice(0, Math.max(0, pointer.lastIndexOf('/')));
}

export function pointerKeys(pointer: Pointer): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => (key.includes('~') ? key.replaceAll('~1', '/').replaceAll('~0', '~') : key));
}

export function lastKey(pointer: Pointer): string {
  return pointerKeys(pointer.slice(pointer.lastIndexOf('/')))[0] ?? '';
}

/** Whether `inner` is `outer` itself or lies below it. */
export function isWithin(inner: Source, outer: Source): boolean {
  const next = inner.pointer[outer.pointer.length] ?? '/';
  return next === '/' && inner.file === outer.file && inner.pointer.startsWith(outer.pointer);
}

export function sameSource(a: Source | undefined, b: Source | undefined): boolean {
  return a?.file === b?.file && a?.pointer === b?.pointer;
}

export function sourceKey({ file, pointer }: Source): string {
  return `${file}#${pointer}`;
}
