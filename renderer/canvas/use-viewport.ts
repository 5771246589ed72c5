import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { centerOf, type Point } from '../../shared/scene/box';
import { Display } from '../document/display';

/** A point of a screen, as fractions of its size, and where in the window it should stay. */
interface Anchor {
  canvas: HTMLElement;
  fraction: Point;
  at: Point;
}

const DRAG_THRESHOLD = 4;
const WHEEL_PIXELS_PER_DOUBLING = 240;

/** Zooms about the pointer on Ctrl+wheel or a pinch, and pans by dragging. Scrolling and arrow keys pan natively. */
export function useViewport(
  display: Display,
  viewport: RefObject<HTMLElement | null>,
  zoom: number | undefined,
): void {
  const anchor = useRef<Anchor>(undefined);

  useEffect(() => {
    const element = viewport.current;
    if (!element) return undefined;
    const listening = new AbortController();
    const { signal } = listening;

    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      anchor.current = anchorNear(element, { x: event.clientX, y: event.clientY });
      const shown = Number(anchor.current?.canvas.dataset.zoom ?? 1);
      display.setZoom((display.state.zoom ?? shown) * 2 ** (-event.deltaY / WHEEL_PIXELS_PER_DOUBLING));
    };
    element.addEventListener('wheel', onWheel, { passive: false, signal });
    enableDragging(element, signal);

    // Runs before React lays the new zoom out, for zooms that no pointer anchors.
    display.subscribe((state, before) => {
      if (state.zoom === before.zoom || anchor.current) return;
      const first = element.querySelector('[data-zoom]');
      anchor.current = anchorNear(
        element,
        centerOf((before.zoom === undefined && first ? first : element).getBoundingClientRect()),
      );
      if (anchor.current) anchor.current.at = centerOf(element.getBoundingClientRect());
    }, signal);
    return () => {
      listening.abort();
    };
  }, [display, viewport]);

  useLayoutEffect(() => {
    if (!anchor.current) return;
    const { canvas, fraction, at } = anchor.current;
    const { x, y, width, height } = canvas.getBoundingClientRect();
    viewport.current?.scrollBy(x + width * fraction.x - at.x, y + height * fraction.y - at.y);
    anchor.current = undefined;
  }, [viewport, zoom]);
}

function anchorNear(viewport: HTMLElement, at: Point): Anchor | undefined {
  const distance = (box: DOMRect): number =>
    Math.hypot(
      Math.max(box.left - at.x, 0, at.x - box.right),
      Math.max(box.top - at.y, 0, at.y - box.bottom),
    );
  const [nearest] = Array.from(viewport.querySelectorAll<HTMLElement>('[data-zoom]'), (canvas) => ({
    canvas,
    box: canvas.getBoundingClientRect(),
  })).sort((a, b) => distance(a.box) - distance(b.box));
  if (!nearest) return undefined;
  const { canvas, box } = nearest;
  return { canvas, at, fraction: { x: (at.x - box.x) / box.width, y: (at.y - box.y) / box.height } };
}

function enableDragging(element: HTMLElement, signal: AbortSignal): void {
  let start: (Point & { left: number; top: number }) | undefined;
  let hasPanned = false;
  const on = <Type extends 'pointerdown' | 'pointermove' | 'click'>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => {
    element.addEventListener(type, listener, { signal, capture: true });
  };
  on('pointerdown', (event) => {
    const isOnScrollBar = event.target === element;
    // The middle button pans from anywhere.
    const dragsItself =
      event.button !== 1 && event.target instanceof Element && event.target.closest('[data-drags]') !== null;
    start =
      isOnScrollBar || dragsItself
        ? undefined
        : { x: event.clientX, y: event.clientY, left: element.scrollLeft, top: element.scrollTop };
    hasPanned = false;
  });
  on('pointermove', (event) => {
    if (event.buttons === 0) start = undefined;
    if (!start) return;
    const [dx, dy] = [event.clientX - start.x, event.clientY - start.y];
    hasPanned ||= Math.hypot(dx, dy) > DRAG_THRESHOLD;
    if (!hasPanned) return;
    element.setPointerCapture(event.pointerId);
    element.scrollTo(start.left - dx, start.top - dy);
  });
  // The click that ends a drag selects nothing.
  on('click', (event) => {
    if (hasPanned) event.stopPropagation();
  });
}
