import type { Size } from '../../../../scene/box';
import { plainText } from '../../../contract/data';
import type { BlockSheet, Property } from '../../../contract/sheet';
import type { Scope } from '../../layout/properties';
import { definitionNames } from '../../project/lookup';
import type { Entry } from '../outline';
import type { InspectedBlock } from '../property-controls';
import { conditionsOf, visibilityOf } from './conditions';
import { key, named } from './keys';
import { keyProperty } from './property';
import { sectionsOf } from './sections';
import { beforeTriggers, type Subject } from './subject';
import { usesOf } from './uses';

export interface Situation {
  /** From the layer down to the block. Empty for one that the outline does not list. */
  path: readonly Entry[];
  layerScope: Scope;
  size: Size | undefined;
}

export function blockSheet(block: InspectedBlock, situation: Situation): BlockSheet {
  return block.properties.evaluator.uncounted(() => {
    const subject = subjectOf(block, situation);
    const isColumn = subject.type === 'column';
    const styles = named(definitionNames(subject.base.scope.levels, 'style'));
    const options = [{ id: '', label: 'None' }, ...styles];
    // A component's root is named apart from the block that calls it.
    const own = {
      ...subject,
      inner: undefined,
      ...beforeTriggers(subject.type, subject.declaration, subject.shown, false),
    };
    return {
      name: bare(keyProperty(own, key('Name', 'Name', 'text'))),
      style:
        isColumn || styles.length === 0
          ? undefined
          : bare(keyProperty(subject, key('Style', 'Style', 'choice', { short: 'Style', options }))),
      sections: sectionsOf(subject),
      visibility: visibilityOf(subject),
      conditions: isColumn ? undefined : conditionsOf(subject),
    };
  });
}

/** For a key that is taken out when it is emptied, and is no matter for the theme's users. */
function bare(property: Property): Property {
  const { set, reset } = property;
  return {
    ...property,
    set: (pieces) => (plainText(pieces) === '' && reset ? reset() : set(pieces)),
    fields: undefined,
    makeOption: undefined,
  };
}

function subjectOf(block: InspectedBlock, { path, layerScope, size }: Situation): Subject {
  const { project, type, declaration, properties, isDrawn } = block;
  const uses = usesOf(path, layerScope, properties.evaluator);
  const shown = isDrawn ? properties : (uses[0]?.properties ?? properties);
  const chosen = uses.find((use) => use.properties.scope.loop?.item === shown.scope.loop?.item) ?? uses[0];
  const root = chosen?.inner[0];
  return {
    project,
    type,
    declaration,
    shown,
    ...beforeTriggers(type, declaration, shown),
    inner: root && beforeTriggers(root.type, root.declaration, root.properties, false).base,
    uses,
    size,
    roots: properties.evaluator.roots,
  };
}
