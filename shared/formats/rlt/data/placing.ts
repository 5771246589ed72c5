import type { Fields } from '../language/value';

/** The fields that say where a driver finished. @param grid 0 where it is not known. */
export function placing(position: number, grid: number, status: string): Fields {
  const isFinished = status === 'Ok';
  return {
    Position: position,
    ClassificationPosition: isFinished ? position : -1,
    PositionString: isFinished ? String(position) : '-',
    PositionIncludeStatus: isFinished ? String(position) : status.toUpperCase(),
    GridPosition: grid,
    PositionJump: grid && grid - position,
    Status: status,
    IsFinished: isFinished,
  };
}
