// What all templates but the blank one share: the margins, the header and the footer.
import type { JsonObject } from '../../../../document/json-value';
import type { Size } from '../../../../scene/box';
import {
  column,
  dock,
  fitted,
  GAP,
  image,
  MIDDLE,
  RIGHT,
  row,
  text,
  upper,
  type Body,
  type Keys,
  type Lettering,
  type Room,
} from './blocks';
import type { Footer } from './borrowed';
import { accentOn, type Look } from './look';

export interface Heading {
  title: string;
  /** Such as the round, and under or after it the circuit. */
  occasion: string;
  place: string;
  emblem: string;
}

const [TOP, BOTTOM] = [64, 48];
const [UNDER_HEADER, OVER_FOOTER] = [36, 24];
const [LEAGUE_SIZE, EMBLEM] = [32, 112];
/** A taller footer would leave the content too little room. */
const TALLEST_FOOTER = 120;
const [LEAGUE, SEASON] = ['Season.LeagueInfo.LeagueName', 'Season.Name'];

/** The page grows taller when a list is longer than it was sized for. */
export function page(
  look: Look,
  size: Size,
  heading: Heading,
  offered: Footer | undefined,
  bodyIn: (room: Room) => Body,
): Body {
  const side = size.width > size.height ? 80 : 64;
  const [width, height] = [size.width - 2 * side, size.height - TOP - BOTTOM];
  const header = headerOf(look, heading, width, size.width > size.height);
  const footer = offered && offered.width <= width && offered.height <= TALLEST_FOOTER ? offered : undefined;
  const taken = header.height + UNDER_HEADER + (footer ? footer.height + OVER_FOOTER : BOTTOM / 3);
  const body = bodyIn({ look, width, height: height - taken });
  const frame = { Width: width, MinHeight: height, Margin: [side, TOP, side, BOTTOM].join() };
  const block = dock('Page', { Orientation: 'Vertical', ...frame }, [
    header.block,
    body.block,
    footer && { ...footer.block, VerticalAlignment: 'Bottom', MarginTop: OVER_FOOTER },
  ]);
  return { ...body, block };
}

/** A designer's own data may lack either name, and the dot then has nothing to stand between. */
function leagueLine(look: Look, lettering: Lettering, room: number): JsonObject {
  const given = (path: string): Keys => ({ RenderIf: `{${path}, Converter=EmptyObjectToFalse}` });
  const Spacing = Math.round(lettering.size * 0.4);
  return row('League and season', { Spacing }, [
    text(look, 'League', upper(LEAGUE), lettering, { ...given(LEAGUE), MaxWidth: Math.floor(room * 0.55) }),
    row('After the league', { ...given(SEASON), Spacing }, [
      text(look, 'Dot', '·', lettering, given(LEAGUE)),
      text(look, 'Season', upper(SEASON), lettering, { MaxWidth: Math.floor(room * 0.38) }),
    ]),
  ]);
}

function headerOf(
  look: Look,
  { title, occasion, place, emblem }: Heading,
  width: number,
  isWide: boolean,
): { block: JsonObject; height: number } {
  const room = isWide ? width * 0.62 : width - EMBLEM - GAP;
  const large = fitted(look.display, isWide ? 120 : 112, title, room);
  const small = fitted(look.strong, LEAGUE_SIZE, 'DAYDREAM LEAGUE  ·  SEASON 2031', room);
  const league = leagueLine(look, { ...small, paint: accentOn(look, look.ground) }, room);
  const titles = column('Titles', { Spacing: 4 }, [
    league,
    text(look, 'Title', look.say(title), large),
    !isWide && text(look, 'Occasion', `${occasion}  ·  ${place}`, small, { MaxWidth: Math.floor(room) }),
  ]);
  const placeRoom = Math.floor(width - room - EMBLEM - 2 * GAP);
  const right = isWide
    ? row('Occasion', { ...RIGHT, VerticalAlignment: 'Bottom', Spacing: GAP }, [
        column('Round and place', { ...MIDDLE, Spacing: 4 }, [
          text(look, 'Round', occasion, { face: look.plain, size: 30 }, RIGHT),
          text(look, 'Place', place, fitted(look.display, 52, 'SILVERSTONE', placeRoom), {
            ...RIGHT,
            MaxWidth: placeRoom,
          }),
        ]),
        image('Emblem', emblem, { Height: EMBLEM, ...MIDDLE }),
      ])
    : image('Emblem', emblem, { Height: EMBLEM, ...RIGHT, ...MIDDLE });
  return {
    block: dock('Header', { MarginBottom: UNDER_HEADER }, [titles, right]),
    height: Math.max(EMBLEM, large.size + (small.size + 4) * (isWide ? 1 : 2)),
  };
}
