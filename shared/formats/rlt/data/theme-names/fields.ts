// The fields of league data that themes name things after, and how each stands in a pattern.
import { memoize } from '../../language/memo';

/** By the end of the data path. The first that fits counts. */
const PATHS = {
  team: /\bteam\.name$|\bteamcarname$/i,
  teamFullName: /\bteam\.fullname$/i,
  teamId: /\bteam\.uniqueid$/i,
  abbreviation: /\bteam\.abbreviation$/i,
  maker: /\bvendor\.name$/i,
  car: /\bcar\.name$/i,
  carClass: /\bcarclass\.name$/i,
  driver: /(driver|teammate\d|seasonleader)\.(display)?name$|\b(winner|seasonleader)string$/i,
  realName: /\.realname$/i,
  lastName: /\.(lastname|displaynamepart2)$/i,
  handle: /\.(ingame|discord|steam)name$/i,
  driverId: /\bdriver\.uniqueid$/i,
  number: /\.racenumber$/i,
  track: /\btrack\.name$|\b(circuitname|circuitorigin|trackname)$/i,
  trackFullName: /\bcircuitfullname$/i,
  trackId: /\btrack\.uniqueid$/i,
  town: /\blocationname$/i,
  country: /countryname$|\btrack\.nation\.name$/i,
};

export type NameField = keyof typeof PATHS;
const FIELDS = Object.keys(PATHS) as NameField[];

// In a pattern, one character of Unicode's private area stands for each part that data fills in.
export const ANY_TEXT = '\uE000';
export const ANY_NUMBER = '\uE001';
export const MARKS = /([\uE000-\uE2FF])/;
const AS_WRITTEN = 0xe100;
const IN_OTHER_CASE = 0xe200;

export function markFor(path: string): string {
  const index = FIELDS.findIndex((field) => PATHS[field].test(path));
  if (index >= 0) return String.fromCharCode(AS_WRITTEN + index);
  return /(position|index|count|year)$/i.test(path) ? ANY_NUMBER : ANY_TEXT;
}

export function fieldOf(mark: string): NameField | undefined {
  const code = mark.length === 1 ? mark.charCodeAt(0) : 0;
  return FIELDS[code - AS_WRITTEN] ?? FIELDS[code - IN_OTHER_CASE];
}

export function hasField(pattern: string): boolean {
  return /[\uE100-\uE2FF]/.test(pattern);
}

/** The pattern after a converter to capitals or to small letters. */
export function inOtherCase(pattern: string): string {
  return pattern.replace(/[\uE100-\uE1FF]/g, (mark) =>
    String.fromCharCode(mark.charCodeAt(0) - AS_WRITTEN + IN_OTHER_CASE),
  );
}

export function keepsCase(mark: string): boolean {
  return mark.charCodeAt(0) < IN_OTHER_CASE;
}

/** Nothing of it is spelt out, so it fits any name. */
export function isBare(pattern: string): boolean {
  return !/[\p{L}\d]/u.test(pattern);
}

/** Matching takes longer with each open part, and real patterns have no more. */
const MOST_MARKS = 3;
/** No path or name is longer, and texts that quote each other can multiply. */
export const LONGEST_NAME = 250;

export const matcherFor = memoize((pattern) => {
  const runs = pattern.split(MARKS);
  const marks = runs.filter((_, index) => index % 2 === 1);
  const source = runs.map((run, index) => {
    if (index % 2 === 0) return run.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return run === ANY_NUMBER || fieldOf(run) === 'number' ? '(\\d+)' : '([^/]+?)';
  });
  return {
    marks,
    start: runs[0]?.toLowerCase() ?? '',
    length: pattern.length - marks.length,
    expression: new RegExp(marks.length > MOST_MARKS ? '(?!)' : `^${source.join('')}$`, 'i'),
  };
});
