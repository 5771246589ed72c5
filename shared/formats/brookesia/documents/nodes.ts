import type { Source } from '../../../document/pointer';
import { LIMITS } from '../../../limits';
import { formatNumber, quote } from '../../../wording';
import { suggestion } from '../language/faults';
import { CONTROL_TYPES } from '../language/fields';
import type { Scope } from '../language/references';
import { StyleReader, type StyleSet } from '../language/style';
import { camelCase, fieldOf, fieldsOf, textOf, type Value } from '../language/value';
import type { Picture } from './document';
import { MATCH, readLayout, readPlacement, type Layout, type Placement } from './geometry';
import type { Templates } from './templates';

const NODE_TYPES = [...CONTROL_TYPES, 'frameView'] as const;
export type NodeType = (typeof NODE_TYPES)[number];

/** The types that may have each group of properties. */
const PROPS = new Map<string, readonly NodeType[]>([
  ['labelProps', ['label', 'checkbox']],
  ['rangeProps', ['slider', 'progressBar', 'arc']],
  ['toggleProps', ['switch', 'checkbox']],
  ...(['image', 'textInput', 'dropdown', 'line', 'table', 'keyboard', 'canvas', 'frameView'] as const).map(
    (type) => [`${type}Props`, [type]] as const,
  ),
]);

/** Only the gallery sets it, to show a control in states that need a finger. */
export const SHOWN_STATES = 'shownStates';

export interface ViewNode {
  type: NodeType;
  id: string;
  source: Source;
  layout: Layout;
  placement: Placement;
  styleRefs: readonly Value[];
  own: StyleSet;
  states: readonly string[];
  isHidden: boolean;
  /** Of a label or a checkbox. */
  text: string;
  /** A sample, for an image that app code would set. */
  picture?: Picture;
  /** The common properties and those of its type, by name. */
  common: ReadonlyMap<string, Value>;
  props: ReadonlyMap<string, Value>;
  /** The properties that app code sets, and the key of each. */
  bindings: ReadonlyMap<string, Value>;
  children: readonly ViewNode[];
}

export function descendantsOf(node: ViewNode): ViewNode[] {
  return [node, ...node.children.flatMap(descendantsOf)];
}

export class NodeReader {
  isOverLimit = false;
  private count = 0;
  private readonly styles: StyleReader;

  constructor(
    private readonly scope: Scope,
    private readonly templates: Templates,
  ) {
    this.styles = new StyleReader(scope, 'document');
  }

  screen(json: Value): ViewNode {
    return this.node(json, 'screen', 0);
  }

  /** @param depth How many nodes and templates lie above it. */
  child(json: Value, depth = 0): ViewNode | undefined {
    const { faults } = this.scope;
    if (this.count > LIMITS.viewNodes) return undefined;
    // Templates that multiply are refused before they are copied.
    const least = fieldOf(json, 'templateId') ? this.templates.leastNodes(json) : 1;
    this.count += this.count + least > LIMITS.viewNodes ? least : 1;
    if (this.count > LIMITS.viewNodes || depth > LIMITS.nesting) {
      this.isOverLimit = true;
      const limit =
        depth > LIMITS.nesting ? `${LIMITS.nesting} levels` : `${formatNumber(LIMITS.viewNodes)} nodes`;
      faults.list.push({
        severity: 'error',
        code: 'limit/nodes',
        ...json.source,
        message: `This document is over the limit of ${limit}.`,
      });
      return undefined;
    }
    const given = fieldOf(json, 'type') ?? json;
    const name = camelCase(textOf(given) ?? '').replace(/^textarea$/i, 'textInput');
    if (name === 'templateRef') {
      const instance = this.templates.instance(json);
      return instance && this.child(instance, depth + 1);
    }
    const type = NODE_TYPES.find((each) => each === name);
    if (type) return this.node(json, type, depth);
    const [advice, details] = suggestion(given.source, name, NODE_TYPES, String);
    faults.refuse('node-type', given.source, `There is no type of node ${quote(name)}.${advice}`, details);
    return undefined;
  }

  private node(written: Value, type: NodeType, depth: number): ViewNode {
    const { scope } = this;
    const { faults } = scope;
    const json = this.templates.withInteractions(written);
    const id = textOf(fieldOf(json, 'id')) ?? '';
    const props = this.propsOf(json, type);
    const common = fieldsOf(fieldOf(json, 'commonProps'));
    const children = faults
      .itemsOf('node-shape', fieldOf(json, 'children'))
      .flatMap((child) => this.child(child, depth + 1) ?? []);
    this.checkIds(children);
    return {
      type,
      id,
      source: json.source,
      layout: readLayout(fieldOf(json, 'layout'), scope),
      placement: readPlacement(fieldOf(json, 'placement'), type === 'screen' ? MATCH : 'wrap', scope),
      styleRefs: faults.itemsOf('node-shape', fieldOf(json, 'styleRefs')),
      own: this.styles.ofNode(json),
      states: [
        ...(props.get('checked')?.scalar === true ? ['checked'] : []),
        ...(common.get('disabled')?.scalar === true ? ['disabled'] : []),
        ...(fieldOf(json, SHOWN_STATES)?.items ?? []).flatMap((state) => textOf(state) ?? []),
      ],
      isHidden: common.get('hidden')?.scalar === true,
      text: textOf(props.get('text')) ?? '',
      common,
      props,
      bindings: faults.membersOf('node-shape', fieldOf(json, 'bindings')),
      children,
    };
  }

  private propsOf(json: Value, type: NodeType): Map<string, Value> {
    const groups = [...fieldsOf(json)].filter(([name, { source }]) => {
      const isAllowed = PROPS.get(name)?.includes(type);
      if (isAllowed === false)
        this.scope.faults.refuse('node-props', source, `A ${type} cannot have ${quote(name)}.`, {
          mark: 'key',
        });
      return isAllowed;
    });
    return new Map(groups.flatMap(([, group]) => [...fieldsOf(group)]));
  }

  private checkIds(siblings: readonly ViewNode[]): void {
    const seen = new Set<string>();
    for (const { id, source } of siblings) {
      if (id === '' || id.includes('.'))
        this.scope.faults.refuse('node-id', source, 'A node needs an "id" without a dot.');
      else if (seen.has(id))
        this.scope.faults.refuse('node-id', source, `Another node beside this one has the id ${quote(id)}.`);
      seen.add(id);
    }
  }
}
