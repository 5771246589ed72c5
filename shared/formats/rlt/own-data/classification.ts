// The order of a session's rows, and the times that follow from whichever of total, gap and interval they have.
import type { Row } from '../../contract/tables';
import type { Result } from '../data/sessions';
import { numberIn } from './columns';
import { duration, lapsBehind, millisecondsIn, statusIn, timingIn } from './racing';

export interface Classified {
  row: Row;
  position: number;
  status: Result['status'];
  /** In milliseconds, where they are known. */
  total?: number;
  gap?: number;
  /** The winner's time, a gap, or why there is neither. */
  time: string;
}

function statusOf({ status, position, time, gap }: Row): Result['status'] {
  const stated = [status, position, time, gap].map(statusIn);
  return stated.find((each) => each !== undefined && each !== 'Ok') ?? 'Ok';
}

/** @param isRace Any other session is decided by the best lap. */
export function classified(rows: readonly Row[], isRace: boolean): Classified[] {
  const rank = (row: Row): number =>
    [numberIn(row.position)].find(Boolean) ?? 1e9 + Number(statusOf(row) !== 'Ok');
  const ordered = [...rows].sort((a, b) => rank(a) - rank(b));
  const timeOf = (row: Row): string | undefined =>
    row.time ?? (isRace ? undefined : (row.bestLap ?? row.q3 ?? row.q2 ?? row.q1));
  const [leader = {}] = ordered;
  const best = timeOf(leader)?.startsWith('+') ? undefined : millisecondsIn(timeOf(leader));

  const all: Classified[] = [];
  for (const row of ordered) {
    const [ahead, status, typed] = [all.at(-1), statusOf(row), timeOf(row)];
    const timings = [row.gap, typed].map(timingIn);
    const own = millisecondsIn(typed);
    // A spreadsheet takes +5.234 for a number, and drops its plus.
    const isGap =
      ahead !== undefined && own !== undefined && (typed?.startsWith('+') === true || own < (best ?? 0) / 2);
    const given = isGap ? undefined : own;
    const lapsDown = isRace && row.laps && leader.laps ? Number(leader.laps) - Number(row.laps) : 0;
    const stated = millisecondsIn(row.gap) ?? (isGap ? own : undefined);
    const laps =
      timings.flatMap((timing) => (timing && 'laps' in timing ? timing.laps : []))[0] ??
      (stated === undefined ? lapsDown : 0);
    const step = millisecondsIn(row.interval);
    const derived =
      given !== undefined && best !== undefined && given >= best
        ? given - best
        : step !== undefined && ahead?.gap !== undefined
          ? ahead.gap + step
          : undefined;
    const gap = status !== 'Ok' || laps > 0 ? undefined : ahead ? (stated ?? derived) : 0;
    const total = given ?? (best === undefined || gap === undefined ? undefined : best + gap);

    const behind = laps > 0 ? lapsBehind(laps) : ahead && gap !== undefined ? `+${duration(gap)}` : undefined;
    const time = status === 'Ok' ? (behind ?? typed ?? (ahead && row.gap) ?? '') : status.toUpperCase();
    all.push({
      row,
      position: rank(row) < 1e9 ? rank(row) : (ahead?.position ?? 0) + 1,
      status,
      total,
      gap,
      time,
    });
  }
  return all;
}
