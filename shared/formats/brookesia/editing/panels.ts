import type { ThemeFiles } from '../../../theme/files';
import type { Control, ControlGroup, ControlPanel } from '../../contract/controls';
import { FONT_SCALE, type ViewingSetting, type Viewing } from '../../contract/viewing';
import { BOARDS, chosenScreen, environmentOf, sizeName } from '../boards';
import { isFieldName } from '../language/fields';
import type { NamedStyle, StatefulStyle, Style } from '../language/style';
import { fieldOf, fieldsOf, type Value } from '../language/value';
import { previewOptions, type PreviewOptions } from '../preview-options';
import { chosenEntry } from '../project/entries';
import { themeOf } from '../project/theme';
import { aboutControls } from './about';
import { newColor, newConstant, newField, newStyle } from './additions';
import { ValueControls } from './values';

export function panelsOf(files: ThemeFiles, viewing: Viewing = {}): ControlPanel[] {
  const screen = chosenScreen(viewing);
  const theme = themeOf(files, chosenEntry(files, viewing), environmentOf(screen, viewing));
  const values = new ValueControls(files, theme, sizeName(screen));
  const screens = BOARDS.includes(screen) ? BOARDS : [...BOARDS, screen];
  const chooser: Control = {
    kind: 'choice',
    ...viewingControl(
      'Edit for',
      { field: 'screen' },
      'Each value shows the file that wins on this screen, and an edit goes there.',
    ),
    value: screen.id,
    options: screens.map(({ id }) => id),
    labels: screens.map((each) => `${sizeName(each)}, ${each.label}`),
  };
  const panel = (
    id: string,
    label: string,
    groups: readonly ControlGroup[],
    addition: Control,
  ): ControlPanel => ({
    id,
    label,
    groups: [{ label: 'Screen', controls: [chooser] }, ...groups, { label: 'More', controls: [addition] }],
  });
  const styles = Array.from(theme.styles, ([key, style]) => ({
    label: key,
    isFolded: true,
    controls: [...styleControls(values, style), newField(theme, key, style.from)],
  }));
  return [
    panel(
      'colors',
      'Colours',
      grouped([...theme.colors], (...parts) => values.color(...parts)),
      newColor(files, theme),
    ),
    panel(
      'constants',
      'Sizes',
      grouped(values.constants, (...parts) => values.constant(...parts)),
      newConstant(files, theme),
    ),
    panel('styles', 'Styles', styles, newStyle(files, theme)),
    {
      id: 'view',
      label: 'General',
      groups: [
        { label: 'About', controls: aboutControls(files) },
        { label: 'Preview only', controls: viewControls(viewing) },
      ],
    },
  ];
}

/** By the part of the name before the first dot. */
function grouped(
  values: readonly (readonly [string, Value])[],
  controlFor: (label: string, name: string, value: Value) => Control,
): ControlGroup[] {
  const groups = new Map<string, Control[]>();
  for (const [name, value] of values) {
    const dot = name.indexOf('.');
    const group = dot < 0 ? 'Other' : name.slice(0, dot);
    const controls = groups.get(group) ?? [];
    controls.push(controlFor(name.slice(dot + 1), name, value));
    groups.set(group, controls);
  }
  return Array.from(groups, ([label, controls]) => ({ label, controls }));
}

function styleControls(values: ValueControls, set: NamedStyle): Control[] {
  const fields = (object: Value | undefined, style: Style | undefined, prefix: string): Control[] =>
    [...fieldsOf(object)].flatMap(([name, value]) =>
      isFieldName(name) ? values.field(prefix + name, name, value, style?.[name]) : [],
    );
  const withStates = (
    object: Value,
    own: StatefulStyle | undefined,
    prefix: string,
    base = object,
  ): Control[] => [
    ...fields(base, own?.style, prefix),
    ...[...(fieldOf(object, 'stateStyles')?.members ?? [])].flatMap(([state, value]) =>
      fields(value, own?.states.get(state), `${prefix}${state} `),
    ),
  ];
  const parts = [...(fieldOf(set.from, 'partStyles')?.members ?? [])];
  return [
    ...withStates(set.from, set, ''),
    ...parts.flatMap(([part, value]) =>
      withStates(value, set.parts.get(part), `${part} `, fieldOf(value, 'style')),
    ),
  ];
}

function viewingControl(
  label: string,
  setting: ViewingSetting,
  help: string,
): Pick<Control, 'label' | 'help' | 'source' | 'canUnset' | 'setsViewing'> {
  const pointer = setting.field === 'options' ? `/options/${setting.name}` : `/${setting.field}`;
  return { label, help, source: { file: '', pointer }, canUnset: false, setsViewing: setting };
}

function viewControls(viewing: Viewing): Control[] {
  const options = previewOptions(viewing);
  const toggle = (label: string, name: Exclude<keyof PreviewOptions, 'scroll'>, help: string): Control => ({
    kind: 'toggle',
    ...viewingControl(label, { field: 'options', name }, help),
    value: options[name],
  });
  return [
    {
      kind: 'slider',
      ...viewingControl(
        'Scroll',
        { field: 'options', name: 'scroll' },
        'Scrolls every page and list, in percent.',
      ),
      value: options.scroll,
      fallback: 0,
      min: 0,
      max: 100,
    },
    {
      kind: 'slider',
      ...viewingControl('Font scale', { field: 'fontScale' }, 'Scales every size in sp.'),
      value: viewing.fontScale ?? 1,
      fallback: 1,
      min: FONT_SCALE.least,
      max: FONT_SCALE.most,
      step: 0.05,
    },
    toggle('RGB565', 'rgb565', 'Shows the 65,536 colours that these panels have.'),
    toggle('Apps without samples', 'bare', 'Shows an app’s screens as they are before its code fills them.'),
  ];
}
