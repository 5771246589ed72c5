// The browser's own EyeDropper is missing from some browsers and does nothing in some versions of Electron.
import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { formatHex } from '../../../shared/color/hex';
import { toCss, type Rgba } from '../../../shared/color/rgba';
import type { Point } from '../../../shared/scene/box';
import { colorInFrame } from '../../canvas/page/color-in-frame';
import { showDialog } from '../../platform/dialogs/dialogs';

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Resolves to undefined on Escape, and on a click where there is no picture. */
export function pickFromPreview(): Promise<Rgba | undefined> {
  return showDialog<Rgba>((close) => <Eyedropper onClose={close} />);
}

/** A dialog makes the page inert, which hides it from `elementsFromPoint`, so the pictures are searched by their boxes. */
async function colorAt({ x, y }: Point): Promise<Rgba | undefined> {
  const stage = document.querySelector('.stage');
  const holds = (element: Element): boolean => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return x >= left && x < right && y >= top && y < bottom;
  };
  if (!stage || !holds(stage)) return undefined;
  const picture = [...stage.querySelectorAll('canvas[role="img"], iframe')].filter(holds).at(-1);
  if (!picture) return undefined;
  const box = picture.getBoundingClientRect();
  const [across, down] = [(x - box.x) / box.width, (y - box.y) / box.height];
  if (picture instanceof HTMLIFrameElement)
    return colorInFrame(picture, { x: across * picture.clientWidth, y: down * picture.clientHeight });
  if (!(picture instanceof HTMLCanvasElement)) return undefined;
  const pixel = picture.getContext('2d')?.getImageData(across * picture.width, down * picture.height, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = pixel?.data ?? [];
  return alpha === 0 ? undefined : { red, green, blue, alpha: 1 };
}

function middleOfPicture(): Point {
  const box = document.querySelector('.stage :is(canvas, iframe)')?.getBoundingClientRect();
  return box ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : { x: 0, y: 0 };
}

function Eyedropper({ onClose }: { onClose: (color?: Rgba) => void }): ReactElement {
  const [point, setPoint] = useState(middleOfPicture);
  const [color, setColor] = useState<Rgba>();
  useEffect(() => {
    let isCurrent = true;
    void colorAt(point).then((found) => {
      if (isCurrent) setColor(found);
    });
    return () => {
      isCurrent = false;
    };
  }, [point]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key];
    const length = event.shiftKey ? 10 : 1;
    if (step) setPoint({ x: point.x + step.x * length, y: point.y + step.y * length });
    else if (event.key === 'Enter' || event.key === ' ') void colorAt(point).then(onClose);
    else return;
    event.preventDefault();
  };
  return (
    <ModalOverlay
      isOpen
      className="eyedropper"
      onOpenChange={() => {
        onClose();
      }}
    >
      <Modal>
        <Dialog aria-label="Eyedropper">
          <button
            type="button"
            autoFocus
            aria-label="Take this colour. The arrow keys move the eyedropper"
            onKeyDown={onKeyDown}
            onPointerMove={({ clientX: x, clientY: y }) => {
              setPoint({ x, y });
            }}
            onClick={({ clientX: x, clientY: y, detail }) => {
              void colorAt(detail === 0 ? point : { x, y }).then(onClose);
            }}
          />
          <div className="eyedropper-tip" style={{ left: point.x, top: point.y }}>
            <output>
              {color && <span className="swatch" style={{ background: toCss(color) }} />}
              {color ? formatHex(color, 'none') : 'Point at the preview'}
            </output>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
