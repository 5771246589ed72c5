// The sample league's flags, crests, portraits and cars. They are paths, so they need no decoding and suit any size.
import type { Size } from '../../../scene/box';
import { SAMPLE_PICTURE } from '../language/evaluator';

export interface Art extends Size {
  shapes: readonly { data: string; color: string; strokeWidth?: number }[];
}

type Shape = Art['shapes'][number];

const WHITE = 'FFFFFF';
const fill = (color: string, data: string): Shape => ({ color, data });
const bar = (color: string, x: number, y: number, width: number, height: number): Shape =>
  fill(color, `M${x} ${y}h${width}v${height}h${-width}z`);
const disc = (color: string, x: number, y: number, radius: number): Shape =>
  fill(
    color,
    `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`,
  );

// As in the app, a flag is a square picture with a clear band above and below: 96 wide, from 16 to 80.
const verticalStripes = (...colors: string[]): Shape[] =>
  colors.map((color, index) => bar(color, index * 32, 16, 96 - index * 32, 64));
const horizontalStripes = (...colors: string[]): Shape[] =>
  colors.map((color, index) =>
    bar(color, 0, 16 + (index * 64) / colors.length, 96, 64 - (index * 64) / colors.length),
  );
const cross = (color: string, width: number): Shape[] => [
  bar(color, 36 - width / 2, 16, width, 64),
  bar(color, 0, 48 - width / 2, 96, width),
];

const FLAGS: Readonly<Record<string, Shape[]>> = {
  AUT: horizontalStripes('C8102E', WHITE, 'C8102E'),
  BEL: verticalStripes('1A1A1A', 'FDDA24', 'EF3340'),
  BRA: [
    ...horizontalStripes('009739'),
    fill('FEDD00', 'M8 48 48 23 88 48 48 73z'),
    disc('012169', 48, 48, 15),
  ],
  BHR: [...horizontalStripes('DA291C'), fill(WHITE, `M0 16h24${'l14 6.4-14 6.4'.repeat(5)}H0z`)],
  DEN: [...horizontalStripes('C8102E'), ...cross(WHITE, 10)],
  ESP: horizontalStripes('AA151B', 'F1BF00', 'F1BF00', 'AA151B'),
  FIN: [...horizontalStripes(WHITE), ...cross('002F6C', 17)],
  FRA: verticalStripes('0055A4', WHITE, 'EF4135'),
  GER: horizontalStripes('1A1A1A', 'DD0000', 'FFCC00'),
  HUN: horizontalStripes('CE2939', WHITE, '477050'),
  IRL: verticalStripes('169B62', WHITE, 'FF883E'),
  ITA: verticalStripes('008C45', WHITE, 'CD212A'),
  JPN: [...horizontalStripes(WHITE), disc('BC002D', 48, 48, 19)],
  NED: horizontalStripes('AE1C28', WHITE, '21468B'),
  NGA: verticalStripes('008751', WHITE, '008751'),
  NOR: [...horizontalStripes('BA0C2F'), ...cross(WHITE, 16), ...cross('00205B', 8)],
  POL: horizontalStripes(WHITE, 'DC143C'),
  SWE: [...horizontalStripes('006AA7'), ...cross('FECC02', 12)],
};

const GROUNDS = [
  disc('', 48, 48, 44).data,
  'M48 4 88 16v34c0 22-20 36-40 43C28 86 8 72 8 50V16z',
  'M48 3 88 25v46L48 93 8 71V25z',
  'M22 10h72L74 86H2z',
];
const MARKS = [
  'M54 20 30 53h15l-4 23 25-34H51z',
  'M24 32l24 14 24-14v13L48 59 24 45zM24 52l24 14 24-14v8L48 76 24 60z',
  'M48 21l7 19h21L59 52l7 20-18-12-18 12 7-20-17-12h21z',
  'M36 28h38l-5 9H31zM31 43h32l-5 9H26zM26 58h24l-5 9H21z',
  'M48 22 72 70 48 58 24 70z',
];
const CIRCUITS = [
  'M30 150h170c40 0 50-40 20-55l-40-20c-20-10-5-45-35-45H95c-30 0-10 45-40 55-45 15-45 65-25 65z',
  'M40 150h150c45 0 45-50 10-55s-10-60-45-65c-30-4-25 55-55 55S75 35 45 45 5 150 40 150z',
  'M25 120l70-85c20-20 40 5 30 25s15 35 35 15 75 0 60 45-60 30-100 25-115 20-95-25z',
];
const SKINS = ['F2C9A5', 'C68B5E', '8D5A3B', 'E8B48A'];

function pick(options: readonly string[], index: string): string {
  return options[Number(index) % options.length] ?? '';
}

type ArtGenerator = (variant: string, main: string, second: string) => Art;

const GENERATORS = {
  flag: (code) => ({ width: 96, height: 96, shapes: Object.hasOwn(FLAGS, code) ? (FLAGS[code] ?? []) : [] }),
  crest: (index, main, second) => ({
    width: 96,
    height: 96,
    shapes: [
      fill(main, pick(GROUNDS, index)),
      { color: second, data: pick(GROUNDS, index), strokeWidth: 4 },
      fill(second, pick(MARKS, index)),
    ],
  }),
  portrait: (index, main, second) => ({
    width: 400,
    height: 600,
    shapes: [
      fill(main, 'M30 600l14-250c3-50 40-75 116-95h80c76 20 113 45 116 95l14 250z'),
      fill(
        second,
        'M44 350c1-18 7-33 18-45l34 295H70zM356 350c-1-18-7-33-18-45l-34 295h26zM140 380h120v26H140zM156 240h88v34h-88z',
      ),
      fill(main, 'M112 150c0-62 36-106 88-106s88 44 88 106c0 66-28 104-88 104s-88-38-88-104z'),
      fill(second, 'M186 45h28l5 62h-38zM150 208h100l-12 22h-76z'),
      fill('15171C', 'M122 120c40-16 116-16 156 0l2 48c-40 24-120 24-160 0z'),
      fill(pick(SKINS, index), 'M146 132c30-8 78-8 108 0v28c-30 12-78 12-108 0z'),
      disc('15171C', 176, 146, 6),
      disc('15171C', 224, 146, 6),
    ],
  }),
  car: (_index, main, second) => ({
    width: 640,
    height: 200,
    shapes: [
      fill(main, 'M14 164l4-32c40-26 110-36 176-40 50-36 100-50 160-46l110 30 150 18 8 72z'),
      fill(second, 'M540 44h92v14h-40l-6 36h-14l4-36h-36zM190 126h250l-16 18H176z'),
      fill('15171C', 'M224 92c36-24 70-34 116-32l8 32z'),
      ...[124, 512].flatMap((x) => [
        disc('15171C', x, 150, 44),
        disc('9AA0AB', x, 150, 24),
        disc(main, x, 150, 8),
      ]),
    ],
  }),
  circuit: (index) => ({
    width: 240,
    height: 180,
    shapes: [{ color: WHITE, data: pick(CIRCUITS, index), strokeWidth: 7 }],
  }),
  trophy: () => ({
    width: 48,
    height: 48,
    shapes: [
      fill(
        'F4C542',
        'M12 4h24v4h8c0 10-4 16-10 17-2 3-4 5-7 6v7h8v6H13v-6h8v-7c-3-1-5-3-7-6C8 24 4 18 4 8h8z',
      ),
    ],
  }),
} satisfies Record<string, ArtGenerator>;

/** A path that league data can carry in place of a picture's. */
export function artPath(
  kind: keyof typeof GENERATORS,
  variant: string | number = 0,
  colors: readonly string[] = [],
): string {
  return SAMPLE_PICTURE + [kind, variant, ...colors].join(':');
}

export function artAt(path: string): Art | undefined {
  if (!path.startsWith(SAMPLE_PICTURE)) return undefined;
  const [, kind = '', variant = '', main = WHITE, second = WHITE] = path.split(':');
  const generate: ArtGenerator | undefined = Object.entries(GENERATORS).find(([name]) => name === kind)?.[1];
  return generate?.(variant, main, second);
}
