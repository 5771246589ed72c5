import { clamp } from '../../../scene/box';
import { declarationsOf } from '../project/declaration';
import { largest, lengthOf, type Block } from './block';
import type { Built } from './builder';
import { Properties } from './properties';
import { tracked, type Track } from './tracks';

const MOST_TRACKS = 1000;

export function grid({ settings, scope, evaluator }: Properties, children: readonly Block[]): Built {
  const indexOf = (block: Block, key: string): number =>
    clamp(Math.floor(block.properties.number(key) ?? 0), 0, MOST_TRACKS);
  const cells = children.map((block) => ({
    block,
    x: indexOf(block, 'gridcol'),
    y: indexOf(block, 'gridrow'),
  }));

  const tracksOf = (key: string, sizeKey: string, stretchKey: string, used: readonly number[]): Track[] => {
    const defined = declarationsOf(settings.get(key)).map(
      (track) => new Properties(track.settings, scope, evaluator),
    );
    return Array.from({ length: Math.max(defined.length, largest(used) + 1) }, (_, index) => {
      const track = defined[index];
      return { gap: 0, fixed: track && lengthOf(track, sizeKey), isStretched: track?.flag(stretchKey) };
    });
  };
  const x = tracksOf(
    'gridoptions.cols',
    'width',
    'stretchwidth',
    cells.map((cell) => cell.x),
  );
  const y = tracksOf(
    'gridoptions.rows',
    'height',
    'isstretchheight',
    cells.map((cell) => cell.y),
  );
  const stretches = (tracks: readonly Track[]): boolean => tracks.some(({ isStretched }) => isStretched);
  return { children, content: tracked({ x, y }, cells), fills: { x: stretches(x), y: stretches(y) } };
}
