import type { ReactElement } from 'react';
import { lengthOf } from '../../../shared/editing/snapping';
import type { Point } from '../../../shared/scene/box';
import { useStoreState } from '../../platform/store';
import type { Machine } from '../tools/machine';
import { boxesPath, linesPath } from './paths';

/** Draws the hover and the gesture under way. During a drag it is all that renders. */
export function GestureMarks({ machine, unit }: { machine: Machine; unit: number }): ReactElement {
  const marks = useStoreState(machine, (state) => state.marks);
  const {
    outlines = [],
    areas = [],
    guides = [],
    distances = [],
    degrees,
    container,
    insertion,
    label,
  } = marks;
  const at = ({ x, y }: Point): { transform: string } => ({
    transform: `translate(${Math.round(x * unit)}px, ${Math.round(y * unit)}px)`,
  });
  return (
    <div className="gesture-marks" aria-hidden="true">
      <svg className="block-marks">
        <path className="area" d={boxesPath(areas, unit)} />
        <path className="container" d={boxesPath(container ? [container] : [], unit)} />
        <path className="outline-mark" d={boxesPath(outlines, unit, degrees)} />
        <path className="guides" d={linesPath([...guides, ...distances], unit)} />
        <path className="insertion" d={linesPath(insertion ? [insertion] : [], unit)} />
      </svg>
      {distances.map((line, index) => (
        <span
          key={index}
          className="distance"
          style={at({ x: (line.from.x + line.to.x) / 2, y: (line.from.y + line.to.y) / 2 })}
        >
          {Math.round(lengthOf(line))}
        </span>
      ))}
      {label && (
        <span className="readout" style={at(label.at)}>
          {label.text}
        </span>
      )}
    </div>
  );
}
