import { Search } from 'lucide';
import { useState, type ReactElement } from 'react';
import { Autocomplete, Input, Menu, MenuItem, TextField } from 'react-aria-components';
import { COMMAND_IDS, isGlobal } from '../../../shared/bridge/commands';
import { showView } from '../../document/navigation';
import { ThemeDocument } from '../../document/theme-document';
import { choiceFor } from '../../platform/commands';
import { afterDialogCloses, showDialog } from '../../platform/dialogs/dialogs';
import type { Choice } from '../../platform/ui/Choices';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import { useLoaded } from '../../platform/ui/use-loaded';
import { Workspace } from '../../workspace/workspace';
import './palette.css';

const MOST_SHOWN = 100;

export async function showPalette(workspace: Workspace): Promise<void> {
  const { active, documents } = workspace.state;
  const commands = COMMAND_IDS.filter((id) => id !== 'palette' && (isGlobal(id) || active)).map(choiceFor);
  const themes = documents
    .filter((doc) => doc !== active)
    .map((doc) => ({
      id: `theme ${doc.handle}`,
      label: `Theme: ${doc.name}`,
      choose: () => {
        workspace.activate(doc);
      },
    }));
  const places = [...themes, ...(active ? placesIn(active) : [])];
  const loadActions = async (): Promise<Choice[]> =>
    active?.analysis.state.live.preview.blocks
      ? (await import('../../canvas/actions')).blockChoices(active)
      : [];
  const chosen = await showDialog<Choice>((close) => (
    <Palette commands={commands} loadActions={loadActions} places={places} onClose={close} />
  ));
  if (chosen) afterDialogCloses(chosen.choose);
}

/** A document's views, controls and files. */
function placesIn(doc: ThemeDocument): Choice[] {
  const views = doc.analysis.state.live.preview.views.map(({ id, label }) => ({
    id: `view ${id}`,
    label: `Preview: ${label}`,
    choose: () => {
      showView(doc, id);
    },
  }));
  const controls = doc.analysis.state.panels.flatMap(({ groups }) =>
    groups.flatMap((group) =>
      group.controls
        .filter((control) => !control.setsViewing && control.kind !== 'action')
        .map(({ source, label, key }) => ({
          id: `control ${source.file}${source.pointer}`,
          label: `${group.label}: ${label}${key === undefined || key === label.toLowerCase() ? '' : ` (${key})`}`,
          choose: () => {
            doc.selection.select({ origin: 'palette', source });
          },
        })),
    ),
  );
  const files = [...doc.files.values()]
    .filter(({ kind }) => kind === 'text')
    .map(({ path }) => ({
      id: `file ${path}`,
      label: `File: ${path}`,
      choose: () => {
        doc.panes.showFile(path);
      },
    }));
  return [...views, ...controls, ...files];
}

function matches(label: string, query: string): boolean {
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => label.toLowerCase().includes(word));
}

interface PaletteProps {
  commands: readonly Choice[];
  /** The palette opens without waiting for these, or the keys typed meanwhile would go to the blocks. */
  loadActions: () => Promise<Choice[]>;
  places: readonly Choice[];
  onClose: (chosen?: Choice) => void;
}

function Palette({ commands, loadActions, places, onClose }: PaletteProps): ReactElement {
  const [query, setQuery] = useState('');
  const { value: actions = [] } = useLoaded(loadActions);
  const shown = [...commands, ...actions, ...places]
    .filter(({ label }) => matches(label, query))
    .slice(0, MOST_SHOWN);
  const close = (): void => {
    onClose();
  };
  return (
    <Dialog title="Commands" isTitleHidden className="palette" onDismiss={close}>
      <Autocomplete inputValue={query} onInputChange={setQuery}>
        <TextField className="palette-search" aria-label="Search commands">
          <Icon of={Search} />
          {/* The field's own autoFocus can wait for a frame, and lose the keys typed meanwhile. */}
          <Input
            autoFocus
            role="combobox"
            aria-expanded
            placeholder="Search commands, views, controls and files"
          />
        </TextField>
        <Menu
          className="menu"
          aria-label="Commands"
          renderEmptyState={() => <p className="empty">Nothing matches.</p>}
        >
          {shown.map((choice) => (
            <MenuItem
              key={choice.id}
              id={choice.id}
              className="menu-item"
              textValue={choice.label}
              onAction={() => {
                onClose(choice);
              }}
            >
              <span>{choice.label}</span>
              {choice.shortcut && <kbd>{choice.shortcut}</kbd>}
            </MenuItem>
          ))}
        </Menu>
      </Autocomplete>
    </Dialog>
  );
}
