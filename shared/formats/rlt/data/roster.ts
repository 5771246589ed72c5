// Teams, makers and drivers are invented. Nations and circuits are real, because themes name their pictures after them.

export const NATIONS = {
  AUT: 'Austria',
  BEL: 'Belgium',
  BHR: 'Bahrain',
  BRA: 'Brazil',
  DEN: 'Denmark',
  ESP: 'Spain',
  FIN: 'Finland',
  FRA: 'France',
  GER: 'Germany',
  HUN: 'Hungary',
  IRL: 'Ireland',
  ITA: 'Italy',
  JPN: 'Japan',
  NED: 'Netherlands',
  NGA: 'Nigeria',
  NOR: 'Norway',
  POL: 'Poland',
  SWE: 'Sweden',
} as const;
export type NationCode = keyof typeof NATIONS;

const TEAMS: readonly (readonly [name: string, maker: string, main: string, second: string])[] = [
  ['Red Herring', 'Kipper', 'E5383B', 'FFFFFF'],
  ['Blue Moon', 'Lunara', '3A7BFF', 'FFFFFF'],
  ['Marmalade', 'Zesto', 'FF8A1F', '1B1B22'],
  ['Minty Motors', 'Menthe', '1FC7A0', '10201C'],
  ['Paper Tiger', 'Origami', 'E8B90F', '1B1B22'],
  ['Plum Crazy', 'Damson', 'A259E6', 'FFFFFF'],
  ['Silver Lining', 'Nimbo', '9AA7B5', '151A20'],
  ['Flamingo', 'Wader', 'FF5FA2', 'FFFFFF'],
  ['Lime Light', 'Citro', '7CC72B', '14200A'],
  ['Skyhook', 'Zephyra', '22B8E6', '0B1E26'],
  ['Rust Bucket', 'Oxido', 'B9622F', 'FFFFFF'],
  ['Night Owl', 'Strix', '6670D6', 'FFFFFF'],
];

const DRIVERS: readonly (readonly [first: string, last: string, nation: NationCode])[] = [
  ['Ada', 'Apex', 'NED'],
  ['Rex', 'Slipstream', 'IRL'],
  ['Mina', 'Chicane', 'FRA'],
  ['Otto', 'Oversteer', 'GER'],
  ['Kiko', 'Kerbstone', 'JPN'],
  ['Bruno', 'Backmarker', 'BRA'],
  ['Freja', 'Flatout', 'DEN'],
  ['Nico', 'Nosecone', 'ITA'],
  ['Tayo', 'Turbo', 'NGA'],
  ['Pia', 'Pitlane', 'FIN'],
  ['Hugo', 'Hairpin', 'BEL'],
  ['Lola', 'Lockup', 'ESP'],
  ['Sven', 'Sidepod', 'SWE'],
  ['Uma', 'Undercut', 'AUT'],
  ['Gus', 'Gravel', 'NOR'],
  ['Zoë', 'Zigzag', 'POL'],
  ['Dario', 'Downforce', 'ITA'],
  ['Wanda', 'Wheelspin', 'HUN'],
  ['Sami', 'Splitter', 'BHR'],
  ['Cleo', 'Camber', 'FRA'],
  ['Bo', 'Burnout', 'SWE'],
  ['Inés', 'Inlap', 'ESP'],
  ['Teo', 'Tailpipe', 'BRA'],
  ['Greta', 'Gearbox', 'GER'],
];
const RESERVES: typeof DRIVERS = [
  ['Stan', 'Standby', 'IRL'],
  ['Sue', 'Spare', 'NOR'],
  ['Benny', 'Bench', 'DEN'],
  ['Luz', 'Lastminute', 'ESP'],
];

const TRACKS: readonly (readonly [
  circuit: string,
  fullName: string,
  town: string,
  nation: NationCode,
  metres: number,
  turns: number,
])[] = [
  ['Bahrain', 'Bahrain International Circuit', 'Sakhir', 'BHR', 5412, 15],
  ['Zandvoort', 'Circuit Zandvoort', 'Zandvoort', 'NED', 4259, 14],
  ['Barcelona', 'Circuit de Barcelona-Catalunya', 'Montmeló', 'ESP', 4657, 14],
  ['Le Mans', 'Circuit de la Sarthe', 'Le Mans', 'FRA', 13626, 38],
  ['Spielberg', 'Spielberg Ring', 'Spielberg', 'AUT', 4318, 10],
  ['Hungaroring', 'Hungaroring', 'Mogyoród', 'HUN', 4381, 14],
  ['Imola', 'Autodromo Enzo e Dino Ferrari', 'Imola', 'ITA', 4909, 19],
  ['Spa-Francorchamps', 'Circuit de Spa-Francorchamps', 'Stavelot', 'BEL', 7004, 19],
  ['Monza', 'Autodromo Nazionale Monza', 'Monza', 'ITA', 5793, 11],
  ['Nürburgring', 'Nürburgring', 'Nürburg', 'GER', 5148, 15],
  ['Fuji', 'Fuji Speedway', 'Oyama', 'JPN', 4563, 16],
  ['Interlagos', 'Autódromo José Carlos Pace', 'São Paulo', 'BRA', 4309, 15],
];

/** What is left out of an entry follows from its name. */
export interface TeamEntry {
  name: string;
  fullName?: string;
  abbreviation?: string;
  id?: string;
  maker: string;
  car?: string;
  carClass?: string;
  /** As RRGGBB. */
  main: string;
  second: string;
}

export interface DriverEntry {
  first: string;
  last: string;
  name?: string;
  realName?: string;
  /** In the game and in chats. */
  handle?: string;
  id?: string;
  number?: number;
  nation: NationCode;
}

export interface TrackEntry {
  name: string;
  fullName: string;
  id?: string;
  town: string;
  country?: string;
  nation: NationCode;
  metres: number;
  turns: number;
}

/** Who takes part, and where. Two drivers in a row share a team, and a list that is too short starts again. */
export interface Roster {
  teams: readonly TeamEntry[];
  drivers: readonly DriverEntry[];
  reserves: readonly DriverEntry[];
  tracks: readonly TrackEntry[];
}

const driverEntry = ([first, last, nation]: (typeof DRIVERS)[number]): DriverEntry => ({
  first,
  last,
  nation,
});

export const INVENTED: Roster = {
  teams: TEAMS.map(([name, maker, main, second]) => ({ name, maker, main, second })),
  drivers: DRIVERS.map(driverEntry),
  reserves: RESERVES.map(driverEntry),
  tracks: TRACKS.map(([name, fullName, town, nation, metres, turns]) => ({
    name,
    fullName,
    town,
    nation,
    metres,
    turns,
  })),
};

function doubleBarrelled(entry: DriverEntry, index: number): DriverEntry {
  if (index % 3 !== 0) return entry;
  const { first, last } = entry;
  const handle = `${first}_${last}`.toLowerCase();
  return { ...entry, handle, last: `${last}-${DRIVERS[(index + 7) % DRIVERS.length]?.[1] ?? ''}` };
}

const LONG_NAMED: Roster = {
  ...INVENTED,
  teams: INVENTED.teams.map((team, index) =>
    index % 2 === 0 ? { ...team, name: `${team.name} Works Motorsport` } : team,
  ),
  drivers: INVENTED.drivers.map(doubleBarrelled),
  reserves: INVENTED.reserves.map(doubleBarrelled),
};

/** The size and temper of a sample league. */
export interface LeaguePlan {
  label: string;
  roster: Roster;
  drivers: number;
  reserves: number;
  rounds: number;
  roundsRun: number;
  /** In every race. */
  retirements: number;
  hasLongNames: boolean;
  /** No logos, timing or penalties, as in a league that was only just set up. */
  isBare: boolean;
}

const USUAL: LeaguePlan = {
  label: 'Invented league',
  roster: INVENTED,
  drivers: 16,
  reserves: 3,
  rounds: 12,
  roundsRun: 7,
  retirements: 1,
  hasLongNames: false,
  isBare: false,
};

export const LEAGUE_PLANS = {
  usual: USUAL,
  full: {
    ...USUAL,
    label: 'Full grid, long names',
    roster: LONG_NAMED,
    drivers: 24,
    reserves: 4,
    rounds: 20,
    roundsRun: 19,
    retirements: 5,
    hasLongNames: true,
  },
  empty: {
    ...USUAL,
    label: 'Nearly empty',
    drivers: 2,
    reserves: 0,
    rounds: 1,
    roundsRun: 1,
    retirements: 0,
    isBare: true,
  },
} satisfies Record<string, LeaguePlan>;
