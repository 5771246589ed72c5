// The drivers, teams and places of the designer's league, with the fields that the app gives them.
import { nameKey } from '../../../tables/tables';
import type { Row } from '../../contract/tables';
import { artPath } from '../data/art';
import { named, type Seat } from '../data/entities';
import { NATIONS } from '../data/roster';
import type { Fields } from '../language/value';
import { blankOf } from './blanks';
import { numberIn } from './columns';

/** The app ships every flag. The studio has stand-ins for some, and a theme may have its own. */
export function nationOf(typed: string | undefined): Fields | null {
  if (typed === undefined) return null;
  const known = Object.entries(NATIONS).find((names) =>
    names.some((name) => nameKey(name) === nameKey(typed)),
  );
  const [code, name] = known ?? ['', typed];
  return { ...blankOf('nation'), ...named('Nation', name, code && artPath('flag', code)), Code: code };
}

export function colorsOf({ color = '', secondColor = '', thirdColor = '' }: Row): Fields {
  return { Color: color, SecondaryColor: secondColor, TertiaryColor: thirdColor };
}

function paintOf(team: Row): Fields {
  const { livery = '' } = team;
  return { ...colorsOf(team), LiveryPath: livery, LiveryDefaultVariantPath: livery };
}

export function carOf(name: string | undefined, team: Row = {}, className?: string): Fields | null {
  if (name === undefined) return null;
  return {
    ...blankOf('car'),
    ...named('Car', name),
    ...paintOf(team),
    CarClass: className === undefined ? null : named('CarClass', className),
    Vendor: team.maker === undefined ? null : named('Vendor', team.maker),
  };
}

function teamOf(row: Row, index: number): Fields {
  const { name = '' } = row;
  return {
    ...blankOf('team'),
    ...named('Team', name, row.logo, row.id),
    ...paintOf(row),
    FullName: row.fullName ?? name,
    Abbreviation: row.shortName ?? '',
    Nation: nationOf(row.country),
    Car: carOf(row.car, row),
    Badge: row.badge ?? '',
    Position: index + 1,
  };
}

/** An export names a family of platforms, and themes know the app's own names. */
const PLATFORMS = new Map(
  Object.entries({
    '': 'Unspecified',
    pc: 'PcSteam',
    steam: 'PcSteam',
    playstation: 'Ps5',
    xbox: 'XboxSeriesXs',
  }),
);

function driverOf(row: Row): Fields {
  const { name = '' } = row;
  const partsOf = (text: string): string[] => /^(\S+)\s+(.*)$/s.exec(text)?.slice(1) ?? [text];
  const [parts, real] = [partsOf(name), partsOf(row.realName ?? name)];
  const nation = nationOf(row.nationality);
  return {
    ...blankOf('driver'),
    ...named('Driver', name, row.portrait),
    // An export leaves the real name out where it is the same.
    RealName: row.realName ?? name,
    FirstName: real[0],
    LastName: real[1] ?? '',
    ShortName: row.shortName ?? '',
    DisplayName: name,
    DisplayNameParts: parts,
    DisplayNamePart1: parts[0],
    DisplayNamePart2: parts[1] ?? '',
    IsDisplayNameMultiPart: parts.length > 1,
    InGameName: name,
    DiscordName: row.discord ?? '',
    SteamName: row.steam ?? '',
    BadgeText: row.badge ?? '',
    Nationality: nation,
    NationalityIngame: nation,
    DriverStatus: row.reserve ? 'Reserve' : 'Primary',
    RaceNumber: numberIn(row.number) ?? '',
    GamePlatform: PLATFORMS.get(nameKey(row.platform)) ?? row.platform,
    Description: row.description ?? '',
  };
}

export function trackOf(row: Row): Fields {
  const { track = '' } = row;
  return {
    ...blankOf('track'),
    ...named('Track', track, row.map),
    CircuitName: track,
    CircuitFullName: row.fullName ?? track,
    CircuitOrigin: track,
    LocationName: row.town ?? '',
    CountryName: row.country ?? '',
    Nation: nationOf(row.country),
    NumberTurns: numberIn(row.turns) ?? 0,
  };
}

/** The team and the car of a seat that has none. */
export const NONE: Fields = {};

export function orNull(fields: Fields): Fields | null {
  return fields === NONE ? null : fields;
}

interface Entrant {
  row: Row;
  fields: Fields;
}

/** Finds drivers and teams by name, in any letter case. One that only a result names is added. */
export class Entrants {
  readonly drivers = new Map<string, Entrant>();
  readonly teams = new Map<string, Entrant>();
  /** A driver has one for each team that they drove for. */
  readonly seats: Seat[] = [];
  private readonly seatsByNames = new Map<string, Seat>();

  constructor(drivers: readonly Row[], teams: readonly Row[]) {
    for (const row of teams) if (row.name) this.team(row);
    for (const row of drivers) if (row.name) this.driver(row);
    for (const { row } of this.drivers.values()) this.seat(row.name ?? '');
  }

  /** @param teamName By default the driver's own team. */
  seat(driverName: string, teamName?: string): Seat {
    const driver = this.driver({ name: driverName, ...(teamName && { team: teamName }) });
    const name = teamName ?? driver.row.team;
    const key = `${nameKey(driverName)}\n${nameKey(name)}`;
    const known = this.seatsByNames.get(key);
    if (known) return known;
    const team = name === undefined ? undefined : this.team({ name });
    const mates = this.seats.filter(
      (seat) => seat.team === (team?.fields ?? NONE) && seat.driver.DriverStatus === 'Primary',
    );
    const seat = {
      driver: driver.fields,
      team: team?.fields ?? NONE,
      car: carOf(team?.row.car, team?.row) ?? NONE,
      place: driver.row.reserve ? 0 : mates.length + 1,
    };
    this.seats.push(seat);
    this.seatsByNames.set(key, seat);
    return seat;
  }

  /** The one that the standings and the line-ups show: that of the drivers' table, or else the last taken. */
  ownSeat({ row, fields }: Entrant): Seat {
    const listed = row.team === undefined ? undefined : this.seat(row.name ?? '');
    return listed ?? this.seats.filter(({ driver }) => driver === fields).at(-1) ?? this.seat(row.name ?? '');
  }

  private driver(row: Row): Entrant {
    const entrant = this.drivers.get(nameKey(row.name)) ?? { row, fields: driverOf(row) };
    this.drivers.set(nameKey(row.name), entrant);
    return entrant;
  }

  private team(row: Row): Entrant {
    const entrant = this.teams.get(nameKey(row.name)) ?? { row, fields: teamOf(row, this.teams.size) };
    this.teams.set(nameKey(row.name), entrant);
    return entrant;
  }
}
