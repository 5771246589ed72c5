import { Search } from 'lucide';
import { useState, type ReactElement } from 'react';
import { Autocomplete, Input, Menu, MenuItem, TextField } from 'react-aria-components';
import { COMMAND_IDS } from '../../../shared/bridge/commands';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';
import { showFile } from '../../features/code/tabs-store';
import { showView } from '../../features/preview/views';
import { useAnalysis } from '../../document/analysis';
import { select } from '../../document/selection';
import { useTheme } from '../../document/theme-store';
import type { Choice } from '../../platform/ui/Choices';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import { usePalette } from './palette-store';
import './palette.css';
import { choiceFor, isAvailable } from '../../platform/commands';

const MOST_SHOWN = 100;

/** The commands, and with a theme open its views, controls and files too. */
function everything(): Choice[] {
  const commands = COMMAND_IDS.filter((id) => id !== 'palette' && isAvailable(id)).map(choiceFor);
  const views = (useAnalysis.getState().preview?.views ?? []).map(({ id, label }) => ({
    id: `view ${id}`,
    label: `Preview: ${label}`,
    choose: () => {
      showView(id);
    },
  }));
  const controls = useAnalysis.getState().panels.flatMap(({ groups }) =>
    groups.flatMap((group) =>
      group.controls
        .filter((control) => !control.setsViewing && control.kind !== 'action')
        .map(({ source, label }) => ({
          id: `control ${source.file}${source.pointer}`,
          label: `${group.label}: ${label}`,
          choose: () => {
            select({ origin: 'palette', source });
          },
        })),
    ),
  );
  const files = [...useTheme.getState().files.values()]
    .filter(({ kind }) => kind === 'text')
    .map(({ path }) => ({
      id: `file ${path}`,
      label: `File: ${path}`,
      choose: () => {
        showFile(path);
      },
    }));
  return [...commands, ...views, ...controls, ...files];
}

function matches(label: string, query: string): boolean {
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => label.toLowerCase().includes(word));
}

export function Palette(): ReactElement {
  const [choices] = useState(everything);
  const [query, setQuery] = useState('');
  const shown = choices.filter(({ label }) => matches(label, query)).slice(0, MOST_SHOWN);
  const close = (): void => {
    usePalette.setState({ isOpen: false });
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
          {shown.map(({ id, label, shortcut, choose }) => (
            <MenuItem
              key={id}
              id={id}
              className="menu-item"
              textValue={label}
              onAction={() => {
                close();
                afterDialogCloses(choose);
              }}
            >
              <span>{label}</span>
              {shortcut && <kbd>{shortcut}</kbd>}
            </MenuItem>
          ))}
        </Menu>
      </Autocomplete>
    </Dialog>
  );
}
