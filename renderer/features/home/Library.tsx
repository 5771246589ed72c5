import { useRef, useState, type ReactElement } from 'react';
import type { LibraryEntry } from '../../../shared/bridge/library-api';
import { quote } from '../../../shared/wording';
import { call } from '../../platform/bridge';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';
import { inBackground } from '../../platform/notices/notices';
import { LibraryTile } from './LibraryTile';

interface LibraryProps {
  entries: readonly LibraryEntry[];
  /** Lists them again. */
  onChange: () => Promise<void>;
}

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The designer's own brands and themes. */
export function Library({ entries, onChange }: LibraryProps): ReactElement {
  const [query, setQuery] = useState('');
  const [names, setNames] = useState<Readonly<Record<string, string>>>({});
  const list = useRef<HTMLUListElement>(null);
  const words = plain(query).split(/\s+/);
  const shown = entries.filter(({ path, name }) =>
    words.every((word) => plain(names[path] ?? name).includes(word)),
  );

  // A theme is read only once its tile is in view, so a search has to ask for the names.
  const readNames = async (): Promise<void> => {
    setNames(await call('readLibraryNames', {}));
  };
  const changed = async (focused: number): Promise<void> => {
    await onChange();
    if (query) await readNames();
    else setNames({});
    afterDialogCloses(() => {
      const tiles = Array.from(list.current?.querySelectorAll<HTMLElement>('.starter') ?? []);
      (tiles[focused] ?? tiles.at(-1))?.focus();
    });
  };

  return (
    <section className="starters library" aria-label="Your brands and themes">
      <header>
        <h2>Your brands and themes</h2>
        <input
          type="search"
          className="input"
          aria-label="Search your brands and themes"
          placeholder="Search"
          value={query}
          onFocus={() => {
            inBackground(readNames());
          }}
          onChange={(event) => {
            setQuery(event.target.value);
          }}
        />
      </header>
      <ul ref={list}>
        {shown.map((entry, index) => (
          <LibraryTile
            key={entry.path}
            entry={entry}
            knownName={names[entry.path]}
            onChange={(isNew) => changed(isNew ? 0 : index)}
          />
        ))}
      </ul>
      <p className={shown.length === 0 ? 'empty' : 'visually-hidden'} role="status">
        {shown.length === 0 && `Nothing of yours is called ${quote(query.trim())}.`}
      </p>
    </section>
  );
}
