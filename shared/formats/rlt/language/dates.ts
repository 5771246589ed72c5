const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?[\d.Z:+-]*)?$/;
const INVARIANT = /^(\d\d)\/(\d\d)\/(\d{4}) (\d\d):(\d\d):(\d\d)$/;
const PATTERN_PARTS = /'[^']*'|"[^"]*"|\\.|%|([dMyHhmsftz])\1*/g;

/** A wall-clock time, kept as UTC so that no time zone moves it. */
export function readDate(text: string): Date | undefined {
  const match = ISO.exec(text.replace(INVARIANT, '$3-$1-$2T$4:$5:$6'));
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  return new Date(Date.UTC(part(1), part(2) - 1, part(3), part(4), part(5), part(6)));
}

const namers = new Map<string, Intl.DateTimeFormat>();

function nameIn(locale: string, date: Date, unit: 'month' | 'weekday', length: 'short' | 'long'): string {
  const tag = locale.trim().replace('_', '-');
  const culture = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(tag) ? tag : 'en-US';
  const key = `${culture} ${unit} ${length}`;
  const namer =
    namers.get(key) ??
    new Intl.DateTimeFormat([culture, 'en-US'], { [unit]: length, timeZone: 'UTC', calendar: 'gregory' });
  namers.set(key, namer);
  return namer.format(date);
}

/** Follows .NET's custom date patterns. `current` and `invariant` both give English. */
export function formatDate(date: Date, pattern: string, locale = ''): string {
  return pattern.replace(PATTERN_PARTS, (part) => {
    const padded = (number: number): string => String(number).padStart(Math.min(2, part.length), '0');
    const named = (unit: 'month' | 'weekday'): string =>
      nameIn(locale, date, unit, part.length === 3 ? 'short' : 'long');
    switch (part[0]) {
      case 'd':
        return part.length > 2 ? named('weekday') : padded(date.getUTCDate());
      case 'M':
        return part.length > 2 ? named('month') : padded(date.getUTCMonth() + 1);
      case 'y':
        return padded(part.length > 2 ? date.getUTCFullYear() : date.getUTCFullYear() % 100);
      case 'H':
        return padded(date.getUTCHours());
      case 'h':
        return padded(date.getUTCHours() % 12 || 12);
      case 'm':
        return padded(date.getUTCMinutes());
      case 's':
        return padded(date.getUTCSeconds());
      case 'f':
        return '0'.repeat(part.length);
      case 't':
        return (date.getUTCHours() < 12 ? 'AM' : 'PM').slice(0, part.length);
      case 'z':
        return part.length > 2 ? '+00:00' : `+${padded(0)}`;
      case '\\':
        return part.slice(1);
      default:
        return part.slice(1, -1);
    }
  });
}
