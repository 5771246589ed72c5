// The pages that list what this theme holds: its states, its named styles and its colours.
import { SHOWN_STATES } from '../documents/nodes';
import { STATES } from '../language/fields';
import { reference } from '../language/references';
import { stylesIn, type StyleSet } from '../language/style';
import { specimen, SPECIMEN_TYPES, type SpecimenType } from './controls';
import { centered, flex, icon, label, sized, type Kit, type Node } from './kit';

const USUAL_STATES = ['pressed', 'checked', 'focused', 'disabled'];
const INTERACTIVE: readonly SpecimenType[] = ['button', 'switch', 'slider', 'checkbox', 'textInput'];
/** Past this, a page would be too long to look through. */
const MOST_SHOWN = 400;

function statesIn(set: StyleSet | undefined): string[] {
  const own = set ? stylesIn(set).map(({ state }) => state) : [];
  return STATES.filter((state) => own.includes(state));
}

function inState(node: Node, state?: string): Node {
  const isToggle = node.type === 'switch' || node.type === 'checkbox';
  return {
    ...node,
    ...(isToggle && { toggleProps: { checked: state === 'checked' } }),
    [SHOWN_STATES]: state ? [state] : [],
  };
}

/** The control that a named style was most likely written for, by the fields that it sets. */
function showing(kit: Kit, name: string, width: number): Node {
  const type = SPECIMEN_TYPES.find((each) => each === name);
  const set = kit.theme.styles.get(name);
  if (type || !set) return specimen(kit, type ?? 'label', width).node;
  const { style, parts } = set;
  const control = (as: SpecimenType): Node => specimen(kit, as, width, name).node;
  if (style.arcWidth ?? parts.get('indicator')?.style.arcWidth) return control('arc');
  if (parts.has('knob')) return control(statesIn(set).includes('checked') ? 'switch' : 'slider');
  if (parts.has('indicator')) return control(statesIn(set).includes('checked') ? 'checkbox' : 'progressBar');
  if (style.lineColor) return control('line');
  if (style.imageRecolor) return icon('sun', 32, { styleRefs: [name] });
  if (!style.bgColor?.value && !style.borderWidth?.value) return label('Sample', name);
  const box = { type: 'container', ...sized(width, kit.isCompact ? 34 : 46) };
  return style.textColor
    ? kit.button('Sample', name, box)
    : centered(label(''), { ...box, styleRefs: [name] });
}

export function statesPage(kit: Kit): Node[] {
  const { styles } = kit.theme;
  const width = kit.cellWidth(kit.isCompact ? 80 : 130);
  const usual = new Map(
    INTERACTIVE.map((type) => [specimen(kit, type, width).style ?? type, specimen(kit, type, width).node]),
  );
  const others = [...styles].filter(([name, set]) => statesIn(set).length > 0 && !usual.has(name));
  const rows = [
    ...usual,
    ...others.slice(0, MOST_SHOWN).map(([name]) => [name, showing(kit, name, width)] as const),
  ];
  return rows.map(([name, node]) => {
    const own = [name, 'all', typeof node.type === 'string' ? node.type : ''].flatMap((each) =>
      statesIn(styles.get(each)),
    );
    const states = STATES.filter(
      (state) => own.includes(state) || (usual.has(name) && USUAL_STATES.includes(state)),
    );
    return flex(
      'rowWrap',
      kit.gap,
      [undefined, ...states].map((state) => kit.cell(width, state ?? name, inState(node, state))),
    );
  });
}

export function stylesPage(kit: Kit): Node[] {
  const width = kit.cellWidth(kit.isCompact ? 120 : 175);
  const names = [...kit.theme.styles.keys()].filter((name) => name.includes('.')).slice(0, MOST_SHOWN);
  return names.length > 0
    ? names.map((name) => kit.cell(width, name, showing(kit, name, width)))
    : [kit.note('This theme has no named styles.')];
}

export function colorsPage(kit: Kit): Node[] {
  const width = kit.cellWidth(kit.isCompact ? 84 : 100);
  const swatches = [...kit.theme.colors.keys()].slice(0, MOST_SHOWN).map((name) => {
    const style = {
      bgColor: reference('color', name),
      radius: '6dp',
      borderWidth: 1,
      borderColor: kit.color('track'),
    };
    return kit.cell(width, name, { type: 'container', style, ...sized(width, kit.isCompact ? 22 : 38) });
  });
  return swatches.length > 0 ? swatches : [kit.note('This theme has no colours.')];
}
