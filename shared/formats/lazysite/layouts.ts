// The layouts at hand: the one that the theme lies in, its neighbours, and any that the designer has pointed at.
import { isJsonArray, isJsonObject, stringAt, valueAt } from '../../document/json-value';
import { jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import type { ReferenceRules } from '../contract/format';
import { listedLayouts } from './manifest';

export const TEMPLATE = 'layout.tt';

export interface Layout {
  name: string;
  /** With its slash. */
  folder: string;
  /** The custom properties that its `layout.json` declares, if it declares any. */
  declared?: readonly { group: string; key: string }[];
}

function layoutFiles(files: ThemeFiles): string[] {
  return [...files.keys()].filter((path) => /(^|\/)layout\.(tt|json)$/.test(path));
}

export const reference: ReferenceRules = {
  rootName: TEMPLATE,
  rootsIn: layoutFiles,
  includes: (path) => /(^|\/)(layout\.(tt|json)|fonts\.list|[^/]+\.tt)$/.test(path),
  nearby: (files, folder) =>
    /\/themes\/[^/]+$/.test(folder)
      ? ['../..', ...listedLayouts(files).map((name) => `../../../${name}`)]
      : [],
};

export function layoutsIn(files: ThemeFiles): Layout[] {
  return [...new Set(layoutFiles(files).map((path) => path.replace(/[^/]*$/, '')))].map((folder) => {
    const file = textFileAt(files, `${folder}layout.json`);
    const json = file && jsonOf(file).value;
    const tokens = valueAt(json, '/tokens');
    const declared = isJsonObject(tokens)
      ? Object.entries(tokens).flatMap(([group, keys]) =>
          (isJsonArray(keys) ? keys : isJsonObject(keys) ? Object.keys(keys) : []).flatMap((key) =>
            typeof key === 'string' ? { group, key } : [],
          ),
        )
      : undefined;
    // A site goes by the folder's name. A layout beside theme.json is the theme's own, as in the remote form.
    return {
      name: folder.split('/').at(-2) ?? listedLayouts(files)[0] ?? stringAt(json, '/name') ?? 'layout',
      folder,
      declared,
    };
  });
}

/** Those in the list, and any other at hand. One that can be drawn comes first. */
export function layoutNames(files: ThemeFiles): string[] {
  const drawable = layoutsIn(files)
    .filter(({ folder }) => files.has(folder + TEMPLATE))
    .map(({ name }) => name);
  const listed = listedLayouts(files);
  return [...new Set([...listed.filter((name) => drawable.includes(name)), ...drawable, ...listed])];
}

export function shownLayout(files: ThemeFiles, entry?: string): string {
  const names = layoutNames(files);
  return names.find((each) => each === entry) ?? names[0] ?? 'default';
}
