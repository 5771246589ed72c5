// Widths, heights, margins, paddings and corners, each of which several keys decide together.
import type { FileEdit } from '../../../../theme/edit';
import { plainText } from '../../../contract/data';
import type { Property, SizeMode } from '../../../contract/sheet';
import { toNumber, toText } from '../../language/value';
import { extentsOf, type Axis } from '../../layout/block';
import { CORNERS, cornersOf } from '../../layout/corners';
import { orientationOf } from '../../layout/panels';
import { Properties } from '../../layout/properties';
import { keyProperty, propertyIn, slotOf } from './property';
import { inForce, type Subject } from './subject';

const SIDES = ['Left', 'Top', 'Right', 'Bottom'] as const;

/** A component block's own values lie over those of its component's root. */
function combined({ base, inner }: Subject): Properties {
  return inner
    ? new Properties(new Map([...inner.settings, ...base.settings]), inner.scope, inner.evaluator)
    : base;
}

/** Takes a key out, or overrides it with `neutral` where it is inherited. */
function cleared(subject: Subject, path: string, neutral: string | number | boolean): FileEdit[] {
  const { found, reset, write } = slotOf(subject, [path]);
  if (!found) return [];
  const bare = { ...subject, base: subject.beneath };
  return reset && !inForce(bare, path) ? reset() : write(neutral);
}

export function sizeProperty(subject: Subject, axis: Axis): Property {
  const { type, size, uses, base } = subject;
  const key = axis === 'x' ? 'Width' : 'Height';
  const { fixed, share } = extentsOf(combined(subject))[axis];
  const stretches = type === 'dock' && orientationOf(base) === axis && uses[0]?.holder?.type !== 'canvas';
  const mode =
    share > 0 || (stretches && fixed === undefined) ? 'fill' : fixed === undefined ? 'hug' : 'fixed';
  const measured = size && Math.round(axis === 'x' ? size.width : size.height);
  const slot = slotOf(subject, [key]);
  const unstretch = (): FileEdit[] => [
    ...cleared(subject, `Stretch${key}`, false),
    ...cleared(subject, `${key}Percent`, 0),
  ];
  const write: typeof slot.write = (value) => [...slot.write(value), ...unstretch()];
  const hug = (): FileEdit[] => [...cleared(subject, key, 'auto'), ...unstretch()];
  const fill = (): FileEdit[] => {
    if (stretches) return hug();
    if (type !== 'column') return write('*');
    return [...slotOf(subject, ['IsStretchWidth']).write(true), ...cleared(subject, key, 'auto')];
  };
  const setters: Record<SizeMode, () => FileEdit[]> = {
    hug,
    fill,
    fixed: () => write(fixed ?? measured ?? 100),
  };
  const isWord = /^(\*|auto|0|)$/i.test(toText(slot.found?.setting.value).trim());
  const look = {
    label: key,
    short: key.charAt(0),
    type: 'number',
    min: 1,
    fallback: toText(measured),
  } as const;
  return {
    ...propertyIn(subject, look, { ...slot, found: isWord ? undefined : slot.found, write }),
    sizing: {
      mode,
      modes: stretches ? ['fixed', 'fill'] : ['fixed', 'hug', 'fill'],
      set: (wanted) => (wanted === mode ? [] : setters[wanted]()),
    },
  };
}

export function edgesProperty(subject: Subject, key: 'Margin' | 'Padding'): Property {
  const { x, y } = extentsOf(combined(subject));
  const kind = key === 'Margin' ? 'margin' : 'padding';
  const lengths = [x[kind][0], y[kind][0], x[kind][1], y[kind][1]];
  const parts = SIDES.map((side) => ({ path: key + side, name: side.toLowerCase(), short: side.charAt(0) }));
  const look = { label: key, type: 'number', min: key === 'Padding' ? 0 : undefined } as const;
  return fourfold(subject, key, look, parts, lengths, shorthand);
}

export function cornersProperty(subject: Subject): Property {
  const parts = CORNERS.map(([short, name]) => ({ path: `BorderRadius${short}`, name, short }));
  const look = { label: 'Radius', type: 'number', min: 0 } as const;
  const join = (radii: readonly number[]): string =>
    new Set(radii).size === 1 ? String(radii[0]) : radii.join();
  const radii = cornersOf(combined(subject)) ?? [0, 0, 0, 0];
  return { ...fourfold(subject, 'BorderRadius', look, parts, radii, join), sideNoun: 'corner' };
}

/** A key for four lengths at once, with a key for each that beats it. */
function fourfold(
  subject: Subject,
  key: string,
  look: { label: string; type: 'number'; min: number | undefined },
  parts: readonly { path: string; name: string; short: string }[],
  lengths: readonly number[],
  join: (lengths: readonly number[]) => string,
): Property {
  const slot = slotOf(subject, [key]);
  const isPlainShorthand = slot.reset !== undefined && /^[-\d\s,]*$/.test(toText(slot.found?.setting.value));

  const sides = parts.map(({ path, name, short }, index): Property => {
    const own = keyProperty(subject, {
      ...look,
      paths: [path],
      label: `${look.label} ${name}`,
      short,
      fallback: String(lengths[index]),
    });
    if (own.value.length > 0 || !isPlainShorthand) return own;
    return {
      ...own,
      source: slot.source,
      value: [own.result],
      set(pieces) {
        const length = toNumber(plainText(pieces));
        if (length === undefined) return own.set(pieces);
        return slot.write(join(lengths.map((old, at) => (at === index ? length : old))));
      },
    };
  });
  const isUniform = lengths.every((length) => length === lengths[0]);
  const isOneValue = isUniform && !toText(slot.found?.setting.value).includes(',');
  const all = propertyIn(
    subject,
    { ...look, fallback: isUniform ? String(lengths[0]) : '' },
    {
      ...slot,
      found: isOneValue ? slot.found : undefined,
      write: (value) => [
        ...slot.write(toText(value)),
        ...parts.flatMap(({ path }) => cleared(subject, path, toNumber(value) ?? toText(value))),
      ],
    },
  );
  return { ...all, sides, isMixed: !isUniform, makeOption: isUniform ? all.makeOption : undefined };
}

function shorthand([left, top, right, bottom]: readonly number[]): string {
  if (left !== right || top !== bottom) return [left, top, right, bottom].join();
  return (left === top ? [left] : [left, top]).join();
}
