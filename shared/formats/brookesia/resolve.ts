import type { JsonObject } from '../../document/json-value';
import type { ThemeFiles } from '../../theme/files';
import { themeHasErrors } from '../../theme/refusal';
import type { Viewing } from '../contract/viewing';
import { chosenScreen, environmentOf } from './boards';
import { withoutFollowUpFaults } from './check/check';
import { placeFaults } from './check/place';
import { Cascade } from './documents/cascade';
import { documentOf, type ViewDocument } from './documents/document';
import type { ViewNode } from './documents/nodes';
import { FIELDS } from './language/fields';
import { pathIn } from './language/references';
import { settingsOf, type StatefulStyle, type Style, type StyleSet } from './language/style';
import { leavesByPath, textOf, toJson, type Value } from './language/value';
import { variantName } from './project/assets';
import { chosenEntry } from './project/entries';
import { themeOf, type Theme } from './project/theme';

/** What the firmware holds after parsing the chosen entry for the chosen screen. */
export function resolve(files: ThemeFiles, viewing: Viewing = {}): JsonObject {
  const environment = environmentOf(chosenScreen(viewing), viewing);
  const theme = themeOf(files, chosenEntry(files, viewing), environment);
  const root = viewing.reference;
  const document = root === undefined ? undefined : documentOf(files, root, environment);
  const errors = [...withoutFollowUpFaults(theme, theme.faults), ...(document?.faults ?? [])].filter(
    ({ severity }) => severity === 'error',
  );
  if (errors.length > 0) throw themeHasErrors(placeFaults(files, errors));
  return {
    id: theme.id,
    colors: mapped(theme.colors, toJson),
    styles: mapped(theme.styles, (set) => setJson(set)),
    constants: constantsJson(theme.constants, /^(colors|styles)\./),
    variants: theme.matched.map(variantName),
    ...(document && documentJson(theme, document)),
  };
}

function documentJson(theme: Theme, document: ViewDocument): JsonObject {
  const cascade = Cascade.of(theme, document);
  const below = (node: ViewNode, above: string): [string, JsonObject][] => {
    const address = `${above}/${node.id}`;
    return [
      [address, setJson(cascade.of(node), theme)],
      ...node.children.flatMap((child) => below(child, address)),
    ];
  };
  const nodes = [...document.screens.values()].flatMap((screen) => below(screen, ''));
  return {
    nodeCount: nodes.length,
    documentConstants: constantsJson(document.constants),
    finalStyles: Object.fromEntries(nodes),
  };
}

function mapped<Item>(
  items: Iterable<readonly [string, Item]>,
  toValue: (item: Item) => JsonObject[string],
): JsonObject {
  return Object.fromEntries(Array.from(items, ([key, item]) => [key, toValue(item)]));
}

function constantsJson(constants: Value, leftOut?: RegExp): JsonObject {
  return mapped(
    leavesByPath(constants).filter(([name]) => !leftOut?.test(name)),
    toJson,
  );
}

/** @param theme Looks the colours up. An unknown one stays as it is written. */
function setJson(set: StyleSet, theme?: Theme): JsonObject {
  const fields = (style: Style): JsonObject =>
    Object.fromEntries(
      settingsOf(style).map(([name, { value }]) => {
        const color = FIELDS[name].kind === 'color' ? pathIn('color', value) : undefined;
        return [name, theme && color !== undefined ? (textOf(theme.colors.get(color)) ?? value) : value];
      }),
    );
  const withStates = ({ style, states }: StatefulStyle): JsonObject => ({
    style: fields(style),
    ...(states.size > 0 && { stateStyles: mapped(states, fields) }),
  });
  return { ...withStates(set), ...(set.parts.size > 0 && { partStyles: mapped(set.parts, withStates) }) };
}
