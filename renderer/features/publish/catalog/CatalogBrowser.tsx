import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { DEFAULT_FORMAT, LOCAL_CATALOG } from '../../../../shared/catalog';
import { isWebAddress } from '../../../../shared/document/url';
import { StudioError } from '../../../../shared/errors';
import { formatById, FORMATS } from '../../../../shared/formats/registry';
import { call } from '../../../platform/bridge';
import { showDialog } from '../../../platform/dialogs/dialogs';
import { fillIn } from '../../../platform/dialogs/fill-in';
import { usePreferences } from '../../../platform/preferences';
import { Button } from '../../../platform/ui/Button';
import { Dialog } from '../../../platform/ui/Dialog';
import { Select } from '../../../platform/ui/Select';
import { useLoaded } from '../../../platform/ui/use-loaded';
import { Workspace } from '../../../workspace/workspace';
import { catalogName, catalogOf, knownCatalogs, rememberCatalog } from '../destinations';
import { isAdded, removeCatalog } from '../remove-catalog';
import { CatalogRows, type Chosen } from './CatalogRows';
import './catalog.css';

const SEARCH_DELAY_MS = 250;

export async function browseCatalog(workspace: Workspace): Promise<void> {
  const { active } = workspace.state;
  const start = {
    catalog: active ? catalogOf(active) : LOCAL_CATALOG,
    format: active?.format.id ?? DEFAULT_FORMAT,
  };
  const chosen = await showDialog<Chosen>((close) => <CatalogBrowser start={start} onClose={close} />);
  if (chosen) await workspace.open(() => call('openListed', chosen));
}

function askForAddress(): Promise<string | undefined> {
  return fillIn({
    title: 'Browse another catalog',
    action: 'Browse',
    fields: [{ label: 'Address', initial: '', placeholder: 'https://themes.example.com' }],
    async make([text = '']) {
      const catalog = text.trim().replace(/\/+$/, '');
      if (!isWebAddress(catalog)) throw new StudioError('usage/url', 'Start the address with https://.');
      await call('browseCatalog', { catalog, format: DEFAULT_FORMAT, offset: 0 });
      rememberCatalog(catalog);
      return catalog;
    },
  });
}

interface BrowserProps {
  start: { catalog: string; format: string };
  onClose: (chosen?: Chosen) => void;
}

function CatalogBrowser({ start, onClose }: BrowserProps): ReactElement {
  const catalogs = knownCatalogs(usePreferences());
  const [catalog, setCatalog] = useState(start.catalog);
  const [kind, setKind] = useState({ format: start.format, category: '', target: '' });
  const [typed, setTyped] = useState('');
  const [search, setSearch] = useState('');
  useEffect(() => {
    const timer = setTimeout(setSearch, SEARCH_DELAY_MS, typed.trim());
    return () => {
      clearTimeout(timer);
    };
  }, [typed]);
  const { value: loaded } = useLoaded(
    useCallback(async () => {
      const format = await formatById(kind.format).load();
      return { format, design: await format.loadDesign() };
    }, [kind.format]),
  );
  const targets = loaded?.design.targets;
  const plain = (texts: readonly string[]): { id: string; label: string }[] =>
    texts.map((id) => ({ id, label: id }));
  const close = (): void => {
    onClose();
  };

  return (
    <Dialog title="Browse a catalog" className="sheet catalog-browser" onDismiss={close}>
      <div className="catalog-filters">
        <input
          className="input"
          type="search"
          aria-label="Search"
          placeholder="Search"
          maxLength={200}
          autoFocus
          value={typed}
          onChange={(event) => {
            setTyped(event.target.value);
          }}
        />
        <Select
          label="Catalog"
          options={catalogs.map((id) => ({ id, label: catalogName(id) }))}
          value={catalog}
          onChange={setCatalog}
        />
        <Select
          label="Kind"
          options={FORMATS}
          value={kind.format}
          onChange={(format) => {
            setKind({ format, category: '', target: '' });
          }}
        />
        {loaded?.format.listing && (
          <Select
            label="Category"
            options={[{ id: '', label: 'Any category' }, ...plain(loaded.format.listing.categories)]}
            value={kind.category}
            onChange={(category) => {
              setKind({ ...kind, category });
            }}
          />
        )}
        {targets && (
          <Select
            label={`Fits the ${targets.noun}`}
            options={[
              { id: '', label: `Any ${targets.noun}` },
              ...plain(targets.fit(new Map(), {}).map(({ name }) => name)),
            ]}
            value={kind.target}
            onChange={(target) => {
              setKind({ ...kind, target });
            }}
          />
        )}
      </div>
      <div className="catalog-shelf">
        {loaded && (
          <CatalogRows
            key={[catalog, kind.format, kind.category, search].join('\n')}
            {...kind}
            {...loaded}
            catalog={catalog}
            search={search}
            onChoose={onClose}
          />
        )}
      </div>
      <div className="dialog-actions">
        <span className="grow muted">A click downloads the theme and opens a copy.</span>
        {isAdded(catalog) && (
          <Button
            onPress={async () => {
              if (await removeCatalog(catalog)) setCatalog(LOCAL_CATALOG);
            }}
          >
            Remove this catalog…
          </Button>
        )}
        <Button
          onPress={async () => {
            setCatalog((await askForAddress()) ?? catalog);
          }}
        >
          Another catalog…
        </Button>
        <Button onPress={close}>Close</Button>
      </div>
    </Dialog>
  );
}
