import { useCallback, useLayoutEffect, useMemo, useState, useSyncExternalStore, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Size } from '../../shared/scene/box';

export function useMediaQuery(query: string): boolean {
  const media = useMemo(() => matchMedia(query), [query]);
  const subscribe = useCallback(
    (notify: () => void) => {
      media.addEventListener('change', notify);
      return () => {
        media.removeEventListener('change', notify);
      };
    },
    [media],
  );
  return useSyncExternalStore(subscribe, () => media.matches);
}

/** Follows the window to a display of another density. */
export function usePixelRatio(): number {
  useMediaQuery(`(resolution: ${window.devicePixelRatio}dppx)`);
  return window.devicePixelRatio;
}

/** Includes scroll bars, so that their coming and going cannot feed back into a layout. */
export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const observer = new ResizeObserver(() => {
      // Within this frame, or what fills the element would show a frame late.
      flushSync(() => {
        setSize({ width: target.offsetWidth, height: target.offsetHeight });
      });
    });
    observer.observe(target, { box: 'border-box' });
    return () => {
      observer.disconnect();
    };
  }, [element]);
  return size;
}
