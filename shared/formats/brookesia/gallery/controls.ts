import { icon, label, sized, type Kit, type Node } from './kit';

interface Specimen {
  node: Node;
  /** The stock style that apps give this control. */
  named?: string;
  /** Makes it visible under a theme that does not style it. */
  plain?: Node;
}

export const SPECIMEN_TYPES = [
  'label',
  'button',
  'textInput',
  'switch',
  'slider',
  'checkbox',
  'dropdown',
  'progressBar',
  'arc',
  'spinner',
  'line',
  'image',
  'table',
  'canvas',
  'keyboard',
] as const;
export type SpecimenType = (typeof SPECIMEN_TYPES)[number];

function specimens(kit: Kit, width: number): Record<SpecimenType, Specimen> {
  const [accent, track] = [kit.color('accent'), kit.color('track')];
  const outline = { borderColor: track, borderWidth: '1dp', radius: '6dp', padding: '7dp' };
  const bar = {
    style: { bgColor: track, radius: '99dp' },
    partStyles: {
      indicator: { bgColor: accent, radius: '99dp' },
      knob: { bgColor: accent, radius: '99dp', padding: '4dp' },
    },
  };
  const ring = {
    style: { arcColor: track, arcWidth: '6dp' },
    partStyles: { indicator: { arcColor: accent, arcWidth: '6dp' } },
  };
  const side = kit.isCompact ? 44 : 68;
  const { density } = kit.theme.environment;
  const points = [0.9, 0.5, 0.7, 0.2, 0.45, 0.1].map((y, index) => ({
    x: Math.round(((index * (width - 8)) / 5 + 3) * density),
    y: Math.round(y * side * density),
  }));
  const cells = ['Hall', '19°', 'Attic', '23°'].map((text, index) => ({
    row: Math.floor(index / 2),
    column: index % 2,
    text,
  }));
  const keyStyles = { default: { bgColor: track, radius: '4dp' } };
  return {
    label: { node: label('Good evening', undefined, sized(width)) },
    button: { node: kit.button('Button', 'button') },
    textInput: {
      node: { textInputProps: { text: 'Kitchen' }, style: { padding: '8dp' }, ...sized(width) },
      named: 'app.input',
      plain: { style: outline },
    },
    switch: {
      node: { toggleProps: { checked: true }, ...sized(52, 28) },
      named: 'app.switch',
      plain: {
        style: bar.style,
        partStyles: {
          indicator: { radius: '99dp', stateStyles: { checked: { bgColor: accent } } },
          knob: { bgColor: '#FFFFFF', radius: '99dp', padding: '-3dp' },
        },
      },
    },
    slider: {
      node: {
        rangeProps: { value: 60 },
        style: { marginTop: '6dp', marginBottom: '6dp' },
        ...sized(width, 16),
      },
      named: 'app.slider',
      plain: bar,
    },
    checkbox: {
      node: { labelProps: { text: 'Away' }, toggleProps: { checked: true } },
      plain: {
        partStyles: { indicator: { ...outline, padding: 0, stateStyles: { checked: { bgColor: accent } } } },
      },
    },
    dropdown: {
      node: { dropdownProps: { options: ['Daily', 'Weekly'] }, ...sized(width) },
      plain: { style: outline },
    },
    progressBar: { node: { rangeProps: { value: 40 }, ...sized(width, 10) }, plain: bar },
    arc: { node: { rangeProps: { value: 70 }, ...sized(side, side) }, plain: ring },
    spinner: { node: sized(side, side), plain: ring },
    line: {
      node: { lineProps: { points }, ...sized(width, side) },
      plain: { style: { lineColor: accent, lineWidth: '2dp' } },
    },
    image: { node: icon('sun', side * 0.7) },
    table: {
      node: { tableProps: { rows: 2, columns: 2, cells }, ...sized(width) },
      plain: { style: outline },
    },
    canvas: { node: sized(side * 1.5, side) },
    keyboard: { node: { keyboardProps: { keyStyles }, ...sized(width, kit.isCompact ? 120 : 150) } },
  };
}

/** @returns Also the name of the style that it shows, or undefined where the theme has none for it. */
export function specimen(
  kit: Kit,
  type: SpecimenType,
  width: number,
  style?: string,
): { node: Node; style?: string } {
  const { node, named, plain } = specimens(kit, width)[type];
  const shown = [style, named, type].find((name) => name !== undefined && kit.theme.styles.has(name));
  const styled: Node = shown === undefined || shown === type ? {} : { styleRefs: [shown] };
  return {
    node: { ...node, type, ...styled, ...(shown === undefined && plain) },
    style: shown ?? (plain ? undefined : type),
  };
}

export function controlsPage(kit: Kit): Node[] {
  return SPECIMEN_TYPES.map((type) => {
    const width = type === 'keyboard' ? Math.min(kit.width, 560) : kit.cellWidth(kit.isCompact ? 110 : 170);
    const { node, style } = specimen(kit, type, width);
    const note = style === undefined ? `${type} · no style` : style === type ? type : `${type} · ${style}`;
    return kit.cell(width, note, node);
  });
}
