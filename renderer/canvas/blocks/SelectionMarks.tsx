import type { ReactElement } from 'react';
import { useInspection } from '../../document/context';
import type { Board } from './board';
import { boxesPath, placed } from './paths';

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
        {frame && frame.degrees !== 0 && (
          <path className="outline-mark" d={boxesPath([frame.content], unit, frame.degrees)} />
        )}
      </svg>
      {board.selected.map(
        (block) =>
          block.frame && (
            <div key={block.choice.id} className="block-frame" style={placed(block.frame.border, unit)} />
          ),
      )}
    </>
  );
}
