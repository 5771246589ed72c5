// The client's variables that themes set most. Their defaults are from general knowledge of the 2022 client.

/** By group: each variable's value in the dark look, and in the light one. */
export const LOOK_VARIABLES: Readonly<
  Record<string, Readonly<Record<string, readonly [dark: string, light: string]>>>
> = {
  Backgrounds: {
    '--background-primary': ['#36393f', '#ffffff'],
    '--background-secondary': ['#2f3136', '#f2f3f5'],
    '--background-secondary-alt': ['#292b2f', '#ebedef'],
    '--background-tertiary': ['#202225', '#e3e5e8'],
    '--background-floating': ['#18191c', '#ffffff'],
    '--background-accent': ['#4f545c', '#747f8d'],
    '--channeltextarea-background': ['#40444b', '#ebedef'],
    '--input-background': ['#202225', '#e3e5e8'],
  },
  Text: {
    '--header-primary': ['#ffffff', '#060607'],
    '--header-secondary': ['#b9bbbe', '#4f5660'],
    '--text-normal': ['#dcddde', '#2e3338'],
    '--text-muted': ['#a3a6aa', '#5e6772'],
    '--text-link': ['#00aff4', '#0068e0'],
    '--channels-default': ['#96989d', '#5e6772'],
  },
  'Icons and rows': {
    '--interactive-normal': ['#b9bbbe', '#4f5660'],
    '--interactive-hover': ['#dcddde', '#2e3338'],
    '--interactive-active': ['#ffffff', '#060607'],
    '--interactive-muted': ['#4f545c', '#c7ccd1'],
    '--background-modifier-hover': ['#4f545c66', '#747f8d29'],
    '--background-modifier-active': ['#4f545cb3', '#747f8d3d'],
    '--background-modifier-selected': ['#4f545c99', '#747f8d3d'],
    '--background-modifier-accent': ['#4f545c7a', '#06060714'],
    '--background-message-hover': ['#04040512', '#06060705'],
    '--background-mentioned': ['#faa81a1a', '#faa81a1a'],
    '--background-mentioned-hover': ['#faa81a14', '#faa81a33'],
  },
  'Scrollbars and shadows': {
    '--scrollbar-thin-thumb': ['#202225', '#4f545c4d'],
    '--scrollbar-thin-track': ['#00000000', '#00000000'],
    '--scrollbar-auto-thumb': ['#202225', '#cccccc'],
    '--scrollbar-auto-track': ['#2e3338', '#f2f2f2'],
    '--elevation-low': ['0 1px 0 #04040533, 0 2px 0 #0404050d', '0 1px 0 #0606071a, 0 2px 0 #06060706'],
  },
};

export const ROOT_VARIABLES: Readonly<Record<string, string>> = {
  '--brand-experiment': '#5865f2',
  '--brand-experiment-560': '#4752c4',
  '--font-primary': "'Helvetica Neue', Helvetica, Arial, sans-serif",
  '--font-display': "'Helvetica Neue', Helvetica, Arial, sans-serif",
  '--font-code': "Consolas, 'Liberation Mono', monospace",
};

export const LOOKS = ['dark', 'light'] as const;
export type Look = (typeof LOOKS)[number];

export function defaultsIn(look: Look): [string, string][] {
  return Object.values(LOOK_VARIABLES).flatMap((group) =>
    Object.entries(group).map(([name, [dark, light]]): [string, string] => [
      name,
      look === 'dark' ? dark : light,
    ]),
  );
}
