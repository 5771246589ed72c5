// What the command search lists: commands, and the places of the open theme.
import { toCss } from '../../../shared/color/rgba';
import type { CommandId } from '../../../shared/bridge/commands';
import { sourceKey } from '../../../shared/document/pointer';
import type { Control, ControlPanel } from '../../../shared/formats/contract/controls';
import { isPictureOrFont } from '../../../shared/theme/file-kinds';
import { showView } from '../../document/navigation';
import type { ThemeDocument } from '../../document/theme-document';
import { choiceFor } from '../../platform/commands';
import { inBackground } from '../../platform/notices/notices';
import type { Choice } from '../../platform/ui/Choices';
import type { Searchable } from './search';
import { COMMAND_KEYWORDS } from './vocabulary';

export interface Entry extends Choice, Searchable {
  /** The tab that a setting is in. */
  place?: string;
  /** A colour's value, as CSS. */
  swatch?: string;
}

export function commandEntry(id: CommandId): Entry {
  return { ...choiceFor(id), keywords: COMMAND_KEYWORDS[id], isCommand: true };
}

export function placesIn(doc: ThemeDocument): Entry[] {
  const { live, panels } = doc.analysis.state;
  const views = live.preview.views.map(({ id, label, kind = '' }) => ({
    id: `view ${id}`,
    label: `Preview: ${label}`,
    keywords: `${id} ${kind}`,
    choose: () => {
      showView(doc, id);
    },
  }));
  const all = [
    ...propertiesIn(doc),
    ...views,
    ...panels.flatMap((panel) => controlsIn(doc, panel)),
    ...filesIn(doc),
  ];
  // Two controls may edit one place, and a menu's ids must differ.
  return [...new Map(all.map((entry) => [entry.id, entry])).values()];
}

const KIND_KEYWORDS: Partial<Record<Control['kind'], string>> = {
  color: 'colour',
  picture: 'picture',
  gallery: 'picture',
  translations: 'translation arabic english',
};

function controlsIn(doc: ThemeDocument, panel: ControlPanel): Entry[] {
  return panel.groups.flatMap((group) =>
    group.controls
      .filter(({ kind }) => kind !== 'action')
      .map((control): Entry => {
        const { source, label, key, help, kind } = control;
        const color =
          kind === 'color' ? (control.value ?? control.fallback) : kind === 'property' && control.color;
        return {
          id: `control ${sourceKey(source)}`,
          label: `${group.label}: ${label}${key === undefined || key === label.toLowerCase() ? '' : ` (${key})`}`,
          keywords: `${panel.label} ${source.pointer} ${KIND_KEYWORDS[color ? 'color' : kind] ?? ''}`,
          help,
          place: panel.label,
          swatch: color ? toCss(color) : undefined,
          choose: () => {
            doc.selection.select({ origin: 'palette', source });
            doc.panes.set({ panel: panel.id });
          },
        };
      }),
  );
}

/** Of the selected block, as the design pane has them. */
function propertiesIn(doc: ThemeDocument): Entry[] {
  return (doc.inspection()?.sheet?.().sections ?? []).flatMap(({ label: section, rows }) =>
    rows.flat().map(({ label, type, color }) => ({
      id: `property ${section} ${label}`,
      label: `${section}: ${label}`,
      keywords: type,
      place: 'Selected block',
      swatch: color && toCss(color),
      choose: () => {
        doc.panes.set({ side: 'Controls', soughtProperty: { section, label } });
      },
    })),
  );
}

function filesIn(doc: ThemeDocument): Entry[] {
  return [...doc.files.values()]
    .filter(({ kind, path }) => kind === 'text' || (kind === 'asset' && isPictureOrFont(path)))
    .map(({ kind, path }) => ({
      id: `file ${path}`,
      label: `File: ${path}`,
      choose: () => {
        if (kind === 'text') {
          doc.panes.showFile(path);
          inBackground(import('../../features/code/commands').then(({ focusEditor }) => focusEditor(doc)));
          return;
        }
        doc.panes.set({ side: 'Controls', panel: 'files', chosenPath: path, isPathSought: true });
      },
    }));
}
