import { useState, type ComponentProps, type ReactElement } from 'react';
import { parseColor, type Color } from 'react-aria-components';
import { createStore, useStore, type StoreApi } from 'zustand';
import { parseCssColor } from '../../../shared/color/css';
import { formatHex, parseHex, parseLooseHex, type AlphaOrder } from '../../../shared/color/hex';
import { fromOklch, toOklch, type Oklch } from '../../../shared/color/oklch';
import { BLACK, type Rgba } from '../../../shared/color/rgba';
import type { Gesture } from '../../document/undo-history';
import { ColorSurface } from './ColorSurface';
import { DraftInput } from './DraftInput';
import { ThemeColors, type ColorBinding } from './ThemeColors';
import './color-picker.css';

interface ColorPickerProps {
  color: Rgba;
  alphaOrder: AlphaOrder;
  onChange: (color: Rgba, gesture: Gesture) => void;
  /** Absent where a value cannot follow one of the theme's colours, which are then copied. */
  binding?: ColorBinding;
}

const OKLCH_FIELDS = [
  { channel: 'lightness', short: 'L', factor: 100, digits: 1, most: 100 },
  { channel: 'chroma', short: 'C', factor: 1, digits: 3, most: 0.4 },
  { channel: 'hue', short: 'H', factor: 1, digits: 0, most: 360 },
] as const;

export function ColorPicker({ color, alphaOrder, onChange, binding }: ColorPickerProps): ReactElement {
  const hex = formatHex(color, 'last');
  const hasAlpha = alphaOrder !== 'none';
  // Grey has no hue and hex is coarse, so each model keeps its own numbers while they still mean this colour.
  const [dragged, setDragged] = useState<Color>();
  const [typed, setTyped] = useState<Oklch>();
  const hsb =
    dragged && formatHex(toRgba(dragged), 'last') === hex ? dragged : parseColor(hex).toFormat('hsba');
  const oklch = typed && formatHex(fromOklch(typed, color.alpha), 'last') === hex ? typed : toOklch(color);

  const [pointed] = useState(() => createStore<string | undefined>(() => undefined));

  const typeHex = (text: string, typing: Gesture): void => {
    // Four or five digits are a six-digit colour on its way.
    const parsed = /^#?\w{4}$/.test(text.trim())
      ? undefined
      : (parseLooseHex(text, alphaOrder) ?? parseCssColor(text));
    if (parsed) onChange(parsed, typing);
  };

  return (
    <div className="color-picker">
      {(['area', 'hue', ...(hasAlpha ? (['alpha'] as const) : [])] as const).map((kind) => (
        <ColorSurface
          key={kind}
          kind={kind}
          color={hsb}
          onPoint={(next) => {
            pointed.setState(next && formatHex(toRgba(next), alphaOrder));
          }}
          onEdit={(next, gesture) => {
            setDragged(next);
            onChange(toRgba(next), gesture);
          }}
        />
      ))}
      <div className="color-fields">
        <span>Hex</span>
        <HexField
          pointed={pointed}
          className={hasAlpha ? 'mono wide' : 'mono widest'}
          aria-label="Hex"
          value={formatHex(color, alphaOrder)}
          onType={typeHex}
        />
        {hasAlpha && (
          <NumberField
            label="Opacity in percent"
            short="%"
            value={color.alpha * 100}
            most={100}
            onType={(percent, typing) => {
              onChange({ ...color, alpha: percent / 100 }, typing);
            }}
          />
        )}
        <span>RGB</span>
        {(['red', 'green', 'blue'] as const).map((channel) => (
          <NumberField
            key={channel}
            label={channel}
            short={channel.charAt(0).toUpperCase()}
            value={color[channel]}
            most={255}
            onType={(value, typing) => {
              onChange({ ...color, [channel]: Math.round(value) }, typing);
            }}
          />
        ))}
        <span>OKLCH</span>
        {OKLCH_FIELDS.map(({ channel, factor, ...field }) => (
          <NumberField
            key={channel}
            label={`OKLCH ${channel}`}
            value={oklch[channel] * factor}
            {...field}
            onType={(value, typing) => {
              const next = { ...oklch, [channel]: value / factor };
              setTyped(next);
              onChange(fromOklch(next, color.alpha), typing);
            }}
          />
        ))}
      </div>
      <ThemeColors
        binding={binding}
        onPick={(picked) => {
          onChange(hasAlpha ? picked : { ...picked, alpha: 1 }, Symbol('pick'));
        }}
      />
      {color.alpha < 1 && (
        <p className="control-note">
          Alpha comes {alphaOrder}: {alphaOrder === 'first' ? '#AARRGGBB' : '#RRGGBBAA'}.
        </p>
      )}
    </div>
  );
}

function toRgba(color: Color): Rgba {
  return parseHex(color.toString('hexa'), 'last') ?? BLACK;
}

interface HexFieldProps extends ComponentProps<typeof DraftInput> {
  /** The colour under the pointer, during a drag. */
  pointed: StoreApi<string | undefined>;
}

function HexField({ pointed, value, ...props }: HexFieldProps): ReactElement {
  return <DraftInput {...props} value={useStore(pointed) ?? value} />;
}

interface NumberFieldProps {
  label: string;
  short: string;
  value: number;
  most: number;
  digits?: number;
  onType: (value: number, gesture: Gesture) => void;
}

function NumberField({ label, short, value, most, digits = 0, onType }: NumberFieldProps): ReactElement {
  const type = (text: string, gesture: Gesture): void => {
    if (text !== '' && Number(text) >= 0 && Number(text) <= most) onType(Number(text), gesture);
  };
  return (
    <span className="number-field" data-short={short}>
      <DraftInput
        type="number"
        aria-label={label}
        min={0}
        max={most}
        step={10 ** -digits}
        value={value.toFixed(digits)}
        onType={type}
      />
    </span>
  );
}
