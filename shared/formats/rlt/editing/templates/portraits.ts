// The templates that show drivers large: the podium, and the driver of the day.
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
  row,
  text,
  upper,
  type Body,
  type Room,
} from './blocks';
import { accentOn } from './look';

const DRIVERS = '{Session.Drivers}';
const PORTRAIT = '{Item.Driver.LogotypePath}';
const TEAM_COLOUR = '{Item.Team.Color}';
const BOTTOM = { VerticalAlignment: 'Bottom' };
const STRIPE = 8;

/** The width at which an upright portrait is that tall. A square one is shorter. */
const portraitWidth = (height: number): number => even(height / 1.5);

/** The winner stands between the others, or in a story above them. */
export function podium({ look, width, height }: Room): Body {
  const isStacked = height > 1.4 * width;
  const card = even(Math.min(500, isStacked ? (width - GAP) / 2 : (width - 2 * GAP) / 3));
  const name = fitted(look.strong, 48, LONG_NAME, card - GAP);
  const small = Math.min(30, even(name.size * 0.8));
  const badge = card > 400 ? 80 : 68;
  const base = badge + name.size + 2 * small + 44 + 2 * GAP;
  const rise = isStacked ? 0 : even(height * 0.06);

  const place = (label: string, index: number, portrait: number, step: number): JsonObject =>
    list(
      label,
      isStacked && index === 0 ? CENTRED : BOTTOM,
      { ItemSource: DRIVERS, TakeItemIndex: index },
      call('PodiumStep', { portraitWidth: Math.min(card, portraitWidth(portrait)), stepHeight: step }),
    );
  const over = isStacked ? height - 2 * (base + STRIPE) - 2 * GAP : height - base - 2 * rise - STRIPE;
  const first = place('Winner', 0, isStacked ? over * 0.56 : over, base + 2 * rise);
  const second = place('Second', 1, over * (isStacked ? 0.44 : 0.92), base + rise);
  const third = place('Third', 2, over * (isStacked ? 0.44 : 0.92), base);

  const line = { ...CENTRED, MaxWidth: card - GAP };
  const step = column('Step', { Width: card }, [
    image('Portrait', PORTRAIT, { Width: '<portraitWidth>', ...CENTRED }),
    bar('Team colour', TEAM_COLOUR, { Width: card, Height: STRIPE }),
    column('Plate', { Width: card, Height: '<stepHeight>', Background: look.panel.written, Spacing: 8 }, [
      text(
        look,
        'Position',
        '{Item.PositionString}',
        { face: look.display, size: even(badge * 0.8) },
        {
          Width: card,
          Height: badge,
          MarginBottom: 12,
          TextOptions: CENTRED,
          ...highlight(look, IS_FIRST),
        },
      ),
      text(look, 'Name', upper('Item.Driver.Name'), name, line),
      row('Team', { Spacing: 8, ...CENTRED }, [
        image('Flag', '{Item.Driver.Nationality.LogotypePath}', { Height: small + 8, ...MIDDLE }),
        image('Team logo', '{Item.Team.LogotypePath}', { Height: small + 8, ...MIDDLE }),
        text(
          look,
          'Team name',
          '{Item.Team.Name}',
          { face: look.plain, size: small, paint: look.muted },
          { MaxWidth: card - GAP - 2 * (small + 16), ...MIDDLE },
        ),
      ]),
      text(look, 'Time', '{Item.Time}', { face: look.strong, size: small }, CENTRED),
    ]),
  ]);
  return {
    block: isStacked
      ? column('Podium', { Spacing: 2 * GAP, ...CENTRED, ...MIDDLE }, [
          first,
          row('Runners-up', { Spacing: GAP }, [second, third]),
        ])
      : row('Podium', { Spacing: GAP, ...CENTRED, ...MIDDLE }, [second, first, third]),
    components: [{ name: 'PodiumStep', root: step }],
  };
}

/** The portrait stands beside the facts on a wide page, and above them on any other. */
export function driverOfTheDay({ look, width, height }: Room): Body {
  const isBeside = width > 1200;
  const frame = isBeside ? even(width * 0.36) : width;
  const room = isBeside ? width - frame - 3 * GAP : width;
  const isLow = height < 800 && !isBeside;
  const name = fitted(look.display, isBeside ? 132 : isLow ? 84 : 112, LONG_NAME, room);
  const tile = even((room - 2 * GAP) / 3);
  const figure = fitted(look.display, isLow ? 56 : 80, '1:20.168', tile - 2 * GAP);
  const [label, icon, padding] = [24, isLow ? 48 : 64, isLow ? 16 : 28];
  const spacing = isLow ? 16 : GAP;
  const factsHeight = name.size + icon + label + 8 + figure.size + 2 * padding + 2 * spacing;
  const frameHeight = even(isBeside ? height : height - factsHeight - spacing) - STRIPE;

  const fact = (title: string, value: string): JsonObject => call('Fact', { label: look.say(title), value });
  const facts = column('Facts', { Spacing: spacing, ...(isBeside && MIDDLE) }, [
    text(look, 'Name', upper('Item.Driver.Name'), name, { MaxWidth: room }),
    row('Team', { Spacing: 16 }, [
      image('Flag', '{Item.Driver.Nationality.LogotypePath}', { Height: icon }),
      image('Team logo', '{Item.Team.LogotypePath}', { Height: icon }),
      text(
        look,
        'Team name',
        '{Item.Team.Name}',
        { face: look.strong, size: even(icon * 0.7) },
        { MaxWidth: room - 2 * icon - 32, ...MIDDLE },
      ),
    ]),
    row('Race', { Spacing: GAP }, [
      fact('STARTED', 'P{Item.GridPosition}'),
      fact('FINISHED', 'P{Item.Position}'),
      fact('BEST LAP', '{Item.FastestLapTime}'),
    ]),
  ]);
  const portrait = column('Picture', {}, [
    dock('Frame', { Width: frame, Height: frameHeight, Background: look.panel.written }, [
      image('Portrait', PORTRAIT, {
        Width: Math.min(frame, portraitWidth(frameHeight)),
        ...CENTRED,
        ...BOTTOM,
      }),
    ]),
    bar('Team colour', TEAM_COLOUR, { Width: frame, Height: STRIPE }),
  ]);
  const card = isBeside
    ? row('Card', { Spacing: 3 * GAP }, [portrait, facts])
    : column('Card', { Spacing: spacing }, [portrait, facts]);
  const honoured = {
    ItemSource: DRIVERS,
    FilterMember: 'IsRaceDriverOfDay',
    FilterMemberValue: true,
    Limit: 1,
  };
  const factTile = column(
    'Fact',
    { Width: tile, Padding: `0,${padding}`, Background: look.panel.written, Spacing: 8 },
    [
      text(look, 'Label', '<label>', { face: look.strong, size: label, paint: look.muted }, CENTRED),
      text(look, 'Value', '<value>', { ...figure, paint: accentOn(look, look.panel) }, CENTRED),
    ],
  );
  return {
    block: list('Driver of the day', MIDDLE, honoured, card),
    components: [{ name: 'Fact', root: factTile }],
  };
}
