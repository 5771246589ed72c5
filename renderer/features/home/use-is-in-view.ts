import { useEffect, useState, type RefObject } from 'react';

/** Whether any of the element is on screen, or is about to be. */
export function useIsInView(element: RefObject<HTMLElement | null>): boolean {
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const observer = new IntersectionObserver(
      (changes) => {
        setInView(changes.at(-1)?.isIntersecting === true);
      },
      { root: target.closest('main'), rootMargin: '40px' },
    );
    observer.observe(target);
    return () => {
      observer.disconnect();
    };
  }, [element]);
  return isInView;
}
