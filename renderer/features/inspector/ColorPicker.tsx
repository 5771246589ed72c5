import { useState, type ReactElement } from 'react';
import { parseColor, type Color } from 'react-aria-components';
import { createStore, useStore, type StoreApi } from 'zustand';
import { formatHex, parseHex, type AlphaOrder } from '../../../shared/color/hex';
import { fromOklch, toOklch, type Oklch } from '../../../shared/color/oklch';
import { BLACK, type Rgba } from '../../../shared/color/rgba';
import { readColor } from '../../../shared/color/typed';
import type { Gesture } from '../../document/undo-history';
import { ColorSurface } from './ColorSurface';
import { ThemeColors, type ColorBinding } from './ThemeColors';
import { NumberInput, ValueInput, type ValueInputProps } from './ValueInput';
import './color-picker.css';

interface ColorPickerProps {
  color: Rgba;
  alphaOrder: AlphaOrder;
  onChange: (color: Rgba, gesture: Gesture) => void;
  /** Absent where a value cannot follow one of the theme's colours, which are then copied. */
  binding?: ColorBinding;
}

const OKLCH_FIELDS = [
  { channel: 'lightness', short: 'L', factor: 100, digits: 1, most: 100, unit: '%' },
  { channel: 'chroma', short: 'C', factor: 1, digits: 3, most: 0.4 },
  { channel: 'hue', short: 'H', factor: 1, digits: 0, most: 360, unit: '°' },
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
          read={(text) => readColor(text, alphaOrder)}
          onValue={onChange}
        />
        {hasAlpha && (
          <NumberField
            label="Opacity in percent"
            short="%"
            unit="%"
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
            isWhole
            onType={(value, typing) => {
              onChange({ ...color, [channel]: value }, typing);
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

interface HexFieldProps extends ValueInputProps<Rgba> {
  /** The colour under the pointer, during a drag. */
  pointed: StoreApi<string | undefined>;
}

function HexField({ pointed, value, ...props }: HexFieldProps): ReactElement {
  return <ValueInput {...props} value={useStore(pointed) ?? value} />;
}

interface NumberFieldProps {
  label: string;
  short: string;
  value: number;
  most: number;
  digits?: number;
  isWhole?: boolean;
  unit?: string;
  onType: (value: number, gesture: Gesture) => void;
}

function NumberField({
  label,
  short,
  value,
  most,
  digits = 0,
  onType,
  ...rules
}: NumberFieldProps): ReactElement {
  return (
    <span className="number-field" data-short={short}>
      <NumberInput
        aria-label={label}
        rules={{ min: 0, max: most, ...rules }}
        step={10 ** -digits}
        value={value.toFixed(digits)}
        onValue={onType}
      />
    </span>
  );
}
