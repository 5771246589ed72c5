import { distance } from './oklch';
import { toLinear, type Rgba } from './rgba';

type Row = readonly [red: number, green: number, blue: number, offset?: number];

export interface Vision {
  label: string;
  /** Applied to linear light. */
  matrix: readonly [Row, Row, Row];
}

function scaled(gain: number, offset = 0): Vision['matrix'] {
  return [
    [gain, 0, 0, offset],
    [0, gain, 0, offset],
    [0, 0, gain, offset],
  ];
}

const GREY: Row = [0.2126, 0.7152, 0.0722];
/** Reflected sunlight as a share of the screen's white: about 30,000 lux, on 2% reflectance, at 800 cd/m². */
const GLARE = 0.24;

/** The three deficiencies are those of Machado, Oliveira and Fernandes (2009), at full severity. */
export const VISIONS = {
  protanopia: {
    label: 'Protanopia',
    matrix: [
      [0.152286, 1.052583, -0.204868],
      [0.114503, 0.786281, 0.099216],
      [-0.003882, -0.048116, 1.051998],
    ],
  },
  deuteranopia: {
    label: 'Deuteranopia',
    matrix: [
      [0.367322, 0.860646, -0.227968],
      [0.280085, 0.672501, 0.047413],
      [-0.01182, 0.04294, 0.968881],
    ],
  },
  tritanopia: {
    label: 'Tritanopia',
    matrix: [
      [1.255528, -0.076749, -0.178779],
      [-0.078411, 0.930809, 0.147602],
      [0.004733, 0.691367, 0.3039],
    ],
  },
  greyscale: { label: 'Greyscale', matrix: [GREY, GREY, GREY] },
  night: { label: 'Dimmed at night', matrix: scaled(0.15) },
  glare: { label: 'Sunlight glare (an estimate)', matrix: scaled(1 / (1 + GLARE), GLARE / (1 + GLARE)) },
} satisfies Record<string, Vision>;

export type VisionId = keyof typeof VISIONS;

/** In OKLab, about three times the least difference that shows side by side. Our own choice. */
const LEAST_DISTANCE = 0.06;

export function asSeen(color: Rgba, { matrix }: Vision): Rgba {
  const [red = 0, green = 0, blue = 0] = matrix.map(([r, g, b, offset = 0]) => {
    const light = Math.min(
      1,
      Math.max(0, r * toLinear(color.red) + g * toLinear(color.green) + b * toLinear(color.blue) + offset),
    );
    return Math.round(255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055));
  });
  return { red, green, blue, alpha: color.alpha };
}

/** The kinds of colour blindness with which the two look alike. */
export function confusedIn(a: Rgba, b: Rgba): VisionId[] {
  return (['protanopia', 'deuteranopia', 'tritanopia'] as const).filter(
    (id) => distance(asSeen(a, VISIONS[id]), asSeen(b, VISIONS[id])) < LEAST_DISTANCE,
  );
}
