import type { Screen } from '../contract/design';

type Row = readonly [id: string, label: string, width: number, height: number, dpi?: number];

const BASELINE_DPI = 160;
/** BYD's usual density, for the screens whose own no source gives. */
const ASSUMED_DPI = 240;
const DEFAULT_IDS = ['centre', 'passenger', 'large-centre', 'simulator'];

export const NOT_IN_APP = 'Not in today’s app';

function screens(group: string, role: 'centre' | 'cluster', table: readonly Row[]): Screen[] {
  return table.map(([id, label, width, height, dpi]) => ({
    id,
    label,
    width,
    height,
    density: (dpi ?? ASSUMED_DPI) / BASELINE_DPI,
    role,
    group,
    isDefault: DEFAULT_IDS.includes(id),
    caveat: group === NOT_IN_APP ? group : undefined,
    isDensityAssumed: dpi === undefined,
  }));
}

export const SCREENS: readonly Screen[] = [
  ...screens('BYD', 'centre', [
    ['centre', 'Centre screen', 1920, 1080, 240],
    ['passenger', 'Passenger', 1920, 720, 240],
    ['large-centre', 'Large centre', 2560, 1440],
    ['simulator', 'SDK simulator', 2560, 1600, 320],
  ]),
  ...screens('Other cars', 'centre', [
    ['gm', 'GM', 2400, 960, 200],
    ['tesla-model-s', 'Tesla Model S', 2200, 1300],
    ['aftermarket', 'Aftermarket wide', 2400, 900],
  ]),
  // No theme reaches the cluster, and the app asks for landscape.
  ...screens(NOT_IN_APP, 'cluster', [
    ['cluster', 'Cluster', 1920, 720, 320],
    ['small-cluster', 'Small cluster', 1280, 480],
  ]),
  ...screens(NOT_IN_APP, 'centre', [
    ['rotated', 'Rotated', 1080, 1920, 240],
    ['polestar-2', 'Polestar 2', 1152, 1536, 180],
    ['volvo-xc40', 'Volvo XC40', 768, 1024, 140],
    ['volvo-ex90', 'Volvo EX90, Polestar 3', 1600, 2560, 200],
    ['renault', 'Renault', 1250, 1562, 160],
  ]),
];
