// Templates and interaction defaults, applied to a node's JSON before it is read.
import { LIMITS } from '../../../limits';
import { quote } from '../../../wording';
import { suggestion, type Faults } from '../language/faults';
import { camelCase, fieldOf, merge, textOf, withMember, type Value } from '../language/value';

const FIXED_FIELDS = ['id', 'type', 'children', 'node', 'templateId', 'overrides', 'slots'];

export class Templates {
  /** Each template's node. */
  readonly nodes = new Map<string, Value>();
  readonly interactions = new Map<string, Value>();
  /** The templates that have been copied so far. */
  readonly used = new Set<string>();
  private readonly circular = new Map<string, boolean>();
  private readonly named = new Map<string, readonly string[]>();
  private readonly sizes = new Map<string, number>();

  constructor(private readonly faults: Faults) {}

  /** The template's node under the reference's id, with its slots filled and its overrides applied. */
  instance(ref: Value): Value | undefined {
    const name = fieldOf(ref, 'templateId') ?? ref;
    const id = textOf(name) ?? '';
    const template = this.nodes.get(id);
    if (!template) {
      const known = this.faults.suggestions.candidates(() => this.nodes.keys());
      const [advice, details] = suggestion(name.source, id, known, String);
      this.faults.refuse(
        'template-missing',
        name.source,
        `There is no template ${quote(id)}.${advice}`,
        details,
      );
      return undefined;
    }
    if (this.includesItself(id)) {
      this.faults.refuse('template-cycle', name.source, `The template ${quote(id)} includes itself.`);
      return undefined;
    }
    this.used.add(id);
    const slots = new Map(this.faults.membersOf('template-slot', fieldOf(ref, 'slots')));
    let node = this.withSlots(template, slots);
    for (const [slot, { source }] of slots)
      this.faults.refuse('template-slot', source, `${quote(id)} has no slot ${quote(slot)}.`, {
        mark: 'key',
      });
    for (const [path, fields] of this.faults.membersOf('template-override', fieldOf(ref, 'overrides'))) {
      const changed = this.overridden(
        node,
        path.split('/').filter((step) => step !== '' && step !== '.'),
        fields,
      );
      if (changed) node = changed;
      else
        this.faults.refuse('template-override', fields.source, `${quote(id)} has no child ${quote(path)}.`, {
          mark: 'key',
        });
    }
    return withMember(
      { ...node, source: ref.source },
      'id',
      fieldOf(ref, 'id') ?? { source: ref.source, scalar: '' },
    );
  }

  /** The fewest nodes that this one stands for, found without copying any template. */
  leastNodes(node: Value, depth = 0): number {
    const type = camelCase(textOf(fieldOf(node, 'type')) ?? '');
    if (type === 'slot' || depth > LIMITS.nesting) return 0;
    if (type !== 'templateRef')
      return (fieldOf(node, 'children')?.items ?? []).reduce(
        (sum, child) => sum + this.leastNodes(child, depth + 1),
        1,
      );
    const id = textOf(fieldOf(node, 'templateId')) ?? '';
    const template = this.nodes.get(id);
    if (!template || this.includesItself(id)) return 1;
    const size = this.sizes.get(id) ?? 1 + this.leastNodes(template, depth + 1);
    this.sizes.set(id, size);
    return size;
  }

  /** @param slots Each one that is filled is taken out. */
  withSlots(node: Value, slots: Map<string, Value>): Value {
    const children = fieldOf(node, 'children');
    if (!children?.items) return node;
    const items = children.items.flatMap((child) => {
      if (textOf(fieldOf(child, 'type')) !== 'slot') return this.withSlots(child, slots);
      const id = textOf(fieldOf(child, 'id')) ?? '';
      const content = slots.get(id) ?? fieldOf(this.withSlots(child, slots), 'children');
      slots.delete(id);
      return this.faults.itemsOf('template-slot', content);
    });
    return withMember(node, 'children', { ...children, items });
  }

  /** The node's own values win, then those of the later references. */
  withInteractions(node: Value): Value {
    const refs = this.faults.itemsOf('interaction-missing', fieldOf(node, 'interactionRefs'));
    return refs.reduceRight((result, ref) => {
      const defaults = this.interactions.get(textOf(ref) ?? '');
      if (!defaults)
        this.faults.refuse(
          'interaction-missing',
          ref.source,
          `There is no interaction template ${quote(ref.scalar ?? '')}.`,
        );
      return ['commonProps', 'stateStyles'].reduce((target, name) => {
        const [under, own] = [fieldOf(defaults, name), fieldOf(target, name)];
        const key = [...(target.members?.keys() ?? [])].find((each) => camelCase(each) === name) ?? name;
        return under ? withMember(target, key, own ? merge(under, own) : under) : target;
      }, result);
    }, node);
  }

  private overridden(node: Value, [step, ...rest]: readonly string[], fields: Value): Value | undefined {
    if (step === undefined) {
      let result = node;
      for (const [key, value] of this.faults.membersOf('template-override', fields)) {
        if (FIXED_FIELDS.includes(camelCase(key)))
          this.faults.refuse('template-override', value.source, `An override cannot set ${quote(key)}.`, {
            mark: 'key',
          });
        else result = withMember(result, key, merge(result.members?.get(key), value));
      }
      return result;
    }
    const children = fieldOf(node, 'children');
    const child = children?.items?.find((each) => textOf(fieldOf(each, 'id')) === step);
    const changed = child && this.overridden(child, rest, fields);
    const items = changed && children?.items?.map((each) => (each === child ? changed : each));
    return children && items && withMember(node, 'children', { ...children, items });
  }

  private namedBy(id: string): readonly string[] {
    const names = this.named.get(id) ?? [...new Set(templatesNamedIn(this.nodes.get(id)))];
    this.named.set(id, names);
    return names;
  }

  private includesItself(id: string): boolean {
    const known = this.circular.get(id);
    if (known !== undefined) return known;
    // A set's iteration takes in what is added on the way.
    const reached = new Set(this.namedBy(id));
    for (const other of reached) for (const next of this.namedBy(other)) reached.add(next);
    this.circular.set(id, reached.has(id));
    return reached.has(id);
  }
}

function templatesNamedIn(value: Value | undefined): string[] {
  const below = [...(value?.members?.values() ?? value?.items ?? [])].flatMap(templatesNamedIn);
  return [...below, textOf(fieldOf(value, 'templateId')) ?? []].flat();
}
