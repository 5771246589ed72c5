import { useMemo, type ReactElement } from 'react';
import { summaryOf } from '../../../../shared/catalog';
import { stringAt, type JsonObject } from '../../../../shared/document/json-value';
import type { Format } from '../../../../shared/formats/contract/format';
import { indexFiles, type ThemeFiles } from '../../../../shared/theme/files';
import { ThemePicture } from '../../../canvas/ThemePicture';

interface TileProps {
  format: Format;
  row: JsonObject;
  onChoose: () => void;
}

const TILE_WIDTH = 300;

/** Where the row is the manifest, it is a theme in itself, short of its pictures. */
export function filesOfRow({ manifest: path }: Format, row: JsonObject): ThemeFiles {
  const text = JSON.stringify(row);
  return indexFiles([{ kind: 'text', path, text, encoding: 'utf-8', bytes: text.length, revision: '' }]);
}

/** Painted from the row alone. Nothing is downloaded. */
export function Tile({ format, row, onChoose }: TileProps): ReactElement {
  const { name, description, colors } = useMemo(() => summaryOf(format, row), [format, row]);
  const files = useMemo(() => filesOfRow(format, row), [format, row]);
  const [ground, ...others] = colors.filter((color) => /^#[0-9a-f]+$/i.test(color));
  const isBeta = stringAt(row, '/track') === 'beta';
  return (
    <button
      type="button"
      className="starter"
      aria-label={isBeta ? `${name}, your beta` : name}
      title={description}
      onClick={onChoose}
    >
      {format.listing ? (
        <ThemePicture
          handle=""
          format={format.id}
          files={files}
          width={TILE_WIDTH}
          label={`A picture of ${name}`}
        />
      ) : (
        <span className="theme-picture swatch-tile" style={{ background: ground }}>
          {others.map((background, index) => (
            <i key={index} style={{ background }} />
          ))}
        </span>
      )}
      <span className="starter-caption">
        <b dir="auto">{name}</b>
        <span className="muted">
          {stringAt(row, '/version')}
          {isBeta && ', your beta'}
        </span>
      </span>
    </button>
  );
}
