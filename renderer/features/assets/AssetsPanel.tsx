import { Plus, Replace, Trash2 } from 'lucide';
import { useState, type DragEvent, type KeyboardEvent, type ReactElement, type SyntheticEvent } from 'react';
import { GridList, GridListItem } from 'react-aria-components';
import { sourceKey } from '../../../shared/document/pointer';
import type { LibraryItem } from '../../../shared/formats/contract/assets';
import { fileNameOf } from '../../../shared/theme/asset-names';
import { useDocument, useInspection } from '../../document/context';
import { inBackground } from '../../platform/notices/notices';
import { IconButton } from '../../platform/ui/IconButton';
import { Wrapping } from '../../platform/ui/Name';
import { Waiting } from '../../platform/ui/Waiting';
import { addAssets } from './add';
import { FileButton } from './FileButton';
import { deleteItem, place, replaceSelectedPicture } from './library-actions';
import { LibrarySample } from './LibrarySample';
import { useLibrary, type Library } from './use-library';
import './files.css';
import './library.css';

const SECTIONS = [
  { kind: 'picture', label: 'Pictures', hint: 'Click to insert' },
  { kind: 'font', label: 'Fonts', hint: 'Click to apply' },
  { kind: 'component', label: 'Components', hint: 'Click to insert' },
] as const;

/** The pictures, fonts and components that the view on show can use. */
export function AssetsPanel(): ReactElement {
  const doc = useDocument();
  const library = useLibrary();
  const [search, setSearch] = useState('');
  const [isOnlyUnused, setOnlyUnused] = useState(false);
  const [isOver, setOver] = useState(false);

  const all = library?.items ?? [];
  const shown = all.filter(
    ({ name, isUnused }) =>
      (isUnused || !isOnlyUnused) && name.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const onDrop = (event: DragEvent): void => {
    setOver(false);
    if (event.dataTransfer.files.length === 0) return;
    // Tells the window that the drop is dealt with.
    event.preventDefault();
    inBackground(addAssets(doc, [...event.dataTransfer.files]));
  };
  const emptiness = (): string => {
    if (all.length === 0) return 'Drop pictures or fonts here to add them to the theme.';
    return search.trim() === '' ? 'Everything is in use.' : 'Nothing has such a name.';
  };

  return (
    <div
      className="files-panel"
      data-over={isOver || undefined}
      onDragOver={({ dataTransfer }) => {
        setOver(dataTransfer.types.includes('Files'));
      }}
      onDragLeave={() => {
        setOver(false);
      }}
      onDrop={onDrop}
    >
      <div className="asset-library">
        <div className="files-actions">
          <FileButton
            icon={Plus}
            label="Add pictures or fonts…"
            takesSeveral
            onFiles={(...given) => addAssets(doc, given)}
          />
        </div>
        <div className="library-filter">
          <input
            className="input"
            type="search"
            aria-label="Search the assets"
            placeholder="Search"
            data-own-undo
            value={search}
            onChange={({ target }) => {
              setSearch(target.value);
            }}
          />
          <label className="check">
            <input
              type="checkbox"
              checked={isOnlyUnused}
              onChange={({ target }) => {
                setOnlyUnused(target.checked);
              }}
            />
            Unused ({all.filter(({ isUnused }) => isUnused).length})
          </label>
        </div>
        {!library && <Waiting>Looking through the theme…</Waiting>}
        {library && shown.length === 0 && <p className="empty">{emptiness()}</p>}
        {library &&
          SECTIONS.map((section) => {
            const items = shown.filter(({ kind }) => kind === section.kind);
            return (
              items.length > 0 && <Section key={section.kind} {...section} items={items} library={library} />
            );
          })}
      </div>
    </div>
  );
}

interface SectionProps {
  kind: LibraryItem['kind'];
  label: string;
  hint: string;
  items: readonly LibraryItem[];
  library: Library;
}

function Section({ kind, label, hint, items, library }: SectionProps): ReactElement {
  const doc = useDocument();
  const isImageSelected = useInspection()?.path.at(-1)?.kind === 'image';
  const onKeyDown = ({ key, metaKey, repeat, target }: KeyboardEvent): void => {
    const row = (target as Element).closest<HTMLElement>('[data-key]');
    const item = items.find(({ source }) => sourceKey(source) === row?.dataset.key);
    if (item && !repeat && (key === 'Delete' || (key === 'Backspace' && metaKey)))
      inBackground(deleteItem(doc, item));
  };
  return (
    <details open onKeyDownCapture={onKeyDown}>
      <summary>
        <b>{label}</b> <span className="muted">{items.length}</span>
        <span className="muted library-hint">{hint}</span>
      </summary>
      <GridList aria-label={label} className={`library-items of-${kind}s`} layout="grid">
        {items.map((item) => (
          <GridListItem
            key={sourceKey(item.source)}
            id={sourceKey(item.source)}
            className="library-item"
            textValue={item.name}
            aria-label={item.isUnused ? `${item.name}, unused` : item.name}
            onAction={() => {
              place(doc, item);
            }}
          >
            <LibrarySample
              item={item}
              files={library.files}
              scene={library.scenes.get(sourceKey(item.source))}
            />
            <span className="control-label" title={item.name}>
              <Wrapping text={kind === 'picture' ? fileNameOf(item.name) : item.name} />
            </span>
            {item.isUnused && <span className="unused-mark">Unused</span>}
            <span
              className="library-tools"
              onPointerDown={keepFromRow}
              onClick={keepFromRow}
              onKeyDown={(event) => {
                if (event.key === 'Enter' || event.key === ' ') keepFromRow(event);
              }}
            >
              {kind === 'picture' && isImageSelected && (
                <IconButton
                  icon={Replace}
                  className="small"
                  label={`Show ${item.name} in the selected image`}
                  onClick={() => {
                    replaceSelectedPicture(doc, item);
                  }}
                />
              )}
              <IconButton
                icon={Trash2}
                className="small"
                label={`Delete ${item.name}`}
                onClick={() => {
                  inBackground(deleteItem(doc, item));
                }}
              />
            </span>
          </GridListItem>
        ))}
      </GridList>
    </details>
  );
}

/** A press on a row's button is no press on the row. */
function keepFromRow(event: SyntheticEvent): void {
  event.stopPropagation();
}
