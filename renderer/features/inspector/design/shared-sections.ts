import type { Property, Section } from '../../../../shared/formats/contract/sheet';

/** Of the first block's properties, those that the others have too. Setting one sets it on every block. */
export function sharedSections(
  first: readonly Section[],
  others: readonly (readonly Section[])[],
): Section[] {
  return first.flatMap((section) => {
    const theirs = others.map(
      (sections) => sections.find(({ label }) => label === section.label)?.rows.flat() ?? [],
    );
    const rows = section.rows.map((row) => shared(row, theirs)).filter((row) => row.length > 0);
    return rows.length > 0 ? { ...section, rows } : [];
  });
}

function shared(properties: readonly Property[], others: readonly (readonly Property[])[]): Property[] {
  return properties.flatMap((property) => {
    const { label, type } = property;
    const twins = others.flatMap(
      (list) => list.find((each) => each.label === label && each.type === type) ?? [],
    );
    return twins.length === others.length ? merged(property, twins) : [];
  });
}

function merged(first: Property, twins: readonly Property[]): Property {
  const all = [first, ...twins];
  const agree = (read: (property: Property) => unknown): boolean =>
    twins.every((twin) => JSON.stringify(read(twin)) === JSON.stringify(read(first)));
  const { sizing, sides } = first;
  return {
    ...first,
    ...(!agree(({ value }) => value) && { value: [] }),
    ...(!agree(({ result }) => result) && { value: [], result: '', color: undefined, isMixed: true }),
    from: agree(({ from }) => from) ? first.from : undefined,
    makeOption: undefined,
    set: (value) => all.flatMap(({ set }) => set(value)),
    reset: all.some(({ reset }) => reset) ? () => all.flatMap(({ reset }) => reset?.() ?? []) : undefined,
    sizing: sizing && {
      modes: sizing.modes,
      mode: agree((each) => each.sizing?.mode) ? sizing.mode : undefined,
      set: (mode) => all.flatMap((each) => each.sizing?.set(mode) ?? []),
    },
    sides:
      sides &&
      shared(
        sides,
        twins.map((twin) => twin.sides ?? []),
      ),
  };
}
