import { Search } from 'lucide';
import { useState, type ReactElement } from 'react';
import { Autocomplete, Input, Menu, MenuItem, TextField } from 'react-aria-components';
import { COMMAND_IDS } from '../../shared/commands';
import { afterDialogCloses } from '../dialogs/dialogs';
import { usePreview } from '../preview/preview-store';
import { useAnalysis } from '../theme/analysis';
import { select } from '../theme/selection';
import { useTheme } from '../theme/theme-store';
import type { Choice } from '../ui/Choices';
import { Dialog } from '../ui/Dialog';
import { Icon } from '../ui/Icon';
import { usePalette } from './palette-store';
import './palette.css';
import { choiceFor, isAvailable } from './run';

/** The commands, and with a theme open its views and controls too. */
function everything(): Choice[] {
  const commands = COMMAND_IDS.filter((id) => id !== 'palette' && isAvailable(id)).map(choiceFor);
  const views = (useTheme.getState().session?.design.views ?? []).map(({ id, label }) => ({
    id: `view ${id}`,
    label: `Preview: ${label}`,
    choose: () => {
      usePreview.setState({ view: id });
    },
  }));
  const controls = useAnalysis.getState().panels.flatMap(({ groups }) =>
    groups.flatMap((group) =>
      group.controls.map(({ source, label }) => ({
        id: `control ${source.file}${source.pointer}`,
        label: `${group.label}: ${label}`,
        choose: () => {
          select({ origin: 'palette', source });
        },
      })),
    ),
  );
  return [...commands, ...views, ...controls];
}

function matches(label: string, query: string): boolean {
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => label.toLowerCase().includes(word));
}

export function Palette(): ReactElement {
  const [choices] = useState(everything);
  const close = (): void => {
    usePalette.setState({ isOpen: false });
  };
  return (
    <Dialog title="Commands" isTitleHidden className="palette" onDismiss={close}>
      <Autocomplete filter={matches}>
        <TextField className="palette-search" aria-label="Search commands" autoFocus>
          <Icon of={Search} />
          <Input placeholder="Search commands, views and controls" />
        </TextField>
        <Menu
          className="menu"
          aria-label="Commands"
          renderEmptyState={() => <p className="empty">Nothing matches.</p>}
        >
          {choices.map(({ id, label, shortcut, choose }) => (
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
