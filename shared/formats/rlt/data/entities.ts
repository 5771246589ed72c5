// The people, teams and places of a sample league, with the fields that the app gives them.
import { LOGO_CATEGORY } from '../language/evaluator';
import type { Fields } from '../language/value';
import { LOGO_VARIANTS, type LogoCategory } from '../project/logotypes';
import { artPath } from './art';
import { NATIONS, type DriverEntry, type LeaguePlan, type NationCode } from './roster';

export const YEAR = 2031;
/** Marks an object whose fields are not all documented, so that no field of it is reported as unknown. */
export const UNDOCUMENTED = '.undocumented';
export const NO_FEATURES = { DriverFeatures: [], PrimaryDriverFeature: null, IsHaveDriverFeature: false };

export interface Seat {
  driver: Fields;
  team: Fields;
  car: Fields;
  /** 1 or 2 within the team. */
  place: number;
}

export function cycle<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new RangeError('There is nothing to choose from.');
  return item;
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Fields such as `Driver0` to `Driver3`. */
export function numbered(
  stem: string,
  count: number,
  valueAt: (index: number) => Fields[string],
  first = 0,
): Fields {
  return Object.fromEntries(times(count, (index) => [`${stem}${index + first}`, valueAt(index)] as const));
}

export function named(category: LogoCategory | 'Other', name: string, logo = '', id?: string): Fields {
  return {
    [LOGO_CATEGORY]: category,
    Name: name,
    UniqueId: id ?? name.toLowerCase().replaceAll(' ', '.'),
    LogotypePath: logo,
    LogotypeVariants: [],
    ...Object.fromEntries(LOGO_VARIANTS.map((variant) => [`${variant}LogotypePath`, logo])),
  };
}

export function colors(main: string, second = 'FFFFFF'): Fields {
  return { Color: `#${main}`, SecondaryColor: `#${second}`, TertiaryColor: '#2A2D34' };
}

export function points(amount: number): Fields {
  const [text, shown] = [String(amount), amount === 0 ? '' : String(amount)];
  return {
    IntValue: Math.round(amount),
    FloatValue: amount,
    RawValue: amount * 10,
    Value: shown,
    StringValue: text,
    LocalizedStringValue: text,
    ZeroEmptyStringValue: shown,
    ZeroEmptyLocalizedStringValue: shown,
  };
}

export function nation(code: NationCode): Fields {
  return { ...named('Nation', NATIONS[code], artPath('flag', code)), ...colors('3A7BFF'), Code: code };
}

function nameOf({ name, first, last }: DriverEntry): string {
  return name ?? `${first} ${last}`;
}

export function track(round: number, { roster }: LeaguePlan): Fields {
  const { name, fullName, id, town, country, nation: code, metres, turns } = cycle(roster.tracks, round);
  return {
    ...named('Track', name, artPath('circuit', round), id),
    CircuitName: name,
    CircuitFullName: fullName,
    CircuitOrigin: name,
    LocationName: town,
    CountryName: country ?? NATIONS[code],
    Nation: { ...nation(code), Name: country ?? NATIONS[code] },
    Length: metres,
    NumberTurns: turns,
    Description: '',
    Type: 'Circuit',
    Layout: 'Grand Prix',
    Years: `${YEAR - 6}-${YEAR}`,
    YearStart: YEAR - 6,
    YearEnd: YEAR,
    IsHaveYearEnd: false,
    RaceLapRecordTime: '1:18.204',
    RaceLapRecordDriverName: nameOf(cycle(roster.drivers, round)),
  };
}

export const RACING_CLASS: Fields = {
  UniqueName: 'prototype',
  Name: 'Prototype',
  Abbreviation: 'PRO',
  ...colors('E5383B'),
  Factors: [],
  FirstFactor: null,
};

export function teamAndCar(index: number, plan: LeaguePlan): Pick<Seat, 'team' | 'car'> {
  const entry = cycle(plan.roster.teams, index);
  const { name, maker, main, second } = entry;
  const picture = (kind: 'crest' | 'car', variant: number): string =>
    plan.isBare ? '' : artPath(kind, variant, [main, second]);
  const home = nation(cycle(plan.roster.drivers, index * 2).nation);
  const livery = picture('car', index);
  const paint = {
    ...colors(main, second),
    LiveryVariants: [],
    LiveryPath: livery,
    LiveryDefaultVariantPath: livery,
    LiveryVariant2Path: livery,
    LiveryVariant3Path: livery,
  };
  const car = {
    ...named('Car', entry.car ?? `${maker} R${index + 3}`, picture('crest', index + 1)),
    ...paint,
    Year: YEAR,
    Power: 680,
    CarClass: named('CarClass', entry.carClass ?? 'Prototype'),
    Vendor: { ...named('Vendor', maker, picture('crest', index + 1)), Nation: home },
  };
  const team = {
    ...named('Team', name, picture('crest', index), entry.id),
    ...paint,
    FullName: entry.fullName ?? `${name} Racing`,
    Abbreviation: entry.abbreviation ?? name.slice(0, 3).toUpperCase(),
    Nation: home,
    Car: car,
    Badge: '',
    Position: index + 1,
  };
  return { team, car };
}

export function driver(entry: DriverEntry, index: number, plan: LeaguePlan, isReserve: boolean): Fields {
  const { first, last, nation: code } = entry;
  const name = nameOf(entry);
  const handle = entry.handle ?? name.replaceAll(' ', '_').toLowerCase();
  const { main, second } = cycle(plan.roster.teams, index >> 1);
  const isChampion = index === 0 && !isReserve && !plan.isBare;
  const role = {
    ...named('Other', 'Driver'),
    ...colors('3A7BFF'),
    LeagueRoleBuiltIn: 'Driver',
    IsBuiltInRole: true,
    Priority: 1,
  };
  const feature = { DriverFeature: 'Rookie', Abbreviation: 'R', Name: 'Rookie' };
  return {
    ...named('Driver', name, plan.isBare ? '' : artPath('portrait', index, [main, second]), entry.id),
    ...(index % 7 === 5
      ? { DriverFeatures: [feature], PrimaryDriverFeature: feature, IsHaveDriverFeature: true }
      : NO_FEATURES),
    RealName: entry.realName ?? name,
    FirstName: first,
    LastName: last,
    DisplayName: name,
    DisplayNameParts: [first, last],
    DisplayNamePart1: first,
    DisplayNamePart2: last,
    IsDisplayNameMultiPart: true,
    InGameName: handle,
    DiscordName: handle,
    DiscordLink: `chat.example/${handle}`,
    SteamName: handle,
    SteamLink: `games.example/${handle}`,
    BadgeText: isChampion ? 'CHAMP' : '',
    BadgeImages: isChampion ? [artPath('trophy')] : [],
    Nationality: nation(code),
    NationalityIngame: nation(code),
    DriverStatus: isReserve ? 'Reserve' : 'Primary',
    LeagueRoles: [role],
    RaceNumber: entry.number ?? (isReserve ? 90 + index : ((index * 37 + 6) % 88) + 1),
    GamePlatform: plan.isBare ? 'Unspecified' : cycle(['PcSteam', 'Ps5', 'PcSteam', 'XboxSeriesXs'], index),
    Description: plan.isBare ? '' : 'Quick in the wet, and kind to tyres.',
    BirthYear: YEAR - 20 - (index % 12),
    Gender: 'Unspecified',
    ControllerType: 'Wheel',
  };
}

export function seats(plan: LeaguePlan): Seat[] {
  const teams = times(Math.min(Math.ceil(plan.drivers / 2), plan.roster.teams.length), (index) =>
    teamAndCar(index, plan),
  );
  return times(plan.drivers, (index) => ({
    ...cycle(teams, index >> 1),
    driver: driver(cycle(plan.roster.drivers, index), index, plan, false),
    place: (index % 2) + 1,
  }));
}

export function reserves(plan: LeaguePlan): Fields[] {
  return times(plan.reserves, (index) => driver(cycle(plan.roster.reserves, index), index, plan, true));
}
