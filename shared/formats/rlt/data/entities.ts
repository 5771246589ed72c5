// The people, teams and places of a sample league, with the fields that the app gives them.
import { LOGO_CATEGORY } from '../language/evaluator';
import type { Fields } from '../language/value';
import { LOGO_VARIANTS, type LogoCategory } from '../project/logotypes';
import { artPath } from './art';
import { DRIVERS, NATIONS, RESERVES, TEAMS, TRACKS, type LeaguePlan, type NationCode } from './roster';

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

export function named(category: LogoCategory | 'Other', name: string, logo = ''): Fields {
  return {
    [LOGO_CATEGORY]: category,
    Name: name,
    UniqueId: name.toLowerCase().replaceAll(' ', '.'),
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

function nation(code: NationCode): Fields {
  return { ...named('Nation', NATIONS[code], artPath('flag', code)), ...colors('3A7BFF'), Code: code };
}

export function track(round: number): Fields {
  const [name, fullName, town, code, metres, turns] = cycle(TRACKS, round);
  return {
    ...named('Track', name, artPath('circuit', round)),
    CircuitName: name,
    CircuitFullName: fullName,
    CircuitOrigin: name,
    LocationName: town,
    CountryName: NATIONS[code],
    Nation: nation(code),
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
    RaceLapRecordDriverName: cycle(DRIVERS, round).slice(0, 2).join(' '),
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

function teamAndCar(index: number, plan: LeaguePlan): Pick<Seat, 'team' | 'car'> {
  const [short, maker, main, second] = cycle(TEAMS, index);
  const name = plan.hasLongNames && index % 2 === 0 ? `${short} Works Motorsport` : short;
  const picture = (kind: 'crest' | 'car', variant: number): string =>
    plan.isBare ? '' : artPath(kind, variant, [main, second]);
  const home = nation(cycle(DRIVERS, index * 2)[2]);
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
    ...named('Car', `${maker} R${index + 3}`, picture('crest', index + 1)),
    ...paint,
    Year: YEAR,
    Power: 680,
    CarClass: named('CarClass', 'Prototype'),
    Vendor: { ...named('Vendor', maker, picture('crest', index + 1)), Nation: home },
  };
  const team = {
    ...named('Team', name, picture('crest', index)),
    ...paint,
    FullName: `${name} Racing`,
    Abbreviation: short.slice(0, 3).toUpperCase(),
    Nation: home,
    Car: car,
    Badge: '',
    Position: index + 1,
  };
  return { team, car };
}

function driver(
  [first, family, code]: (typeof DRIVERS)[number],
  index: number,
  plan: LeaguePlan,
  isReserve: boolean,
): Fields {
  const last = plan.hasLongNames && index % 3 === 0 ? `${family}-${cycle(DRIVERS, index + 7)[1]}` : family;
  const name = `${first} ${last}`;
  const handle = `${first}_${family}`.toLowerCase();
  const [, , main, second] = cycle(TEAMS, index >> 1);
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
    ...named('Driver', name, plan.isBare ? '' : artPath('portrait', index, [main, second])),
    ...(index % 7 === 5
      ? { DriverFeatures: [feature], PrimaryDriverFeature: feature, IsHaveDriverFeature: true }
      : NO_FEATURES),
    RealName: name,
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
    RaceNumber: isReserve ? 90 + index : ((index * 37 + 6) % 88) + 1,
    GamePlatform: 'Steam',
    Description: plan.isBare ? '' : 'Quick in the wet, and kind to tyres.',
    BirthYear: YEAR - 20 - (index % 12),
    Gender: 'Unspecified',
    ControllerType: 'Wheel',
  };
}

export function seats(plan: LeaguePlan): Seat[] {
  const teams = times(Math.ceil(plan.drivers / 2), (index) => teamAndCar(index, plan));
  return times(plan.drivers, (index) => ({
    ...cycle(teams, index >> 1),
    driver: driver(cycle(DRIVERS, index), index, plan, false),
    place: (index % 2) + 1,
  }));
}

export function reserves(plan: LeaguePlan): Fields[] {
  return times(plan.reserves, (index) => driver(cycle(RESERVES, index), index, plan, true));
}
