// From misfits to findings: one for each kind of fault and each place in the theme, however many rows repeat it.
import { valueAt } from '../../document/json-value';
import { sourceKey, type Source } from '../../document/pointer';
import type { Preview } from '../../formats/contract/design';
import type { TextNode } from '../../scene/scene';
import { isOwn, jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import { count } from '../../wording';
import type { Job } from '../audit';
import { placeFinding, type Finding } from '../finding';
import { sampleOf, screensOf } from '../wording';
import type { Sighting } from './audit';
import type { Fault } from './misfits';

const CODES: Record<Fault, string> = {
  cut: 'fit/clipped',
  scrolled: 'fit/clipped',
  covered: 'fit/clipped',
  outside: 'fit/outside',
  rim: 'fit/outside',
  overlap: 'fit/overlap',
  ellipsis: 'fit/ellipsis',
};

/** How many of a shortened text's last letters are quoted. */
const ENDING = 12;
const HINTS: readonly Fault[] = ['ellipsis', 'rim', 'scrolled'];

export function fitFindings(
  preview: Preview,
  files: ThemeFiles,
  manifest: string,
  sightings: readonly Sighting[],
): Finding[] {
  const isWritten = (source: Source | undefined): source is Source => {
    const file = source && isOwn(source.file) ? textFileAt(files, source.file) : undefined;
    return (
      source !== undefined && file !== undefined && valueAt(jsonOf(file).value, source.pointer) !== undefined
    );
  };
  const causeOf = (node?: TextNode): Source | undefined =>
    node && [node.source, node.block, node.font.source].find(isWritten);
  const hasThemeFont = ({ font }: TextNode): boolean =>
    preview.fonts.some(({ family }) => family === font.families[0]);

  const groups = new Map<string, { source?: Source; isHint: boolean; all: [Sighting, ...Sighting[]] }>();
  // A part that is pushed out of the picture takes all its texts along, and is one fault.
  const firstOutside = new Map<Job, Source | undefined>();
  for (const sighting of sightings) {
    const { fault, node, other, job } = sighting;
    // An app that shortens its own words in its own font does so whatever the theme is.
    if (fault === 'ellipsis' && !isWritten(node.source) && !hasThemeFont(node)) continue;
    let source = causeOf(node) ?? causeOf(other);
    if (fault === 'outside' && isWhollyLost(sighting)) {
      source = firstOutside.get(job) ?? source;
      firstOutside.set(job, source);
    }
    const isHint =
      HINTS.includes(fault) || !source || (preview.hasFixedLayout === true && !hasThemeFont(node));
    // A page that was not made for a round screen loses all its corners there.
    const key = fault === 'rim' ? fault : [CODES[fault], isHint, source && sourceKey(source)].join();
    if (!groups.get(key)?.all.push(sighting)) groups.set(key, { source, isHint, all: [sighting] });
  }
  return Array.from(groups.values(), ({ source, isHint, all }) => {
    const shown = exampleOf(all);
    const message =
      describe(shown, all, preview) + (source ? '' : ' The theme sets neither its words nor its size.');
    return {
      ...placeFinding(files, source ?? { file: manifest, pointer: '' }, {
        severity: isHint ? 'hint' : 'warning',
        code: CODES[shown.fault],
        message,
      }),
      tokens: [],
      canAccept: !isHint,
      screens: screensOf(all),
      misfit: {
        shown,
        views: [...new Set(all.map(({ job }) => job.view.id))],
        intact: all.reduce((least, { intact }) => Math.min(least, intact), 1),
      },
    };
  });
}

/** The worst in the first job that has any, since the designer's own view, language and data come first. */
function exampleOf([first, ...others]: readonly [Sighting, ...Sighting[]]): Sighting {
  return others.reduce(
    (worst, each) => (each.job === first.job && each.intact < worst.intact ? each : worst),
    first,
  );
}

function describe(shown: Sighting, all: readonly Sighting[], preview: Preview): string {
  const wordsOf = ({ node }: Sighting): string => node.uncut ?? node.text;
  const others = new Set(all.map(wordsOf)).size - 1;
  const more = others > 0 ? ` So ${others === 1 ? 'does' : 'do'} ${count(others, 'other text')}.` : '';
  return `${sampleOf(wordsOf(shown).trim())} ${faultOf(shown)} (${placeOf(shown, preview)}).${more}`;
}

function isWhollyLost({ intact }: Sighting): boolean {
  return intact < 0.02;
}

function faultOf(sighting: Sighting): string {
  const { fault, node, other } = sighting;
  const isWhole = isWhollyLost(sighting);
  switch (fault) {
    case 'cut':
      return isWhole ? 'falls outside its box, and does not show' : 'gets cut off by its box';
    case 'scrolled':
      return 'gets cut off by a box that scrolls';
    case 'covered':
      return `lies ${isWhole ? '' : 'partly '}hidden under what is drawn after it`;
    case 'outside':
      return isWhole ? 'falls outside the picture' : 'runs off the picture';
    case 'rim':
      return 'runs off the round screen';
    case 'overlap':
      return `runs into ${sampleOf(other?.text)}`;
    case 'ellipsis':
      return `gets shortened, to end in ${sampleOf(Array.from(node.text).slice(-ENDING).join('').trim())}`;
  }
}

function placeOf({ job: { view, screen, viewing } }: Sighting, preview: Preview): string {
  const labelIn = (
    choices: readonly { id: string; label?: string }[] = [],
    wanted?: string,
  ): string | undefined => choices.find(({ id }) => id === wanted)?.label ?? wanted;
  const [language, data] = [
    labelIn(preview.languages, viewing.language),
    labelIn(preview.dataSets, viewing.data),
  ];
  return [
    view.label,
    !screen.isOwnSize && screen.label,
    labelIn(preview.entries, viewing.entry),
    language && `language: ${language}`,
    data && `data: ${data}`,
  ]
    .filter(Boolean)
    .join('; ');
}
