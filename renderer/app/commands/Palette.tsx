import { Search, SearchX } from 'lucide';
import { useMemo, useState, type ReactElement } from 'react';
import { Autocomplete, Input, Menu, MenuItem, TextField } from 'react-aria-components';
import { COMMAND_IDS, type CommandId } from '../../../shared/bridge/commands';
import { formatNumber } from '../../../shared/wording';
import { ThemeDocument } from '../../document/theme-document';
import { afterDialogCloses, showDialog } from '../../platform/dialogs/dialogs';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import { useLoaded } from '../../platform/ui/use-loaded';
import { Workspace } from '../../workspace/workspace';
import { commandEntry, placesIn, type Entry } from './entries';
import { SearchIndex } from './search';
import './palette.css';

const MOST_SHOWN = 100;

export async function showPalette(
  workspace: Workspace,
  isAvailable: (id: CommandId) => boolean,
): Promise<void> {
  const { active } = workspace.state;
  const ids = COMMAND_IDS.filter((id) => id !== 'palette');
  const commands = ids.filter(isAvailable).map(commandEntry);
  const unavailable = new SearchIndex(ids.filter((id) => !isAvailable(id)).map(commandEntry));
  const themes = workspace.tabs
    .filter((doc) => doc !== workspace.shown)
    .map((doc) => ({
      id: `theme ${doc.handle}`,
      label: `${doc instanceof ThemeDocument ? 'Theme' : 'Brand'}: ${doc.name}`,
      choose: () => {
        workspace.activate(doc);
      },
    }));
  const places = [...themes, ...(active ? placesIn(active) : [])];
  const hasBlocks = active?.analysis.state.live.preview.blocks !== undefined;
  const loadActions = async (): Promise<Entry[]> =>
    active && hasBlocks ? (await import('../../canvas/actions')).blockChoices(active) : [];
  const adviceFor = (query: string): string => {
    const [waiting] = unavailable.find(query);
    if (waiting) return `“${waiting.label}” needs an open theme.`;
    if (!active) return 'Open a theme to search its settings, views and files too.';
    return hasBlocks && !active.selection.state.block
      ? 'Try fewer words, or select a block to search its properties.'
      : 'Try fewer words, or the name of a setting, a view or a file.';
  };
  const chosen = await showDialog<Entry>((close) => (
    <Palette {...{ commands, loadActions, places, adviceFor }} onClose={close} />
  ));
  if (chosen) afterDialogCloses(chosen.choose);
}

interface PaletteProps {
  commands: readonly Entry[];
  /** The palette opens without waiting for these, or the keys typed meanwhile would go to the blocks. */
  loadActions: () => Promise<Entry[]>;
  places: readonly Entry[];
  /** What to do when a search finds nothing. */
  adviceFor: (query: string) => string;
  onClose: (chosen?: Entry) => void;
}

function Palette({ commands, loadActions, places, adviceFor, onClose }: PaletteProps): ReactElement {
  const [query, setQuery] = useState('');
  const { value: actions } = useLoaded(loadActions);
  const index = useMemo(
    () => new SearchIndex([...commands, ...(actions ?? []), ...places]),
    [commands, actions, places],
  );
  const found = useMemo(() => index.find(query), [index, query]);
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
            placeholder="Search commands, settings, views and files"
          />
        </TextField>
        <Menu
          className="menu"
          aria-label="Commands"
          renderEmptyState={() => (
            <p className="empty">
              <Icon of={SearchX} size={24} />
              <b>
                Nothing matches “<bdi>{query.trim()}</bdi>”
              </b>
              {adviceFor(query)}
            </p>
          )}
        >
          {found.slice(0, MOST_SHOWN).map((entry) => (
            <MenuItem
              key={entry.id}
              id={entry.id}
              className="menu-item"
              textValue={entry.label}
              onAction={() => {
                onClose(entry);
              }}
            >
              <span className="palette-label">{entry.label}</span>
              {entry.swatch && <i className="palette-swatch" style={{ background: entry.swatch }} />}
              {entry.place && <small>{entry.place}</small>}
              {entry.shortcut && <kbd>{entry.shortcut}</kbd>}
            </MenuItem>
          ))}
        </Menu>
      </Autocomplete>
      {found.length > MOST_SHOWN && query.trim() !== '' && (
        <p className="palette-more">
          The best {MOST_SHOWN} of {formatNumber(found.length)}. Add a word to narrow them.
        </p>
      )}
    </Dialog>
  );
}
