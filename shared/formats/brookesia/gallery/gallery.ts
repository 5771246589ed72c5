import { Lamp, Lock, Music, Sun, Volume2, Wifi } from 'lucide';
import { readAssets, type Picture, type ViewDocument } from '../documents/document';
import { environmentKey } from '../language/environment';
import { Faults } from '../language/faults';
import { NOWHERE, valueOfJson } from '../language/value';
import type { Theme } from '../project/theme';
import { controlsPage } from './controls';
import { homePage } from './home';
import { colorsPage, statesPage, stylesPage } from './inventory';
import { Kit, type Node } from './kit';

export interface GalleryPage {
  id: string;
  label: string;
  isSpecimen?: boolean;
  build: (kit: Kit) => Node[];
}

export const GALLERY_PAGES: readonly GalleryPage[] = [
  { id: 'overview', label: 'Overview', build: homePage },
  { id: 'controls', label: 'Controls', build: controlsPage },
  { id: 'states', label: 'States', build: statesPage },
  { id: 'styles', label: 'Named styles', build: stylesPage, isSpecimen: true },
  { id: 'colors', label: 'Colours', build: colorsPage, isSpecimen: true },
];

const ICONS = { lamp: Lamp, lock: Lock, music: Music, sun: Sun, speaker: Volume2, wifi: Wifi };
const PICTURES = new Map<string, Picture>(
  Object.entries(ICONS).map(([name, icon]) => [name, { icon, width: 24, height: 24, source: NOWHERE }]),
);

interface Built {
  key: string;
  colorNames: string;
  document: ViewDocument;
}

const documents = new WeakMap<Theme['styles'], Map<string, Built>>();
const nameLists = new WeakMap<Theme['colors'], string>();

/** Most boards share one palette, which may be long. */
function namesIn(colors: Theme['colors']): string {
  const names = nameLists.get(colors) ?? [...colors.keys()].join();
  nameLists.set(colors, names);
  return names;
}

/** A document of one screen. It names the palette's colours without knowing them, so it outlasts edits to them. */
export function galleryDocument({ id, build }: GalleryPage, theme: Theme, isRound: boolean): ViewDocument {
  const kit = new Kit(theme, isRound);
  const [key, colorNames] = [[isRound, kit.ground].join(), namesIn(theme.colors)];
  const known = documents.get(theme.styles) ?? new Map<string, Built>();
  // Boards may share their styles, but never a document, for that is arranged for one display.
  const place = id + environmentKey(theme.environment);
  const last = known.get(place);
  if (last?.key === key && last.colorNames === colorNames) return last.document;
  const page = valueOfJson(kit.page(build(kit)));
  const document = { ...readAssets([page], theme.environment, new Faults()), pictures: PICTURES };
  documents.set(theme.styles, known.set(place, { key, colorNames, document }));
  return document;
}
