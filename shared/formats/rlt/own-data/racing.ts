// Times, statuses, sessions and tyres as leagues write them.
import { isNothing, readWhole, unguarded } from '../../../tables/cells';
import type { Reading } from '../../contract/tables';
import { clock, type Result } from '../data/sessions';

const STATUSES: readonly (readonly [Result['status'], RegExp])[] = [
  ['Ok', /^(ok|fin|finished|running|classified|completed|lapped|\d+laps?)$/],
  ['Dnf', /^(dnf|ret|retired|didnotfinish|nc|notclassified|out|accident|crashed?|collision)$/],
  ['Dns', /^(dns|didnotstart|dnq|dna|wd|withdrawn|absent)$/],
  ['Dsq', /^(dsq|dq|disq|disqualified|excluded)$/],
];

export function statusIn(text: string | undefined): Result['status'] | undefined {
  const word = text?.toLowerCase().replace(/[^a-z\d]/g, '') ?? '';
  return STATUSES.find(([, pattern]) => pattern.test(word))?.[0];
}

export function readStatus(text: string): Reading {
  const status = statusIn(text);
  if (status) return status === 'Ok' ? 'Finished' : status.toUpperCase();
  return isNothing(text) ? '' : { fault: 'is not Finished, DNF, DNS or DSQ' };
}

/** A place or a round, such as `3`, `3rd`, `P3` or `Round 3`. */
export function readPlace(text: string): Reading {
  return readWhole(
    unguarded(text).replace(/^(p|r|rd\.?|round|#|=)\s*(?=\d)|(?<=\d)(st|nd|rd|th|\.|[o°])$/gi, ''),
  );
}

export function readPosition(text: string): Reading {
  const place = readPlace(text);
  if (typeof place === 'string') return place;
  return statusIn(text) ? readStatus(text) : { fault: 'is not a position, DNF, DNS or DSQ' };
}

/** A time, a gap with its plus, or laps behind. Anything else is text, to be drawn as it is. */
export type Timing = { milliseconds: number; isGap: boolean } | { laps: number };

export function timingIn(typed: string | undefined): Timing | undefined {
  if (!typed) return undefined;
  const text = unguarded(typed.trim());
  const laps = /^[+-]?\s*(\d{1,4})\s*(l|laps?|runden?|tours?|vueltas?|gir[oi])$/i.exec(text)?.[1];
  if (laps) return { laps: Number(laps) };
  const match = /^(\+)?\s*((?:\d{1,4}[:']){0,2})(\d{1,6})(?:[.,](\d+)|:(\d{3}))?\s*(?:s|secs?\.?)?$/i.exec(
    text,
  );
  if (!match) return undefined;
  const [, plus, larger = '', seconds, fraction, thousandths] = match;
  const minutes = (larger.match(/\d+/g) ?? []).reduce((total, part) => 60 * total + Number(part), 0);
  const milliseconds = Math.round(
    1000 * (60 * minutes + Number(`${seconds}.${fraction ?? thousandths ?? 0}`)),
  );
  return { milliseconds, isGap: plus !== undefined };
}

export function millisecondsIn(text: string | undefined): number | undefined {
  const timing = timingIn(text);
  return timing && 'milliseconds' in timing && timing.milliseconds > 0 ? timing.milliseconds : undefined;
}

const HOUR = 3_600_000;

export function duration(milliseconds: number): string {
  if (milliseconds < HOUR) return clock(milliseconds);
  return `${Math.floor(milliseconds / HOUR)}:${clock(milliseconds % HOUR).padStart(9, '00:00')}`;
}

export function lapsBehind(laps: number): string {
  return `+${laps} ${laps === 1 ? 'Lap' : 'Laps'}`;
}

export function readTime(text: string): Reading {
  const timing = timingIn(text);
  if (!timing) return isNothing(text) ? '' : statusIn(text) ? readStatus(text) : text;
  return 'laps' in timing
    ? lapsBehind(timing.laps)
    : (timing.isGap ? '+' : '') + duration(timing.milliseconds);
}

export type SessionKind = 'Race' | 'Sprint' | 'Qualifying' | 'Practice';

/** What its name says, and else a race. */
export function sessionKind(name: string): SessionKind {
  if (/quali|shootout|pole|clasificaci|^s?q\d?$/i.test(name.trim())) return 'Qualifying';
  if (/practi[cs]e|training|essais|warm.?up|^f?p\d?$/i.test(name.trim())) return 'Practice';
  return /sprint/i.test(name) ? 'Sprint' : 'Race';
}

const TYRES = ['Soft', 'Medium', 'Hard', 'Intermediate', 'Wet'];

/** As the app spells it, where it is one of the usual five or their first letter. */
export function tyresIn(text: string | undefined): string {
  const typed = text?.trim().toLowerCase() ?? '';
  return TYRES.find((name) => typed !== '' && name.toLowerCase().startsWith(typed)) ?? text?.trim() ?? '';
}

/** From `Medium 12, Hard 17`, or `M12-H17`. The laps may be left out. */
export function stintsIn(text: string | undefined): { tyres: string; laps: number }[] {
  return (text ?? '')
    .split(/[,;/>-]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .map((part) => {
      // A digit that follows another letter is part of the compound's name, as in C3.
      const [, tyres = part, laps = 0] =
        /^(.+?)[\s(]+(\d{1,4})\)?$/.exec(part) ?? /^([smhiw])(\d{1,4})$/i.exec(part) ?? [];
      return { tyres: tyresIn(tyres), laps: Number(laps) };
    });
}
