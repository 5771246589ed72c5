import { WifiOff } from 'lucide';
import { useCallback, useState, type ReactElement } from 'react';
import type { Params } from '../../../../shared/bridge/api';
import { DEFAULT_FORMAT, summaryOf } from '../../../../shared/catalog';
import {
  stringAt,
  stringEntriesAt,
  stringsAt,
  type JsonObject,
} from '../../../../shared/document/json-value';
import type { FormatDesign } from '../../../../shared/formats/contract/design';
import type { Format } from '../../../../shared/formats/contract/format';
import { call } from '../../../platform/bridge';
import { Button } from '../../../platform/ui/Button';
import { Icon } from '../../../platform/ui/Icon';
import { useLoaded } from '../../../platform/ui/use-loaded';
import { Waiting } from '../../../platform/ui/Waiting';
import { filesOfRow, Tile } from './Tile';

export type Chosen = Params<'openListed'>;

interface CatalogRowsProps {
  catalog: string;
  format: Format;
  design: FormatDesign;
  category: string;
  /** The name of the device that a theme must fit. */
  target: string;
  search: string;
  onChoose: (chosen: Chosen) => void;
}

function isWanted(row: JsonObject, { format, design, target, search }: CatalogRowsProps): boolean {
  // A catalog that knows one format sends that one, whatever it is asked for.
  if ((stringAt(row, '/format') ?? DEFAULT_FORMAT) !== format.id) return false;
  const { name, description } = summaryOf(format, row);
  const names = stringEntriesAt(row, '/name').map(([, text]) => text);
  const text = [stringAt(row, '/id'), name, description, ...names, ...stringsAt(row, '/tags')]
    .join(' ')
    .toLowerCase();
  const fit = target
    ? design.targets?.fit(filesOfRow(format, row), {}).find((each) => each.name === target)
    : undefined;
  return (
    fit?.verdict !== 'unfit' &&
    search
      .toLowerCase()
      .split(/\s+/)
      .every((word) => text.includes(word))
  );
}

/** A catalog's tiles, a page at a time. */
export function CatalogRows(props: CatalogRowsProps): ReactElement {
  const { catalog, format, category, target, search, onChoose } = props;
  // A new object, even of the same rows, asks again.
  const [earlier, setEarlier] = useState<{ rows: readonly JsonObject[] }>({ rows: [] });
  const {
    value: page,
    fault,
    isLoading,
  } = useLoaded(
    useCallback(
      () =>
        call('browseCatalog', {
          catalog,
          format: format.id,
          category: category || undefined,
          search: search || undefined,
          offset: earlier.rows.length,
        }),
      [catalog, format, category, search, earlier],
    ),
  );
  const rows = [...earlier.rows, ...(page?.rows ?? [])];
  // A publish between two pages shifts the list by one.
  const shown = [
    ...new Map(rows.filter((row) => isWanted(row, props)).map((row) => [stringAt(row, '/id'), row])),
  ];
  const again = (
    <Button
      onPress={() => {
        setEarlier({ ...earlier });
      }}
    >
      Try again
    </Button>
  );
  return (
    <>
      {page?.offline && (
        <p className="callout warning offline" role="status">
          <Icon of={WifiOff} />{' '}
          <span className="grow">Offline: this is the catalog as it last was. {page.offline}</span> {again}
        </p>
      )}
      <ul className="tiles" aria-label="Themes">
        {shown.map(([id, row]) => (
          <li key={id}>
            <Tile
              format={format}
              row={row}
              onChoose={() => {
                onChoose({
                  catalog,
                  id: stringAt(row, '/id'),
                  bundleUrl: stringAt(row, '/bundleUrl') ?? '?',
                  bundleSha256: stringAt(row, '/bundleSha256') ?? '?',
                });
              }}
            />
          </li>
        ))}
      </ul>
      {isLoading && <Waiting>Reading the catalog…</Waiting>}
      {fault && (
        <div className="empty" role="alert">
          <Icon of={WifiOff} size={28} /> {fault} {again}
        </div>
      )}
      {page && shown.length === 0 && (
        <p className="empty">
          {search || category || target
            ? `No theme matches${page.hasMore ? ' so far' : ''}.`
            : 'Nothing of this kind is published here yet.'}
        </p>
      )}
      {page?.hasMore && (
        <p className="empty">
          <Button
            onPress={() => {
              setEarlier({ rows });
            }}
          >
            Show more
          </Button>
        </p>
      )}
    </>
  );
}
