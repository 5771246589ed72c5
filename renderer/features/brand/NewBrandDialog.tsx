import { FileJson, LoaderCircle } from 'lucide';
import { useMemo, useState, type ReactElement, type SubmitEvent } from 'react';
import {
  BRIGHTNESSES,
  colorsFromSeed,
  parseBrandColor,
  withSeed,
  type BrandAsset,
  type BrandColors,
} from '../../../shared/brand/brand';
import { MOST_NAME_CHARACTERS } from '../../../shared/brand/file';
import { messageOf } from '../../../shared/errors';
import type { Format } from '../../../shared/formats/contract/format';
import { quote } from '../../../shared/wording';
import type { ThemeDocument } from '../../document/theme-document';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { DropZone } from '../../platform/ui/DropZone';
import { Icon } from '../../platform/ui/Icon';
import { Select } from '../../platform/ui/Select';
import { AssetField } from './AssetField';
import { ColorInput } from './ColorInput';
import { PaletteCard } from './PaletteCard';
import { colorsOfTheme, colorsOfTokens } from './sources';
import './dialogs.css';

const EXAMPLE = '#0A84FF';
const DEFAULT_NAME = 'My Brand';

export interface Wish {
  name: string;
  /** Absent where they are the theme's, as it has them. */
  colors?: BrandColors;
  logo?: BrandAsset;
  formats: string[];
  theme?: ThemeDocument;
}

interface DialogProps {
  color?: string;
  theme?: ThemeDocument;
  /** Those that are open. */
  themes: readonly ThemeDocument[];
  formats: readonly Format[];
  reader: string;
  /** Resolves to whether the brand was made. */
  onCreate: (wish: Wish) => Promise<boolean>;
  onClose: () => void;
}

function isMistyped(form: HTMLFormElement | null): boolean {
  return Boolean(form?.querySelector('[aria-invalid="true"]'));
}

export function NewBrandDialog({
  color = '',
  themes,
  formats,
  reader,
  onCreate,
  onClose,
  ...start
}: DialogProps): ReactElement {
  const seed = color.trim().replace(/^(?=[\da-f]+$)/i, '#');
  const [name, setName] = useState('');
  const [theme, setTheme] = useState(start.theme);
  // What the designer chose. Until then, the colours are the theme's, the logo's or an example.
  const [chosen, setChosen] = useState(() => parseBrandColor(seed) && colorsFromSeed(seed));
  const [logo, setLogo] = useState<{ asset?: BrandAsset; colors: readonly string[] }>({ colors: [] });
  const [tokenFile, setTokenFile] = useState<string>();
  const [wanted, setWanted] = useState(formats.map(({ id }) => id));
  const [isBusy, setBusy] = useState(false);
  const [fault, setFault] = useState(
    seed && !chosen ? `${quote(color)} is not a colour. Write it as #RRGGBB.` : '',
  );
  const themeColors = useMemo(() => theme && colorsOfTheme(theme), [theme]);
  const colors = chosen ?? themeColors ?? colorsFromSeed(logo.colors[0] ?? EXAMPLE);
  const fallbackName = theme?.name.slice(0, MOST_NAME_CHARACTERS) ?? DEFAULT_NAME;

  const fail = (error: unknown): void => {
    setFault(messageOf(error));
  };
  const setSeed = (typed: string): void => {
    setChosen(withSeed({ colors }, typed).colors);
    setFault('');
  };
  const takeTokens = async ([file]: File[]): Promise<void> => {
    if (!file) return;
    setChosen(await colorsOfTokens(file));
    setTokenFile(file.name);
    setFault('');
  };
  const create = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (isBusy || isMistyped(event.currentTarget)) return;
    setBusy(true);
    setFault('');
    const own = colors === themeColors ? undefined : colors;
    onCreate({ name: name.trim() || fallbackName, colors: own, logo: logo.asset, formats: wanted, theme })
      .then((isMade) => {
        if (isMade) onClose();
      }, fail)
      .finally(() => {
        setBusy(false);
      });
  };
  const close = (): void => {
    onClose();
  };

  return (
    <Dialog title="New brand" className="new-brand" onDismiss={isBusy ? undefined : close}>
      <form onSubmit={create}>
        <div className="new-brand-columns">
          <div>
            <label className="form-field">
              Name
              <input
                autoFocus
                className="input"
                dir="auto"
                placeholder={fallbackName}
                maxLength={MOST_NAME_CHARACTERS}
                value={name}
                onChange={({ target }) => {
                  setName(target.value);
                }}
              />
            </label>
            <div className="form-field">
              Brand colour
              <ColorInput
                label="Brand colour"
                className="large"
                value={colors.dark.accent.value}
                onColor={setSeed}
                remember={() => () => {
                  setChosen(chosen);
                }}
              />
            </div>
            <AssetField
              kind="logo"
              label="Logo"
              asset={logo.asset}
              reader={reader}
              onChange={(asset, offered) => {
                setLogo({ asset, colors: offered });
              }}
            />
            {logo.colors.length > 0 && (
              <div className="logo-colors" role="group" aria-label="The logo’s colours">
                <span className="muted grow">Its colours</span>
                {logo.colors.map((hex) => (
                  <button
                    key={hex}
                    type="button"
                    aria-label={`Use ${hex}`}
                    title={hex}
                    aria-pressed={hex.toLowerCase() === colors.dark.accent.value.toLowerCase()}
                    style={{ background: hex }}
                    onClick={() => {
                      setSeed(hex);
                    }}
                  />
                ))}
              </div>
            )}
            <div className="brand-asset" data-filled={tokenFile}>
              <DropZone
                label="Choose a token file"
                accept=".json,.css,.tokens"
                onFiles={(files) => takeTokens(files).catch(fail)}
              >
                <span className="brand-asset-sign">
                  <Icon of={FileJson} />
                </span>
                <span className="brand-asset-text">
                  <span>Token file</span>
                  <span className="muted">{tokenFile ?? 'Drop design tokens or CSS variables'}</span>
                </span>
              </DropZone>
            </div>
            {themes.length > 0 && (
              <div className="form-field from-theme">
                From an open theme, which joins the brand
                <Select
                  label="From an open theme"
                  options={[
                    { id: '', label: 'None' },
                    ...themes.map((each) => ({ id: each.handle, label: each.name })),
                  ]}
                  value={theme?.handle ?? ''}
                  onChange={(id) => {
                    setTheme(themes.find(({ handle }) => handle === id));
                    if (id !== '') setChosen(undefined);
                  }}
                />
                {theme && !themeColors && !chosen && (
                  <span className="warning">It names no accent, so choose the brand colour above.</span>
                )}
              </div>
            )}
          </div>
          <div>
            <div className="palette-cards">
              {BRIGHTNESSES.map((half) => (
                <PaletteCard
                  key={half}
                  colors={colors}
                  brightness={half}
                  name={name.trim() || fallbackName}
                />
              ))}
            </div>
            <fieldset>
              <legend>Themes to make</legend>
              {formats.map(({ id, label }) => (
                <label key={id} className="check">
                  <input
                    type="checkbox"
                    checked={wanted.includes(id)}
                    onChange={({ target }) => {
                      const next = target.checked ? [...wanted, id] : wanted.filter((other) => other !== id);
                      setWanted(formats.map((each) => each.id).filter((each) => next.includes(each)));
                    }}
                  />
                  {label}
                </label>
              ))}
            </fieldset>
          </div>
        </div>
        {fault !== '' && (
          <p className="field-fault" role="alert">
            {fault}
          </p>
        )}
        <div className="dialog-actions">
          <p className="muted grow making" role="status">
            {isBusy && <Icon of={LoaderCircle} className="spinning" />}
            {isBusy && 'Making the themes and their pictures…'}
            {wanted.length === 0 && !theme && 'Choose at least one format.'}
          </p>
          <Button disabled={isBusy} onPress={close}>
            Cancel
          </Button>
          <button
            type="submit"
            className="button primary"
            disabled={isBusy || (wanted.length === 0 && !theme)}
            onMouseDown={(event) => {
              // Leaving the field would bring the colour from before back, and make the brand in that.
              if (isMistyped(event.currentTarget.form)) event.preventDefault();
            }}
          >
            Make the brand
          </button>
        </div>
      </form>
    </Dialog>
  );
}
