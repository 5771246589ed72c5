// The layouts that a designer can start from.
import type { JsonObject } from '../../../../document/json-value';
import { StudioError } from '../../../../errors';
import type { ThemeFiles } from '../../../../theme/files';
import { quote } from '../../../../wording';
import type { LayoutOptions } from '../../../contract/design';
import type { NewView, TemplateSize, ViewTemplate } from '../../../contract/views';
import { findRenderType, RENDER_TYPES } from '../../data/render-types';
import { projectOf } from '../../project/project';
import { jsonFile } from '../creations';
import { freeLayoutId, freeVersion, isLayoutTaken, versionCaveat } from '../layout-names';
import { upper, type Body, type Room } from './blocks';
import { Borrowing } from './borrowed';
import { calendar, lineUp, results, standings } from './lists';
import { lookOf, type Look } from './look';
import { page, type Heading } from './page';
import { driverOfTheDay, podium } from './portraits';

interface Template {
  label: string;
  /** Its title for each render type that it can be of. The blank one has no title, and can be of any. */
  titles?: Readonly<Record<string, string>>;
  body?: (room: Room, kind: string) => Body;
}

const WIDE: TemplateSize = { label: '16:9', width: 1920, height: 1080 };
export const SIZES: readonly TemplateSize[] = [
  WIDE,
  { label: 'Square', width: 1080, height: 1080 },
  { label: '4:5', width: 1080, height: 1350 },
  { label: 'Story', width: 1080, height: 1920 },
];

const TEMPLATES: readonly Template[] = [
  { label: 'Results', titles: { RaceResults: 'RACE RESULT', QualResults: 'QUALIFYING' }, body: results },
  { label: 'Podium', titles: { RaceResults: 'PODIUM' }, body: podium },
  { label: 'Driver of the day', titles: { RaceResults: 'DRIVER OF THE DAY' }, body: driverOfTheDay },
  { label: 'Line-up', titles: { Lineups: 'LINE-UP' }, body: lineUp },
  {
    label: 'Standings',
    titles: { DriverStandings: 'DRIVERS’ STANDINGS', TeamStandings: 'TEAMS’ STANDINGS' },
    body: standings,
  },
  { label: 'Calendar', titles: { Calendar: 'CALENDAR' }, body: calendar },
  { label: 'Blank' },
];

const VEIL_OPACITY = 75;

export function templatesFor(files: ThemeFiles, options: LayoutOptions): ViewTemplate[] {
  const project = projectOf(files);
  const look = lookOf(project, options.measure);

  const make = ({ titles, body }: Template, name: string, size: TemplateSize, kind: string): NewView => {
    const type = findRenderType(kind);
    if (!type) throw new StudioError('usage/view', `The app has no render type ${quote(kind)}.`);
    const view = freeLayoutId(project, name);
    const folder = `${project.layouts[0]?.folder.split('/')[0] ?? 'layouts'}/${view}/`;
    const borrowing = new Borrowing(files, type, options);
    const backdrop = borrowing.backdrop(look);
    const heading = headingFor(look, kind, titles?.[kind] ?? '');
    const { block, components = [] }: Body = body
      ? page(look, size, heading, borrowing.footer(), (room) => body(room, kind))
      : { block: { BlockType: 'canvas', Name: 'Page', Width: size.width, Height: size.height, Items: [] } };

    const layers = Object.entries({
      bg: backdrop.root,
      ...(body && !backdrop.bearsText && { veil: veilOf(look) }),
      main: block,
    }).map(([role, BlockRoot], index) => jsonFile(`${folder}layer${index}_${role}.json`, { BlockRoot }));
    const version = freeVersion(project, type);
    const description = { RenderType: type.name, RenderVersion: version, RenderCaption: name.trim() };
    return {
      edits: [
        jsonFile(`${folder}layout_description.json`, description),
        ...components.map(({ name: ComponentName, root }) =>
          jsonFile(`${folder}components/${ComponentName}.json`, { ComponentName, ...root }),
        ),
        ...layers,
      ],
      view,
      source: { file: layers.at(-1)?.file ?? '', pointer: '/BlockRoot' },
      caveat: versionCaveat(type, version),
    };
  };

  return TEMPLATES.map((template) => {
    const types = RENDER_TYPES.filter(({ name }) => !template.titles || name in template.titles);
    return {
      label: template.label,
      kinds: types.map(({ name, label }) => ({ id: name, label })),
      freeName(size) {
        const stem = size === WIDE ? template.label : `${template.label} ${size.label.toLowerCase()}`;
        let name = stem;
        for (let number = 2; isLayoutTaken(project, name); number++) name = `${stem} ${number}`;
        return name;
      },
      make: (name, size, kind = types[0]?.name ?? '') => make(template, name, size, kind),
    };
  });
}

function headingFor(look: Look, kind: string, title: string): Heading {
  if (kind.endsWith('Results'))
    return {
      title,
      occasion: `${look.say('ROUND')} {Event.Position}`,
      place: upper('Session.Track.CircuitName'),
      emblem: '{Session.Track.Nation.LogotypePath}',
    };
  if (kind.endsWith('Standings'))
    return {
      title,
      occasion: `${look.say('AFTER ROUND')} {Standings.LastEvent.Position}`,
      place: upper('Standings.LastEvent.Track.CircuitName'),
      emblem: '{Standings.LastEvent.Track.Nation.LogotypePath}',
    };
  return {
    title,
    occasion: `{Season.SeasonOverallNumberEvents} ${look.say('ROUNDS')}`,
    place: upper('Season.Name'),
    emblem: '{Season.LeagueInfo.LeagueLogo}',
  };
}

/** Keeps text legible over a picture whose colours are not known. */
function veilOf({ ground }: Look): JsonObject {
  const ShapeOptions = { ShapeType: 'rectangle', Fill: ground.written };
  return { BlockType: 'shape', Name: 'Veil', Width: '*', Height: '*', Opacity: VEIL_OPACITY, ShapeOptions };
}
