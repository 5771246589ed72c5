import { RotateCcw } from 'lucide';
import { useMemo, useState, type ReactElement } from 'react';
import { FONT_USES, withColor, withSeed, type Brand } from '../../../shared/brand/brand';
import { MOST_NAME_CHARACTERS } from '../../../shared/brand/file';
import { chosenIn, paletteFor } from '../../../shared/brand/palettes';
import { formatHex } from '../../../shared/color/hex';
import { ROLE_LABELS } from '../../../shared/palette/role-labels';
import type { Brightness, Role } from '../../../shared/palette/roles';
import type { BrandDocument } from '../../document/brand/brand-document';
import { useStoreState } from '../../platform/store';
import { IconButton } from '../../platform/ui/IconButton';
import { Segments } from '../../platform/ui/Segments';
import { AssetField } from './AssetField';
import { ColorInput } from './ColorInput';

const HALVES = ['Dark', 'Light'] as const;
const FONT_LABELS = { body: 'Text font', heading: 'Heading font' };

/** Typing the old value again would not do: a colour that followed the brand's would then be a chosen one. */
function rememberColors(doc: BrandDocument): () => void {
  const { colors } = doc.state.draft ?? doc.state.brand;
  return () => {
    doc.preview((old) => ({ ...old, colors }));
  };
}

/** Each change here is only previewed. */
export function BrandPane({ doc }: { doc: BrandDocument }): ReactElement {
  const brand = useStoreState(doc, (state) => state.draft ?? state.brand);
  const reader = useStoreState(doc, ({ members }) => members.find(({ theme }) => theme)?.theme?.handle);
  const [typedName, setTypedName] = useState<string>();
  const { dark, light } = brand.colors;
  return (
    <section className="pane brand-pane" aria-label="Brand">
      <div className="pane-bar">
        <input
          className="input brand-name"
          aria-label="The brand’s name"
          dir="auto"
          maxLength={MOST_NAME_CHARACTERS}
          value={typedName?.trim() === '' || typedName?.trim() === brand.name ? typedName : brand.name}
          onChange={({ target: { value } }) => {
            setTypedName(value);
            if (value.trim()) doc.preview((old) => ({ ...old, name: value.trim() }));
          }}
          onBlur={() => {
            setTypedName(undefined);
          }}
        />
      </div>
      <div className="brand-fields">
        <h2>Brand colour</h2>
        <ColorInput
          className="large"
          label="Brand colour"
          value={dark.accent.value}
          remember={() => rememberColors(doc)}
          onColor={(typed) => {
            doc.preview((old) => withSeed(old, typed));
          }}
        />
        {dark.accent.value !== light.accent.value && (
          <p className="muted brand-note">
            Light themes have {light.accent.value}. A colour typed here goes to both.
          </p>
        )}
        <h2>Logo and fonts</h2>
        <AssetField
          kind="logo"
          label="Logo"
          asset={brand.logo}
          reader={reader}
          onChange={(logo) => {
            doc.preview((old) => ({ ...old, logo }));
          }}
        />
        {FONT_USES.map((use) => (
          <AssetField
            key={use}
            kind="font"
            label={FONT_LABELS[use]}
            asset={brand.fonts[use]}
            onChange={(font) => {
              doc.preview((old) => ({ ...old, fonts: { ...old.fonts, [use]: font } }));
            }}
          />
        ))}
        <PaletteFields doc={doc} brand={brand} />
      </div>
    </section>
  );
}

function PaletteFields({ doc, brand: { colors } }: { doc: BrandDocument; brand: Brand }): ReactElement {
  const [half, setHalf] = useState<(typeof HALVES)[number]>('Dark');
  const brightness: Brightness = half === 'Dark' ? 'dark' : 'light';
  const { palette } = useMemo(() => paletteFor(colors, brightness), [colors, brightness]);
  const chosen = chosenIn(colors, brightness);
  const set = (role: Role, typed: string | undefined): void => {
    doc.preview((old) => withColor(old, brightness, role, typed));
  };
  return (
    <>
      <div className="brand-heading">
        <h2>Palette</h2>
        <Segments label="Palette" options={HALVES} value={half} onChange={setHalf} />
      </div>
      {(Object.entries(ROLE_LABELS) as [Role, string][]).map(([role, label]) => (
        <ColorInput
          key={`${brightness} ${role}`}
          className={chosen[role] ? 'in-row' : 'in-row generated'}
          label={`${label}, ${brightness}`}
          value={(chosen[role] && colors[brightness][role]?.value) ?? formatHex(palette[role], 'last')}
          remember={() => rememberColors(doc)}
          onColor={(typed) => {
            set(role, typed);
          }}
        >
          <span className="grow">{label}</span>
          {chosen[role] && role !== 'accent' && (
            <IconButton
              icon={RotateCcw}
              className="small"
              label={`Let ${label} follow the brand colour`}
              onClick={() => {
                set(role, undefined);
              }}
            />
          )}
        </ColorInput>
      ))}
      <p className="muted brand-note">
        The grey values follow the brand colour. One that you type stays as it is.
      </p>
    </>
  );
}
