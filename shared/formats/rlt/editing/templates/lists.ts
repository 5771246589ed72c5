// The templates that are lists: results, standings, the calendar and the line-up.
import type { JsonObject } from '../../../../document/json-value';
import {
  bar,
  call,
  CENTRED,
  column,
  dock,
  even,
  fitted,
  GAP,
  highlight,
  image,
  IS_FIRST,
  list,
  LONG_NAME,
  MIDDLE,
  RIGHT,
  row,
  text,
  upper,
  widthOf,
  type Body,
  type Room,
} from './blocks';

interface Listing {
  /** What the list and one of its rows are called. */
  names: readonly [list: string, row: string];
  source: string;
  columns: 1 | 2;
  /** How many items the rows are sized for. */
  count: number;
  /** It stops after that many. */
  isCut?: boolean;
}

/** What a numbered row shows. A sample is the widest text that its field usually has. */
interface Entry {
  number: string;
  isMarked: string;
  picture: string;
  name: string;
  second: string;
  logo?: string;
  detail?: { label: string; source: string; sample: string };
  score: { label: string; source: string; sample: string };
  stripe?: string;
}

const ROW_GAP = 8;
const TEAM_COLOUR = '{Item.Team.Color}';
const TEAM_LOGO = '{Item.Team.LogotypePath}';
const FLAG = '{Item.Driver.Nationality.LogotypePath}';
const DRIVER = {
  number: '{Item.PositionString}',
  isMarked: IS_FIRST,
  picture: FLAG,
  name: upper('Item.Driver.Name'),
  second: '{Item.Team.Name}',
  logo: TEAM_LOGO,
  stripe: TEAM_COLOUR,
};

const isWide = ({ width }: Room): boolean => width > 1200;
const isTall = ({ width, height }: Room): boolean => height > 1.4 * width;

/** A whole grid where there is room for one, and else the top ten. */
function ranking(room: Room, source: string): Listing {
  const names = ['Drivers', 'DriverRow'] as const;
  return isWide(room)
    ? { names, source, columns: 2, count: 20 }
    : { names, source, columns: 1, count: isTall(room) ? 20 : 10, isCut: true };
}

export function results(room: Room, kind: string): Body {
  const time = { label: 'Time', source: '{Item.Time}', sample: '1:41:53.268' };
  const points = { label: 'Points', source: '{Item.DriverPointsString}', sample: '26' };
  const entry =
    kind === 'RaceResults' ? { detail: time, score: points } : { score: { ...time, sample: '1:20.168' } };
  return listed(room, ranking(room, '{Session.Drivers}'), (cell) => entryRow(cell, { ...DRIVER, ...entry }));
}

export function standings(room: Room, kind: string): Body {
  const score = { label: 'Points', source: '{Item.Points.StringValue}', sample: '888' };
  if (kind === 'DriverStandings')
    return listed(room, ranking(room, '{Standings.Drivers}'), (cell) => entryRow(cell, { ...DRIVER, score }));
  const team = {
    ...DRIVER,
    picture: TEAM_LOGO,
    logo: undefined,
    name: upper('Item.Team.Name'),
    second: '{Item.Driver0.Driver.Name}  ·  {Item.Driver1.Driver.Name}',
    score,
  };
  const listing = { names: ['Teams', 'TeamRow'], source: '{Standings.Teams}', count: 10 } as const;
  return listed(room, { ...listing, columns: isWide(room) ? 2 : 1 }, (cell) => entryRow(cell, team));
}

export function calendar(room: Room): Body {
  const listing = { names: ['Rounds', 'RoundRow'], source: '{Events.Events}', count: 16 } as const;
  const next = '{Season.SeasonCurrentNumberEvent, Converter=NumberAdd, Parameter=1}';
  return listed(room, { ...listing, columns: isTall(room) ? 1 : 2 }, (cell) =>
    entryRow(cell, {
      number: '{Item.Position}',
      isMarked: `{Item.Position, Converter=NumberEquals, Parameter=${next}}`,
      picture: '{Item.Track.Nation.LogotypePath}',
      name: upper('Item.TrackCountryName'),
      second: '{Item.Track.CircuitName}',
      score: {
        label: 'Date',
        source: '{Item.Date, Converter=DateCustomFormat, Parameter=d MMM}',
        sample: '28 May',
      },
    }),
  );
}

export function lineUp(room: Room): Body {
  const listing = { names: ['Teams', 'TeamCard'], source: '{Lineups.Teams}', count: 10 } as const;
  return listed(room, { ...listing, columns: isTall(room) ? 1 : 2 }, teamCard);
}

/** Two columns share their row as a component. */
function listed(
  room: Room,
  { names, source, columns, count, isCut }: Listing,
  rowIn: (cell: Room) => JsonObject,
): Body {
  const width = (room.width - GAP * (columns - 1)) / columns;
  const height = even((room.height + ROW_GAP) / (count / columns) - ROW_GAP);
  const template = rowIn({ look: room.look, width, height });
  const flow = { Orientation: 'Vertical', Spacing: ROW_GAP };
  if (columns === 1) {
    const options = { ItemSource: source, Limit: isCut ? count : undefined };
    return { block: list(names[0], { ...flow, ...MIDDLE }, options, template) };
  }
  const half = (name: string, CollectionPart: string): JsonObject =>
    list(name, flow, { ItemSource: source, CollectionPart }, call(names[1]));
  return {
    block: row(names[0], { Spacing: GAP, ...MIDDLE }, [
      half('First half', '1/2'),
      half('Second half', '2/2'),
    ]),
    components: [{ name: names[1], root: template }],
  };
}

function entryRow({ look, width, height }: Room, entry: Entry): JsonObject {
  const { detail, score, logo, stripe } = entry;
  // A tall row in a narrow column cannot have text to match.
  const unit = Math.min(height, 96, width / 6.5);
  const [badge, icon, gap] = [even(unit), even(unit * 0.6), even(unit * 0.22)];
  const figures = fitted(look.display, unit * 0.52, score.sample, width * 0.2);
  const quiet = { ...fitted(look.plain, unit * 0.42, detail?.sample ?? '', width * 0.18), paint: look.muted };
  const widths = [
    badge,
    icon,
    logo && icon,
    detail && widthOf(quiet, detail.sample),
    widthOf(figures, score.sample),
    stripe && 8,
  ];
  const room = widths.reduce<number>(
    (left, each) => (each ? left - each - gap : left),
    width - (stripe ? 0 : gap),
  );
  const names = fitted(look.strong, unit * 0.46, logo ? LONG_NAME : 'NETHERLANDS', room);
  const second = { face: look.plain, size: Math.min(even(unit * 0.33), names.size), paint: look.muted };
  const cell = (field: Entry['score'], lettering: typeof figures): JsonObject =>
    text(look, field.label, field.source, lettering, {
      Width: widthOf(lettering, field.sample),
      ...MIDDLE,
      TextOptions: RIGHT,
    });

  return dock('Row', { Width: width, Background: look.panel.written }, [
    row('Left', { Spacing: gap }, [
      text(look, 'Number', entry.number, fitted(look.display, unit * 0.56, '20', badge * 0.72), {
        Width: badge,
        Height: height,
        TextOptions: CENTRED,
        ...highlight(look, entry.isMarked),
      }),
      image(entry.picture === TEAM_LOGO ? 'Team logo' : 'Flag', entry.picture, { Width: icon, ...MIDDLE }),
      column('Names', { Spacing: 2, ...MIDDLE }, [
        text(look, 'Name', entry.name, names, { MaxWidth: room }),
        text(look, 'Second line', entry.second, second, { MaxWidth: room }),
      ]),
    ]),
    row('Right', { Spacing: gap, ...RIGHT, ...MIDDLE, MarginRight: stripe ? undefined : gap }, [
      logo !== undefined && image('Team logo', logo, { Height: icon, ...MIDDLE }),
      detail && cell(detail, quiet),
      cell(score, figures),
      stripe !== undefined && bar('Team colour', stripe, { Width: 8, Height: height }),
    ]),
  ]);
}

/** A wide card has its drivers beside the team's name, and a narrow one under it. */
function teamCard({ look, width, height }: Room): JsonObject {
  const isBeside = width > 700;
  const unit = Math.min(height, isBeside ? 150 : 140);
  const [logo, flag] = [even(unit * (isBeside ? 0.6 : 0.5)), even(unit * 0.27)];
  const inner = width - 8 - logo - 3 * GAP;
  const room = even(isBeside ? (inner - GAP) / 2 : inner);
  const team = fitted(look.display, unit * (isBeside ? 0.36 : 0.23), 'MINTY MOTORS', room);
  const nameRoom = room - flag - 10;
  const driver = row('Driver', { Spacing: 10 }, [
    image('Flag', FLAG, { Width: flag, ...MIDDLE }),
    text(
      look,
      'Name',
      '{Item.Driver.Name}',
      fitted(look.strong, unit * (isBeside ? 0.27 : 0.21), 'Bruno Backmarker', nameRoom),
      { MaxWidth: nameRoom, ...MIDDLE },
    ),
  ]);
  const parts = [
    text(look, 'Team', upper('Item.Team.Name'), team, {
      ...(isBeside && { Width: room, ...MIDDLE }),
      MaxWidth: room,
    }),
    list(
      'Drivers',
      { Orientation: 'Vertical', Spacing: isBeside ? 6 : undefined, ...(isBeside && MIDDLE) },
      { ItemSource: '{Item.Lines}' },
      driver,
    ),
  ];
  return row('Card', { Width: width, MinHeight: height, Background: look.panel.written, Spacing: GAP }, [
    bar('Team colour', TEAM_COLOUR, { Width: 8, Height: '*' }),
    image('Team logo', TEAM_LOGO, { Width: logo, ...MIDDLE }),
    ...(isBeside ? parts : [column('Names', { Spacing: 4, ...MIDDLE }, parts)]),
  ]);
}
