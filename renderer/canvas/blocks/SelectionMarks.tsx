import type { CSSProperties, ReactElement } from 'react';
import type { Frame } from '../../../shared/formats/contract/arranging';
import { centerOf } from '../../../shared/scene/box';
import { useInspection } from '../../document/context';
import type { Board } from './board';
import { boxesPath, placed } from './paths';

function styleOf({ border, content, degrees }: Frame, unit: number): CSSProperties {
  const { x, y } = centerOf(content);
  const transformOrigin = `${(x - border.x) * unit}px ${(y - border.y) * unit}px`;
  return { ...placed(border, unit), ...(degrees !== 0 && { rotate: `${degrees}deg`, transformOrigin }) };
}

/** Frames the selected blocks. A single one also shows its margin, its padding and its other copies. */
export function SelectionMarks({ board, unit }: { board: Board; unit: number }): ReactElement {
  const inspection = useInspection();
  const frame = board.only?.frame;
  const current = board.only && inspection;
  return (
    <>
      <svg className="block-marks" aria-hidden="true">
        <path className="copies" d={boxesPath(current?.otherCopies ?? [], unit)} />
        {current?.frame && (
          <path className="margin" d={boxesPath([current.frame.margin, current.frame.border], unit)} />
        )}
        {frame && <path className="padding" d={boxesPath([frame.border, frame.content], unit)} />}
      </svg>
      {board.selected.map(
        (block) =>
          block.frame && (
            <div key={block.choice.id} className="block-frame" style={styleOf(block.frame, unit)} />
          ),
      )}
    </>
  );
}
