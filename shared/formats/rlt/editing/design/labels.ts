/** The app's names whose words would mislead, by the end of a path. The first that matches counts. */
const RENAMED: readonly (readonly [RegExp, string])[] = [
  [/^Item\.Index$|^ItemIndex$/i, 'Row index'],
  [/^Item$/i, 'This row'],
  [/^Item\./i, ''],
  [/^ParentItem/i, 'Outer row'],
  [/Nation(ality)?\.LogotypePath$/i, 'Flag'],
  [/(?<=Driver\.)LogotypePath$/i, 'Portrait'],
  [/LogotypePath$/i, 'Logo'],
  [/(?<=Livery\w*)Path$/i, ''],
  [/RaceNumber$/i, 'Number'],
  [/DriverDayDriver/i, 'Driver of the day'],
  [/LeagueInfo\.(League)?/i, 'League.'],
  [/Color$/, 'Colour'],
  [/(?<=\w)String$/, 'AsText'],
  [/(?<=^|\.)IsHave/, 'Has'],
];

/** `FastestLapTime` reads "Fastest lap time". */
export function inWords(name: string): string {
  const words = name
    .replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** `Item.Driver.Nationality.LogotypePath` reads "Driver › Flag". */
export function pathInWords(path: string): string {
  return RENAMED.reduce((text, [pattern, words]) => text.replace(pattern, words), path)
    .split('.')
    .map(inWords)
    .join(' › ');
}
