import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { flushSync } from 'react-dom';
import type { Screen } from '../../../shared/formats/contract/design';
import { MOST_ZOOM, type WallpaperRecipe } from '../../../shared/pictures/recipe';
import { logoBox, panned } from '../../../shared/pictures/wallpaper';
import { clamp, contains, coverCrop, type Box, type Point, type Size } from '../../../shared/scene/box';
import type { Scene, SceneNode } from '../../../shared/scene/scene';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { useDocument, useLayoutOptions } from '../../document/context';
import { OncePerFrame } from '../../platform/ui/frames';
import { usePixelRatio, useSize } from '../../platform/ui/hooks';
import type { ComposerProps } from './fields';

interface WallpaperStageProps extends ComposerProps<WallpaperRecipe> {
  screens: readonly Screen[];
  /** The one whose crop has the app laid over it. */
  shown: Screen | undefined;
}

/** The pointer's place and the recipe when a drag began. */
interface Drag {
  from: Point;
  recipe: WallpaperRecipe;
  movesLogo: boolean;
}

/** By the wallpaper's height. */
const KEY_STEP = 0.02;
const ZOOM_STEP = 1.1;
const WHEEL_TO_DOUBLE = 600;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The wallpaper with each screen's crop. Dragging moves the logo or the photo, and the wheel zooms. */
export function WallpaperStage({
  rules,
  recipe,
  files,
  screens,
  shown,
  onChange,
}: WallpaperStageProps): ReactElement {
  const { pictures } = useDocument();
  const options = useLayoutOptions();
  const frame = useRef<HTMLDivElement>(null);
  const [room, ratio] = [useSize(frame), usePixelRatio()];
  const drag = useRef<Drag>(undefined);
  const [moves] = useState(() => new OncePerFrame());
  useEffect(
    () => () => {
      moves.cancel();
    },
    [moves],
  );
  const { size, photo, logo } = recipe;

  const overlay = useMemo(
    () => shown && rules.overlay?.(files, shown, options),
    [rules, files, shown, options],
  );
  const scene = useMemo(
    () => stageScene(rules.layOut(recipe, files, options), overlay),
    [rules, recipe, files, options, overlay],
  );

  const pointOf = ({ clientX, clientY, currentTarget }: PointerEvent): Point => {
    const { x, y, width } = currentTarget.getBoundingClientRect();
    return { x: ((clientX - x) * size.width) / width, y: ((clientY - y) * size.width) / width };
  };
  const zoomBy = (factor: number): void => {
    if (photo)
      onChange({
        ...recipe,
        photo: panned({ ...photo, zoom: clamp(photo.zoom * factor, 1, MOST_ZOOM) }, size, 0, 0),
      });
  };
  const endDrag = (): void => {
    moves.flush();
    drag.current = undefined;
  };
  const press = (event: KeyboardEvent): void => {
    const [arrow, step] = [ARROWS[event.key], KEY_STEP * size.height];
    if (arrow) onChange(moved(recipe, !photo, arrow.x * step, arrow.y * step));
    else if (['+', '=', '-'].includes(event.key)) zoomBy(event.key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (event.key === 'Escape' && drag.current) {
      moves.cancel();
      onChange(drag.current.recipe);
      drag.current = undefined;
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <div
      ref={frame}
      className="wallpaper-stage"
      style={{ '--proportions': size.width / size.height } as CSSProperties}
      role="group"
      aria-label="Framing. The arrow keys pan, and plus and minus zoom"
      tabIndex={0}
      data-movable={(photo ?? logo) ? true : undefined}
      onPointerDown={(event) => {
        const from = pointOf(event);
        drag.current = { from, recipe, movesLogo: logo !== undefined && contains(logoBox(logo, size), from) };
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        const [start, to] = [drag.current, pointOf(event)];
        if (!start) return;
        moves.schedule(() => {
          flushSync(() => {
            onChange(moved(start.recipe, start.movesLogo, to.x - start.from.x, to.y - start.from.y));
          });
        });
      }}
      onLostPointerCapture={endDrag}
      onWheel={(event) => {
        zoomBy(2 ** (-event.deltaY / WHEEL_TO_DOUBLE));
      }}
      onKeyDown={press}
    >
      {room && (
        <SceneCanvas
          resolution={(room.width * ratio) / scene.width}
          label="The wallpaper"
          {...{ scene, pictures, files }}
        />
      )}
      {cropsOf(size, screens).map(({ box, members }) => (
        <span
          key={members[0]?.id}
          className={box.x > 1 ? 'crop narrow' : 'crop'}
          data-shown={shown && members.includes(shown) ? true : undefined}
          style={placeOf(box, size)}
        >
          <span>{members.map(({ label }) => label).join(', ')}</span>
        </span>
      ))}
    </div>
  );
}

function moved(recipe: WallpaperRecipe, movesLogo: boolean, across: number, down: number): WallpaperRecipe {
  const { photo, logo, size } = recipe;
  if (!movesLogo) return photo ? { ...recipe, photo: panned(photo, size, across, down) } : recipe;
  return logo
    ? {
        ...recipe,
        logo: {
          ...logo,
          x: clamp(logo.x + across / size.width, 0, 1),
          y: clamp(logo.y + down / size.height, 0, 1),
        },
      }
    : recipe;
}

/** The photo is asked for whole, so that every frame of a pan copies the same cached picture, whatever the original's size. */
function stageScene(wallpaper: Scene, overlay: Scene | undefined): Scene {
  const nodes = wallpaper.nodes.map((node): SceneNode =>
    node.kind === 'image' ? { ...node, isStretched: false } : node,
  );
  if (overlay)
    nodes.push({
      kind: 'image',
      box: coverCrop(wallpaper, overlay),
      path: '',
      source: { file: '', pointer: '' },
      drawing: overlay,
    });
  return { ...wallpaper, nodes };
}

/** Screens of the same proportions share a crop. */
function cropsOf(size: Size, screens: readonly Screen[]): { box: Box; members: Screen[] }[] {
  const crops = new Map<string, { box: Box; members: Screen[] }>();
  for (const screen of screens) {
    const key = (screen.width / screen.height).toFixed(2);
    crops.set(key, { box: coverCrop(size, screen), members: [...(crops.get(key)?.members ?? []), screen] });
  }
  return [...crops.values()];
}

function placeOf({ x, y }: Box, { width, height }: Size): CSSProperties {
  return { inset: `${(100 * y) / height}% ${(100 * x) / width}%` };
}
