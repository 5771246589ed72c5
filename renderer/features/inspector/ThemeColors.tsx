import { Pipette } from 'lucide';
import type { ReactElement } from 'react';
import { formatHex } from '../../../shared/color/hex';
import { toCss, type Rgba } from '../../../shared/color/rgba';
import { sourceKey } from '../../../shared/document/pointer';
import {
  allControls,
  type ColorControl,
  type PropertyControl,
} from '../../../shared/formats/contract/controls';
import { useAnalysis, useDocument } from '../../document/context';
import { setControl } from '../../document/edit';
import type { ThemeDocument } from '../../document/theme-document';
import { inBackground } from '../../platform/notices/notices';
import { IconButton } from '../../platform/ui/IconButton';

/** How a value follows one of the theme's colours. */
export interface ColorBinding {
  accepts: (reference: NonNullable<ColorControl['reference']>) => boolean;
  /** The reference that it follows now. */
  current?: string;
  bind: (reference: string, name: string) => void;
}

/** More would hide the picker that they belong to. */
const MOST_COLORS = 120;

export function bindingFor(doc: ThemeDocument, control: ColorControl | PropertyControl): ColorBinding {
  const own = control.kind === 'color' ? control.reference?.text : undefined;
  return {
    accepts: ({ text, scope }) => text !== own && (control.referenceScopes?.includes(scope) ?? false),
    current: control.kind === 'property' ? control.value : undefined,
    bind(reference) {
      setControl(doc, control, reference);
    },
  };
}

export function EyedropperButton({
  label,
  onPick,
}: {
  label: string;
  onPick: (color: Rgba) => void;
}): ReactElement {
  const pick = async (): Promise<void> => {
    const color = await (await import('./Eyedropper')).pickFromPreview();
    if (color) onPick(color);
  };
  return (
    <IconButton
      icon={Pipette}
      className="small"
      label={label}
      onClick={() => {
        inBackground(pick());
      }}
    />
  );
}

interface ThemeColorsProps {
  binding: ColorBinding | undefined;
  onPick: (color: Rgba) => void;
}

/** The eyedropper, and the colours that the theme sets. */
export function ThemeColors({ binding, onPick }: ThemeColorsProps): ReactElement {
  const { alphaOrder } = useDocument().design;
  const colors = allControls(useAnalysis((state) => state.panels)).flatMap((control) => {
    if (control.kind !== 'color' || !control.value || control.setsViewing) return [];
    const { label, value, reference, source } = control;
    const bound = reference && binding?.accepts(reference) ? reference.text : undefined;
    return { label, value, bound, hex: formatHex(value, alphaOrder), key: sourceKey(source) };
  });
  // Colours that are only copied need not be offered twice.
  const offered = new Map<string, (typeof colors)[number]>();
  for (const color of colors)
    if (!offered.has(color.bound ?? color.hex)) offered.set(color.bound ?? color.hex, color);

  return (
    <div className="theme-colors" role="group" aria-label="The theme’s colours">
      <EyedropperButton label="Eyedropper" onPick={onPick} />
      {[...offered.values()].slice(0, MOST_COLORS).map(({ key, label, value, bound, hex }) => (
        <button
          key={key}
          type="button"
          className="swatch checkered"
          aria-label={bound === undefined ? `Copy ${hex}` : `Use ${label}`}
          aria-pressed={bound === undefined ? undefined : bound === binding?.current}
          title={bound === undefined ? `Copy ${label}, ${hex}` : `Follow ${label}, now ${hex}`}
          onClick={() => {
            if (bound === undefined) onPick(value);
            else binding?.bind(bound, label);
          }}
        >
          <span style={{ background: toCss(value) }} />
        </button>
      ))}
    </div>
  );
}
