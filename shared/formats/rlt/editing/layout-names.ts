// Names and versions for new layouts and layers.
import { StudioError } from '../../../errors';
import { quote, slugify } from '../../../wording';
import type { RenderType } from '../data/render-types';
import { renderTypeOf } from '../data/roots';
import { literal } from '../project/declaration';
import type { Project } from '../project/project';

export function folderName(answer: string): string {
  const name = slugify(answer).replaceAll('-', '_');
  if (name === '') throw new StudioError('usage/name', 'Give it a name with Latin letters or digits.');
  return name;
}

export function isLayoutTaken({ layouts }: Project, name: string): boolean {
  const wanted = folderName(name);
  return layouts.some(({ id }) => id.toLowerCase() === wanted);
}

/** Throws when a layout has that name. */
export function freeLayoutId(project: Project, name: string): string {
  if (!isLayoutTaken(project, name)) return folderName(name);
  throw new StudioError('usage/name', `There is a layout ${quote(folderName(name))} already.`);
}

/** The lowest that no layout of this type has. */
export function freeVersion({ layouts }: Project, type: RenderType | undefined): number {
  const taken = layouts
    .filter((layout) => renderTypeOf(layout) === type)
    .map(({ description }) => Number(literal(description, 'renderversion')) || 1);
  let version = 1;
  while (taken.includes(version)) version++;
  return version;
}

/** The app's menu shows a few versions of each type, and no more. */
export function versionCaveat({ name, label }: RenderType, version: number): string | undefined {
  const most = /(Results|Standings|Lineups|Calendar)$/.test(name) ? 5 : 3;
  return version > most
    ? `The app’s menu lists at most ${most} layouts of ${label.toLowerCase()}, and this would be number ${version}.`
    : undefined;
}
