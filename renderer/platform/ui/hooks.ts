import { useLayoutEffect, useMemo, useState, useSyncExternalStore, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Size } from '../../../shared/scene/box';

function watchMedia(query: string): {
  subscribe: (notify: () => void) => () => void;
  matches: () => boolean;
} {
  const media = matchMedia(query);
  let { matches } = media;
  return {
    matches: () => matches,
    subscribe(notify) {
      const update = (): void => {
        ({ matches } = media);
        notify();
      };
      media.addEventListener('change', update);
      return () => {
        media.removeEventListener('change', update);
      };
    },
  };
}

export function useMediaQuery(query: string): boolean {
  // Reading `matches` makes the browser work out styles, so it is read when it changes and not on each render.
  const watch = useMemo(() => watchMedia(query), [query]);
  return useSyncExternalStore(watch.subscribe, watch.matches);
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
