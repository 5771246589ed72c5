import type { ThemeFiles } from '../../theme/files';
import type { Screen } from '../contract/design';
import { parseScreen } from '../contract/screens';
import type { Viewing } from '../contract/viewing';
import type { Environment } from './language/environment';

const LANGUAGE_TEST =
  /\$\{env\.language\} *[=!]= *\\"([\w-]{1,16})\\"|\\"([\w-]{1,16})\\" *[=!]= *\$\{env\.language\}/g;
const MOST_LANGUAGES = 32;

function board(label: string, width: number, height: number, isRound = false): Screen {
  // The firmware chooses the density, and every stock board leaves it at 1.
  return {
    id: `${width}x${height}`,
    label,
    width,
    height,
    density: 1,
    isRound,
    group: 'Boards',
    isDefault: true,
  };
}

export const BOARDS: readonly [Screen, ...Screen[]] = [
  board('P4 Function EV', 1024, 600),
  board('S31 Korvo', 800, 480),
  board('AMOLED 2.16', 480, 480),
  board('AMOLED 1.75', 466, 466, true),
  board('AMOLED 1.8', 368, 448),
  board('VoCat', 360, 360, true),
  board('BOX-3', 320, 240),
  board('SensAir', 284, 240),
];

/** Stock firmware's, and any other that a condition asks for. */
export function languagesOf(files: ThemeFiles): string[] {
  const asked = [...files.values()].flatMap((file) =>
    file.kind === 'text'
      ? Array.from(file.text.matchAll(LANGUAGE_TEST), ([, before, after]) => before ?? after ?? '')
      : [],
  );
  return [...new Set(['en', 'zh_CN', ...asked])].slice(0, MOST_LANGUAGES);
}

export function sizeName({ width, height, density }: Screen): string {
  return `${width}×${height}${density === 1 ? '' : ` at ${density}×`}`;
}

/** The one that the controls edit for. */
export function chosenScreen({ screen }: Viewing): Screen {
  return screen === undefined ? BOARDS[0] : screenNamed(screen);
}

/** The boards, and the viewing's custom screens. */
export function checkedScreens({ screen, screens = [] }: Viewing): Screen[] {
  const ids = new Set([...BOARDS.map(({ id }) => id), ...(screen === undefined ? [] : [screen]), ...screens]);
  return Array.from(ids, screenNamed);
}

function screenNamed(id: string): Screen {
  return BOARDS.find((each) => each.id === id) ?? parseScreen(id, BOARDS);
}

export function environmentOf(screen: Screen, { language = 'en', fontScale = 1 }: Viewing = {}): Environment {
  return { widthPx: screen.width, heightPx: screen.height, density: screen.density, fontScale, language };
}
