import { Lamp, Lock, Music, Sun, Volume2, Wifi } from 'lucide';
import { readAssets, type Picture, type ViewDocument } from '../documents/document';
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
  build: (kit: Kit) => Node[];
}

export const GALLERY_PAGES: readonly GalleryPage[] = [
  { id: 'overview', label: 'Overview', build: homePage },
  { id: 'controls', label: 'Controls', build: controlsPage },
  { id: 'states', label: 'States', build: statesPage },
  { id: 'styles', label: 'Named styles', build: stylesPage },
  { id: 'colors', label: 'Colours', build: colorsPage },
];

const ICONS = { lamp: Lamp, lock: Lock, music: Music, sun: Sun, speaker: Volume2, wifi: Wifi };
const PICTURES = new Map<string, Picture>(
  Object.entries(ICONS).map(([name, icon]) => [name, { icon, width: 24, height: 24, source: NOWHERE }]),
);

const MOST_KEPT = 64;
/** By their JSON, which a change to a colour or a length leaves as it was. */
const documents = new Map<string, ViewDocument>();

/** A document of one screen. */
export function galleryDocument({ build }: GalleryPage, theme: Theme, isRound: boolean): ViewDocument {
  const kit = new Kit(theme, isRound);
  const page = kit.page(build(kit));
  const key = JSON.stringify([theme.environment, page]);
  const known = documents.get(key);
  if (known) return known;
  if (documents.size >= MOST_KEPT) documents.clear();
  const document = {
    ...readAssets([valueOfJson(page)], theme.environment, new Faults()),
    pictures: PICTURES,
  };
  documents.set(key, document);
  return document;
}
